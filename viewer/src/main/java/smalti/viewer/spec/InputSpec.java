package smalti.viewer.spec;

import java.util.LinkedHashMap;
import java.util.Map;

/** An input, and the param or selection that it sets. What {@code options} may hold is up to the kind of input. */
public record InputSpec(Node type, String label, String target, int width, Node.Mapping options) implements Layout {
    private static final int HEIGHT = 34;
    private static final int LETTER_WIDTH = 7;
    private static final int READOUT_WIDTH = 110;

    static InputSpec read(Keys keys) {
        String target = PlotReader.selectionName(keys.require("as"));
        String label =
                keys.get("label").or(() -> keys.get("column")).map(Node::text).orElse(target);
        int width = LETTER_WIDTH * label.length() + PlotReader.pixels(keys, "width", 240) + READOUT_WIDTH;
        Node type = keys.require("input");
        Map<String, Node.Entry> options = new LinkedHashMap<>(keys.rest().entries());
        keys.get("column").ifPresent(column -> options.put("column", new Node.Entry(column.place(), column)));
        return new InputSpec(
                type, label, target, width, new Node.Mapping(keys.rest().place(), options));
    }

    @Override
    public int height() {
        return HEIGHT;
    }
}

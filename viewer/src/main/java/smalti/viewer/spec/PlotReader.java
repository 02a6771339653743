package smalti.viewer.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the plots of one specification, in reading order. */
final class PlotReader {
    static final int LARGEST_SIDE = 32_000;

    private final Node.Mapping defaults;
    private final Map<String, String> tables;
    private final List<Node> filters = new ArrayList<>();
    private final List<Node> targets = new ArrayList<>();
    private final List<Node> links = new ArrayList<>();
    private final List<Node> inputs = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private int position;

    PlotReader(Node.Mapping defaults, List<TableSpec> tables) {
        this.defaults = defaults;
        this.tables = tables.stream().collect(Collectors.toMap(TableSpec::name, TableSpec::name));
    }

    /** The references to selections that marks are filtered by. */
    List<Node> filters() {
        return filters;
    }

    /** The references to selections that interactors publish to. */
    List<Node> targets() {
        return targets;
    }

    /** The references that link axes, which need filter nothing. */
    List<Node> links() {
        return links;
    }

    /** The references to params and selections that inputs set. */
    List<Node> inputs() {
        return inputs;
    }

    static String selectionName(Node reference) {
        if (!reference.text().startsWith("$")) {
            throw reference.expected("a selection such as $" + reference.text());
        }
        return reference.text().substring(1);
    }

    PlotSpec read(Node.Mapping own) {
        Map<String, Node.Entry> merged = new LinkedHashMap<>(defaults.entries());
        merged.putAll(own.entries());
        Keys plot = new Keys(new Node.Mapping(own.place(), merged));
        List<MarkSpec> marks = new ArrayList<>();
        List<InteractorSpec> interactors = new ArrayList<>();
        for (Node entry : plot.require("plot").list()) {
            Keys keys = new Keys(entry);
            if (keys.requireOneOf(List.of("mark", "select")).equals("mark")) {
                marks.add(mark(keys));
            } else {
                interactors.add(interactor(keys));
            }
        }
        PlotSpec spec = new PlotSpec(
                own.place(),
                name(plot),
                pixels(plot, "width", 640),
                pixels(plot, "height", 400),
                margins(plot),
                ScaleReader.axis(plot, Direction.X),
                ScaleReader.axis(plot, Direction.Y),
                ScaleReader.color(plot),
                MapSpec.read(plot),
                marks,
                interactors);
        plot.finish("plot attribute");
        PlotSpec.Margins margins = spec.margins();
        if (spec.width() <= margins.left() + margins.right() || spec.height() <= margins.top() + margins.bottom()) {
            throw own.place().error("the margins leave no room in a plot of " + spec.width() + " x " + spec.height());
        }
        return spec;
    }

    private String name(Keys plot) {
        position++;
        Optional<Node> name = plot.get("name");
        if (name.isPresent() && !names.add(name.get().text())) {
            throw name.get().place().error("two plots are named " + name.get().describe());
        }
        return name.map(Node::text).orElse(Integer.toString(position));
    }

    private MarkSpec mark(Keys mark) {
        Keys data = new Keys(mark.require("data"));
        String table = data.require("from").oneOf("table", tables);
        Optional<Node> filter = data.get("filterBy");
        data.finish("data option");
        filter.ifPresent(filters::add);
        return new MarkSpec(mark.require("mark"), table, filter.map(PlotReader::selectionName), mark.rest());
    }

    private InteractorSpec interactor(Keys interactor) {
        Map<String, String> selections = new HashMap<>();
        for (String key : List.of("as", "x", "y")) {
            interactor.get(key).ifPresent(target -> {
                selections.put(key, selectionName(target));
                (key.equals("as") ? targets : links).add(target);
            });
        }
        return new InteractorSpec(interactor.require("select"), selections, interactor.rest());
    }

    private static PlotSpec.Margins margins(Keys plot) {
        return new PlotSpec.Margins(
                pixels(plot, "marginLeft", pixels(plot, "margin", 40)),
                pixels(plot, "marginTop", pixels(plot, "margin", 20)),
                pixels(plot, "marginRight", pixels(plot, "margin", 20)),
                pixels(plot, "marginBottom", pixels(plot, "margin", 30)));
    }

    static int pixels(Keys keys, String key, int otherwise) {
        return keys.get(key)
                .map(node -> (int) Math.round(node.between(0, LARGEST_SIDE)))
                .orElse(otherwise);
    }
}

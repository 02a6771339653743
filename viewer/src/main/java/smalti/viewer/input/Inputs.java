package smalti.viewer.input;

import java.util.Map;
import java.util.function.BiFunction;
import smalti.viewer.spec.InputSpec;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.References;
import smalti.viewer.spec.Vocabulary;
import smalti.viewer.spec.Warnings;

/** The kinds of input, by their names in a specification. */
public final class Inputs {
    private static final Map<String, BiFunction<Keys, InputContext, Control>> KINDS =
            Map.of("slider", Slider::new, "menu", Menu::new, "search", Search::new, "table", TableInput::new);

    private Inputs() {}

    /** May query a table, so it is never called on the Swing thread. */
    public static Control create(InputSpec spec, InputContext context, Map<String, Node> params, Warnings warnings) {
        Keys options = References.bindOnce(
                spec.options(), params, fact -> warnings.add(spec.type().place(), "an input " + fact));
        if (spec.filterBy().isPresent()
                && (spec.type().isText("slider") || spec.table().isEmpty())) {
            warnings.ignore(spec.type().place(), "filterBy on this input");
        }
        Control input = spec.type()
                .place()
                .blame(() -> spec.type().oneOf("input", KINDS).apply(options, context));
        options.finish(spec.type().text() + " option", Vocabulary.INPUT, warnings);
        return input;
    }
}

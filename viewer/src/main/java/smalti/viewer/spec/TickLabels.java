package smalti.viewer.spec;

import java.util.Optional;

/** How ticks are labelled: as numbers, as times, or not at all. */
public sealed interface TickLabels permits TickFormat, TimeFormat, TickLabels.None {
    /** Ticks with no labels. */
    record None() implements TickLabels {}

    /** Empty, with a warning, for a format that d3 has and Smalti lacks. */
    static Optional<TickLabels> read(Node node, Warnings warnings) {
        if (node.isNull()) {
            return Optional.of(new TickLabels.None());
        }
        Optional<TickLabels> format =
                TickFormat.parse(node.text()).map(TickLabels.class::cast).or(() -> TimeFormat.parse(node.text()));
        if (format.isEmpty()) {
            if (!node.text().matches("(.?[<>=^])?[-+( ]?[$#]?\\d*,?(\\.\\d+)?~?[a-zX%]?|.*%.+")) {
                throw node.expected("a format such as s, d, \",.2f\", \"%\" or \"%b %Y\"");
            }
            warnings.ignore(node.place(), "the format " + node.describe());
        }
        return format;
    }
}

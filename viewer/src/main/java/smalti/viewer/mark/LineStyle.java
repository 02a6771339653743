package smalti.viewer.mark;

import java.awt.Color;
import java.util.Optional;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Look;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** The options of a mark that draws an estimate as a line, with the level of its confidence interval. */
record LineStyle(Optional<Color> stroke, double opacity, double width, double level) {
    static LineStyle read(Keys options) {
        Optional<Node> ci = options.get("ci");
        double level = ci.map(Node::number).orElse(0.95);
        if (level < 0 || level >= 1) {
            throw ci.orElseThrow().expected("a level from 0 up to 1, such as 0.95");
        }
        return new LineStyle(
                options.get("stroke")
                        .filter(color -> !color.isText("currentColor"))
                        .map(CssColors::read),
                options.get("strokeOpacity").map(node -> node.between(0, 1)).orElse(1.0),
                options.get("strokeWidth").map(node -> node.between(0, 100)).orElse(1.5),
                level);
    }

    Color color(Look look) {
        return Theme.faded(stroke.orElse(look.theme().ink()), opacity);
    }

    /** The probability of lying beyond one end of the interval. */
    double tail() {
        return (1 - level) / 2;
    }
}

package smalti.viewer.interactor;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.GridGuide;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Vocabulary;
import smalti.viewer.spec.Warnings;

/** How a brush looks, as far as its option {@code brush} says. A colour that is empty contrasts with what lies beneath. */
record BrushStyle(
        Optional<Color> fill, Optional<Color> stroke, double fillOpacity, double strokeOpacity, List<Double> dashes) {
    static BrushStyle read(Keys interactor, Warnings warnings) {
        Keys options = new Keys(interactor.get("brush").orElse(new Node.Mapping(interactor.place(), Map.of())));
        Function<String, Optional<Color>> color = key ->
                options.get(key).filter(node -> !node.isText("currentColor")).map(CssColors::read);
        ToDoubleBiFunction<String, Double> share =
                (key, usual) -> options.get(key).map(node -> node.between(0, 1)).orElse(usual);
        double opacity = share.applyAsDouble("opacity", 1.0);
        BrushStyle style = new BrushStyle(
                color.apply("fill"),
                color.apply("stroke"),
                opacity * share.applyAsDouble("fillOpacity", options.has("fill") ? 0.3 : 0.08),
                opacity * share.applyAsDouble("strokeOpacity", 0.85),
                GridGuide.dashes(options));
        options.finish("brush option", Vocabulary.MARK, warnings);
        return style;
    }

    void paint(Pen pen, Rectangle2D box, Color contrast) {
        pen.fill(
                Theme.faded(fill.map(pen.theme()::adapted).orElse(contrast), fillOpacity),
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY());
        Color line = Theme.faded(stroke.map(pen.theme()::adapted).orElse(contrast), strokeOpacity);
        if (dashes.isEmpty()) {
            pen.outline(line, box);
        } else {
            pen.stroke(line, box, Pen.strokeOf(1, BasicStroke.CAP_BUTT, dashes));
        }
    }
}

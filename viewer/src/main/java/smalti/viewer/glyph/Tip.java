package smalti.viewer.glyph;

import java.awt.BasicStroke;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Symbol;

/** Paints a card of names and values beside a point. */
public final class Tip {
    private static final double PADDING = 7;
    private static final double LINE = 14;
    private static final double OFFSET = 10;
    private static final double WIDEST = 260;

    private Tip() {}

    /** The card stays within {@code bounds}. A name may be "". */
    public static void paint(Pen pen, Rectangle bounds, Point2D point, List<Map.Entry<String, String>> lines) {
        paint(pen, bounds, point, 0, lines);
    }

    /** The same, so many pixels further to the side, for something that marks itself. */
    public static void paint(
            Pen pen, Rectangle bounds, Point2D point, double clearance, List<Map.Entry<String, String>> lines) {
        if (lines.isEmpty()) {
            return;
        }
        ToDoubleFunction<Map.Entry<String, String>> indent =
                line -> line.getKey().isEmpty() ? 0 : Math.min(WIDEST / 2, Fonts.width(Fonts.TITLE, line.getKey())) + 6;
        double width = 2 * PADDING
                + Math.min(
                        WIDEST,
                        lines.stream()
                                .mapToDouble(
                                        line -> indent.applyAsDouble(line) + Fonts.width(Fonts.TICK, line.getValue()))
                                .max()
                                .orElse(0));
        double height = PADDING + LINE * lines.size() + 2;
        double left = Math.max(
                bounds.x,
                point.getX() + clearance + OFFSET + width <= bounds.getMaxX()
                        ? point.getX() + clearance + OFFSET
                        : point.getX() - clearance - OFFSET - width);
        double top = Math.max(bounds.y, Math.min(bounds.getMaxY() - height, point.getY() - height / 2));
        Shape card = new RoundRectangle2D.Double(left, top, width, height, 6, 6);
        if (clearance == 0) {
            pen.stroke(pen.theme().ink(), Symbol.CIRCLE.at(point.getX(), point.getY(), 4), new BasicStroke(1.2f));
        }
        pen.fill(pen.theme().paper(), card);
        pen.stroke(pen.theme().muted(), card, new BasicStroke(1));
        for (int index = 0; index < lines.size(); index++) {
            Map.Entry<String, String> line = lines.get(index);
            double middle = top + PADDING / 2 + 1 + LINE * (index + 0.5);
            pen.text(
                    Fonts.TITLE,
                    pen.theme().ink(),
                    Fonts.fit(Fonts.TITLE, line.getKey(), WIDEST / 2),
                    left + PADDING,
                    middle);
            pen.text(
                    Fonts.TICK,
                    pen.theme().ink(),
                    Fonts.fit(Fonts.TICK, line.getValue(), WIDEST - indent.applyAsDouble(line)),
                    left + PADDING + indent.applyAsDouble(line),
                    middle);
        }
    }
}

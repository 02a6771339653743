package smalti.viewer.glyph;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Symbol;
import smalti.viewer.spec.Keys;

/** The small shapes at the start, the inner points and the end of a line. */
record Markers(Kind start, Kind middle, Kind end) {
    enum Kind {
        NONE,
        DOT,
        CIRCLE,
        RING,
        TICK,
        ARROW,
        ARROW_REVERSE
    }

    private static final Map<String, Kind> KINDS = Map.of(
            "none",
            Kind.NONE,
            "dot",
            Kind.DOT,
            "circle",
            Kind.CIRCLE,
            "circle-fill",
            Kind.CIRCLE,
            "circle-stroke",
            Kind.RING,
            "tick",
            Kind.TICK,
            "tick-x",
            Kind.TICK,
            "tick-y",
            Kind.TICK,
            "arrow",
            Kind.ARROW,
            "arrow-reverse",
            Kind.ARROW_REVERSE);

    static Markers read(Keys options) {
        Kind all = kind(options, "marker", Kind.NONE);
        return new Markers(
                kind(options, "markerStart", all), kind(options, "markerMid", all), kind(options, "markerEnd", all));
    }

    boolean isEmpty() {
        return start == Kind.NONE && middle == Kind.NONE && end == Kind.NONE;
    }

    /** {@code rows} gives the row whose look each point has. */
    void paint(Pen pen, Placed placed, double[] xs, double[] ys, IntUnaryOperator rows) {
        for (int at = 0; at < xs.length; at++) {
            int before = Math.max(0, at - 1);
            int after = Math.min(xs.length - 1, at + 1);
            Kind kind = at == 0 ? start : at == xs.length - 1 ? end : middle;
            Color color = new Color(placed.stroke(rows.applyAsInt(at)), true);
            double size = placed.width(rows.applyAsInt(at));
            AffineTransform place = AffineTransform.getTranslateInstance(xs[at], ys[at]);
            place.rotate(xs[after] - xs[before], ys[after] - ys[before]);
            place.scale(kind == Kind.ARROW_REVERSE ? -size : size, size);
            paint(pen, kind, color, place, size);
        }
    }

    /** {@code place} has x along the line, in units of its width. */
    private static void paint(Pen pen, Kind kind, Color color, AffineTransform place, double width) {
        BiConsumer<Color, Double> disc =
                (fill, radius) -> pen.fill(fill, place.createTransformedShape(Symbol.CIRCLE.at(0, 0, radius)));
        switch (kind) {
            case DOT -> disc.accept(color, 1.7);
            case CIRCLE -> {
                disc.accept(pen.theme().paper(), 2.5);
                disc.accept(color, 1.7);
            }
            case RING -> {
                disc.accept(color, 2.5);
                disc.accept(pen.theme().paper(), 1.5);
            }
            case TICK -> pen.fill(color, place.createTransformedShape(new Rectangle2D.Double(-0.5, -3, 1, 6)));
            case ARROW, ARROW_REVERSE -> {
                Path2D head = new Path2D.Double();
                head.moveTo(-2, -2);
                head.lineTo(0, 0);
                head.lineTo(-2, 2);
                pen.stroke(
                        color,
                        place.createTransformedShape(head),
                        Pen.strokeOf(width, BasicStroke.CAP_ROUND, List.of()));
            }
            case NONE -> {}
        }
    }

    private static Kind kind(Keys options, String key, Kind usual) {
        return options.get(key)
                .map(node -> node.isText("true")
                        ? Kind.CIRCLE
                        : node.isText("false") ? Kind.NONE : node.oneOf("marker", KINDS))
                .orElse(usual);
    }
}

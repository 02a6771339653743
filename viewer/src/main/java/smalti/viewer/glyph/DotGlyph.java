package smalti.viewer.glyph;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import smalti.glrender.layer.DotLayer;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Symbol;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.Scales;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** A symbol at each row's point. Many circles are left to the renderer, and so lie beneath the plot's other shapes. */
public final class DotGlyph implements Glyph {
    private static final int MOST_PAINTED = 2000;

    /** Empty where Java2D draws them. */
    private record Batch(Optional<DotLayer> layer) {}

    private final double radius;
    private final Symbol symbol;
    private final double rotation;
    private final boolean isSorted;

    public DotGlyph(Keys options, Symbol usual, double usualRadius) {
        this.radius =
                Ink.constant(options, "r").map(node -> node.between(0, 1000)).orElse(usualRadius);
        this.symbol = Ink.constant(options, "symbol")
                .map(node -> node.oneOf("symbol", Symbol.BY_NAME))
                .orElse(usual);
        this.rotation = Ink.constant(options, "rotate").map(Node::number).orElse(0.0);
        this.isSorted = options.find("sort").isPresent();
    }

    /** Large dots go first, so that they hide no small ones. */
    @Override
    public Rows arrange(Rows rows) {
        return rows.has("r") && !isSorted ? rows.sorted(rows.order(List.of("r")).reversed()) : rows;
    }

    @Override
    public List<Layer> layers(Placed placed, double scale) {
        return batch(placed, scale).layer().<List<Layer>>map(List::of).orElse(List.of());
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        if (batch(placed, pen.scale()).layer().isPresent()) {
            return;
        }
        double[] xs = placed.points(Direction.X);
        double[] ys = placed.points(Direction.Y);
        IntToDoubleFunction radii = radii(placed);
        Optional<Scales.Symbols> symbols = placed.frame().scales().symbols();
        Optional<Column> kinds = placed.rows()
                .find("symbol")
                .flatMap(column ->
                        symbols.map(scale -> column.among(scale.usage().notation())));
        IntStream.of(placed.shown())
                .filter(placed.inFrame())
                .filter(row -> radii.applyAsDouble(row) > 0
                        && kinds.filter(kind -> Double.isNaN(kind.at(row))).isEmpty())
                .forEach(row -> {
                    Shape shape = kinds.map(kind -> symbols.orElseThrow().at((int) kind.at(row)))
                            .orElse(symbol)
                            .at(xs[row], ys[row], radii.applyAsDouble(row));
                    double turn = placed.rows()
                            .find("rotate")
                            .map(turns -> turns.at(row))
                            .orElse(rotation);
                    placed.draw(
                            pen,
                            Math.abs(turn) > 0
                                    ? AffineTransform.getRotateInstance(Math.toRadians(turn), xs[row], ys[row])
                                            .createTransformedShape(shape)
                                    : shape,
                            row);
                });
    }

    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        IntToDoubleFunction radii = radii(placed);
        return placed.nearest(point, List.of(Direction.values()), 100).stream()
                .filter(row -> point.distance(placed.points(Direction.X)[row], placed.points(Direction.Y)[row])
                        <= Math.max(REACH, 1.2 * radii.applyAsDouble(row)))
                .findFirst();
    }

    @Override
    public boolean isClipped() {
        return false;
    }

    private IntToDoubleFunction radii(Placed placed) {
        return placed.sized("r", placed.frame().scales().radius()).orElse(row -> radius);
    }

    private Batch batch(Placed placed, double scale) {
        return placed.kept(Batch.class, scale, () -> {
            double outline = placed.ink().width();
            double reach = outline / 2
                    + placed.frame()
                            .scales()
                            .radius()
                            .filter(unused -> placed.rows().has("r"))
                            .map(rule ->
                                    Math.max(rule.scale().start(), rule.scale().end()))
                            .orElse(radius);
            boolean arePlain = symbol == Symbol.CIRCLE
                    && !placed.rows().has("symbol")
                    && !placed.rows().has("strokeWidth")
                    && placed.ink().dashes().isEmpty();
            if (placed.shown().length <= MOST_PAINTED || !arePlain || reach * scale > DotLayer.LARGEST_RADIUS) {
                return new Batch(Optional.empty());
            }
            PixelRect box = placed.frame().innerOnSurface(scale);
            int spill = placed.frame().motion() == PlotFrame.Motion.HOME ? (int) Math.ceil(reach * scale) + 1 : 0;
            DotLayer dots = new DotLayer(
                    placed.shown().length,
                    outline * scale,
                    new PixelRect(box.x() - spill, box.y() - spill, box.width() + 2 * spill, box.height() + 2 * spill));
            double[] xs = placed.points(Direction.X);
            double[] ys = placed.points(Direction.Y);
            IntToDoubleFunction radii = radii(placed);
            IntPredicate isInFrame = placed.inFrame();
            for (int row : placed.shown()) {
                double size = radii.applyAsDouble(row);
                if (size > 0 && isInFrame.test(row)) {
                    dots.add(xs[row] * scale, ys[row] * scale, size * scale, placed.fill(row), placed.stroke(row));
                }
            }
            return new Batch(Optional.of(dots));
        });
    }
}

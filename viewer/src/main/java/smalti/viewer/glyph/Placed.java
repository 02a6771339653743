package smalti.viewer.glyph;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.SizeRule;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** A mark's rows in one frame: where each stands, and its colours and sizes. Owned by the UI thread. */
public final class Placed {
    private record Kept(double scale, Object value) {}

    private final Rows rows;
    private final PlotFrame frame;
    private final PlotSpec plot;
    private final Style style;
    private final Theme theme;
    private final int[] shown;
    private final Map<String, double[]> pixels = new HashMap<>();
    private final Map<Class<?>, Kept> kept = new HashMap<>();
    private final IntUnaryOperator fills;
    private final IntUnaryOperator strokes;

    /** {@code strength} is 1, or less to draw all of it faintly. */
    public Placed(Rows rows, PlotFrame frame, PlotSpec plot, Style style, Theme theme, double strength) {
        this.rows = rows;
        this.frame = frame;
        this.plot = plot;
        this.style = style;
        this.theme = theme;
        this.shown = rows.all()
                .filter(inFacet(Direction.X).and(inFacet(Direction.Y)))
                .toArray();
        this.fills = colors("fill", Ink::fill, Ink::fillOpacity, strength);
        this.strokes = colors("stroke", Ink::stroke, Ink::strokeOpacity, strength);
    }

    public Rows rows() {
        return rows;
    }

    public PlotFrame frame() {
        return frame;
    }

    public Theme theme() {
        return theme;
    }

    /** The rows of this facet. Not to be written to. */
    public int[] shown() {
        return shown;
    }

    Ink ink() {
        return style.ink();
    }

    /** As ARGB. */
    int fill(int row) {
        return fills.applyAsInt(row);
    }

    int stroke(int row) {
        return strokes.applyAsInt(row);
    }

    double width(int row) {
        return rows.find("strokeWidth")
                .map(widths -> widths.at(row) > 0 ? widths.at(row) : 0)
                .orElse(ink().width());
    }

    boolean isLit(int row) {
        return rows.find(Rows.LIT).filter(lit -> lit.at(row) == 0).isEmpty();
    }

    /** Fills a shape and outlines it, as far as the row has colours for that. */
    void draw(Pen pen, Shape shape, int row) {
        if (fill(row) >>> 24 != 0) {
            pen.fill(new Color(fill(row), true), shape);
        }
        outline(pen, shape, row);
    }

    void outline(Pen pen, Shape shape, int row) {
        if (stroke(row) >>> 24 != 0 && width(row) > 0) {
            pen.stroke(new Color(stroke(row), true), shape, Pen.strokeOf(width(row), ink().cap(), ink().dashes()));
        }
    }

    /** Where each row stands: at its position, in the middle of its range, or else at the frame's anchor. NaN for nowhere. */
    public double[] points(Direction direction) {
        String name = direction.id();
        if (rows.has(name)) {
            return pixels(direction, name);
        }
        if (!pixels.containsKey(name)) {
            Scale scale = frame.scale(direction);
            double[] middles = new double[rows.size()];
            if (rows.has(name + 1) && rows.has(name + 2)) {
                double[] from = pixels(direction, name + 1);
                double[] to = pixels(direction, name + 2);
                Arrays.setAll(middles, row -> (from[row] + to[row]) / 2);
            } else {
                Arrays.fill(
                        middles,
                        Math.min(scale.start(), scale.end())
                                + scale.length()
                                        * direction.pick(
                                                ink().anchor().getX(),
                                                ink().anchor().getY())
                                + shift(direction));
            }
            pixels.put(name, middles);
        }
        return Objects.requireNonNull(pixels.get(name));
    }

    /** The pixels of one end, 1 or 2, of each row's range. A stacked range comes first, and a row with none has its point. */
    double[] ends(Direction direction, int end) {
        return nameOfEnd(direction, end).map(name -> pixels(direction, name)).orElseGet(() -> points(direction));
    }

    /** The pixels that a row covers within the frame: its range, its band, its point, or else all. Empty for none. */
    Extent span(Direction direction, int row) {
        Scale scale = frame.scale(direction);
        Extent all = Extent.between(scale.start(), scale.end());
        boolean hasRange = nameOfEnd(direction, 1).isPresent();
        if (!hasRange && !rows.has(direction.id())) {
            return Extent.between(
                    direction.pick(frame.inner().getMinX(), frame.inner().getMinY()),
                    direction.pick(frame.inner().getMaxX(), frame.inner().getMaxY()));
        }
        double band = hasRange || scale.bands().isEmpty()
                ? 0
                : scale.length()
                        / scale.domain().span()
                        * (1 - plot.axis(direction).fit().padding())
                        / 2;
        double one = ends(direction, 1)[row];
        double other = hasRange && nameOfEnd(direction, 2).isEmpty() && !rows.has(direction.id())
                ? scale.end()
                : ends(direction, 2)[row];
        double shift = shift(direction);
        return new Extent(
                Math.max(all.lo() + shift, Math.min(one, other) - band),
                Math.min(all.hi() + shift, Math.max(one, other) + band));
    }

    /** Whether a row's point lies on the axes, whatever it is shifted by. */
    IntPredicate inFrame() {
        double[] xs = points(Direction.X);
        double[] ys = points(Direction.Y);
        Rectangle inner = frame.inner();
        Extent across =
                new Extent(inner.getMinX() + shift(Direction.X) - 0.5, inner.getMaxX() + shift(Direction.X) + 0.5);
        Extent down =
                new Extent(inner.getMinY() + shift(Direction.Y) - 0.5, inner.getMaxY() + shift(Direction.Y) + 0.5);
        return row -> across.contains(xs[row]) && down.contains(ys[row]);
    }

    /** The other direction counts a hundredth as much, which settles ties. */
    public OptionalInt nearest(Point2D point, List<Direction> directions, double reach) {
        double[] xs = points(Direction.X);
        double[] ys = points(Direction.Y);
        double xWeight = directions.contains(Direction.X) ? 1 : 0.01;
        double yWeight = directions.contains(Direction.Y) ? 1 : 0.01;
        double least = reach * reach;
        int found = -1;
        for (int row : shown) {
            double across = (xs[row] - shift(Direction.X) - point.getX()) * xWeight;
            double down = (ys[row] - shift(Direction.Y) - point.getY()) * yWeight;
            if (across * across + down * down <= least) {
                least = across * across + down * down;
                found = row;
            }
        }
        return found < 0 ? OptionalInt.empty() : OptionalInt.of(found);
    }

    /** Each row's value in a channel, through its scale. */
    Optional<IntToDoubleFunction> sized(String channel, Optional<SizeRule> rule) {
        return rows.find(channel).flatMap(values -> rule.map(scale -> row -> scale.apply(values.at(row))));
    }

    /** What a glyph has worked out for a display's scale, or else does now. */
    <T> T kept(Class<T> kind, double scale, Supplier<T> maker) {
        Kept known = kept.get(kind);
        if (known == null || known.scale() != scale) {
            known = new Kept(scale, maker.get());
            kept.put(kind, known);
        }
        return kind.cast(known.value());
    }

    private Optional<String> nameOfEnd(Direction direction, int end) {
        return Stream.of("_" + direction.id() + end, direction.id() + end)
                .filter(rows::has)
                .findFirst();
    }

    private double[] pixels(Direction direction, String name) {
        return pixels.computeIfAbsent(name, unused -> {
            Scale scale = frame.scale(direction);
            Column values = rows.column(name).among(scale.notation());
            double middle = scale.bands().isPresent() ? 0.5 : 0;
            // A stack starts at zero, which on a log axis lies beyond the low end.
            double least = name.startsWith("_") && scale.transform() instanceof Transform.Log
                    ? scale.domain().lo() / 2
                    : Double.NEGATIVE_INFINITY;
            double shift = shift(direction);
            double[] placed = new double[rows.size()];
            for (int row = 0; row < placed.length; row++) {
                double pixel = scale.toPixel(Math.max(least, values.at(row) + middle)) + shift;
                placed[row] = Double.isFinite(pixel) ? pixel : Double.NaN;
            }
            return placed;
        });
    }

    private double shift(Direction direction) {
        return direction.pick(ink().shift().getX(), ink().shift().getY());
    }

    /** A mark that has no facets of its own is repeated in each. */
    private IntPredicate inFacet(Direction direction) {
        Optional<Column> facets = rows.find("f" + direction.id())
                .flatMap(column -> frame.scales().facets(direction).map(column::among));
        return facets.<IntPredicate>map(
                        column -> row -> column.at(row) == frame.facet().along(direction))
                .orElse(row -> true);
    }

    private IntUnaryOperator colors(
            String channel, Function<Ink, Optional<Color>> constant, ToDoubleFunction<Ink> opacity, double strength) {
        Optional<IntUnaryOperator> scaled = rows.find(channel)
                .flatMap(column -> frame.scales().color().map(rule -> {
                    Column values = column.among(rule.usage().notation());
                    return row -> rule.argb(values.at(row));
                }));
        IntToDoubleFunction own =
                sized(channel + "Opacity", frame.scales().opacity()).orElse(row -> 1);
        IntToDoubleFunction whole = sized("opacity", frame.scales().opacity()).orElse(row -> 1);
        BiFunction<Ink, Optional<IntUnaryOperator>, IntUnaryOperator> in = (ink, channelColors) -> {
            int plain =
                    constant.apply(ink).map(theme::adapted).orElse(theme.ink()).getRGB();
            IntUnaryOperator solid = channelColors.orElse(row -> plain);
            double share = opacity.applyAsDouble(ink) * ink.opacity() * strength;
            return row -> {
                int argb = solid.applyAsInt(row);
                return (argb & 0xffffff)
                        | ((int) Math.round((argb >>> 24)
                                        * Math.max(
                                                0,
                                                Math.min(1, share * own.applyAsDouble(row) * whole.applyAsDouble(row))))
                                << 24);
            };
        };
        IntUnaryOperator lit = in.apply(style.ink(), scaled);
        IntUnaryOperator dim = in.apply(
                style.dimmed(), scaled.filter(unused -> !style.overridden().contains(channel)));
        return rows.find(Rows.LIT)
                .<IntUnaryOperator>map(isLit -> row -> (isLit.at(row) == 0 ? dim : lit).applyAsInt(row))
                .orElse(lit);
    }
}

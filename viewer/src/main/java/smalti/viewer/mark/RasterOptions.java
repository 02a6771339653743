package smalti.viewer.mark;

import java.awt.Dimension;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Lattice;
import smalti.engine.scale.Transform;
import smalti.glrender.color.ColorScaleType;
import smalti.tiles.points.LatticeAxis;
import smalti.tiles.points.Measure;
import smalti.tiles.points.PointRaster;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Roaming;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.ScaleSpec;

/** A raster's options, read and set against its table. Immutable. */
final class RasterOptions {
    /** More values along y than this are no channels. */
    private static final int MOST_CHANNELS = 4096;

    private static final Map<String, Measure.Kind> AGGREGATES = Map.of(
            "count",
            Measure.Kind.COUNT,
            "sum",
            Measure.Kind.SUM,
            "avg",
            Measure.Kind.MEAN,
            "mean",
            Measure.Kind.MEAN,
            "min",
            Measure.Kind.MIN,
            "max",
            Measure.Kind.MAX);

    /** {@code cells} is the number of cells that the specification asks for, if it does. */
    private record Side(Field field, Transform transform, Extent extent, Optional<Integer> cells) {
        boolean isWhole() {
            return field.isWhole() && transform instanceof Transform.Linear;
        }
    }

    private final String table;
    private final Measure measure;
    private final double pixelSize;
    private final Side x;
    private final Side y;
    private final boolean isLongForm;
    private final boolean hasRowPerChannel;

    RasterOptions(Keys options, MarkContext context) {
        this.table = context.table().name();
        this.measure = options.get("fill").map(fill -> measure(fill, context)).orElse(Measure.COUNT);
        this.pixelSize = options.get("pixelSize").map(Node::positive).orElse(1.0);
        Side across = side(Direction.X, options, context);
        Side up = side(Direction.Y, options, context);
        PlotSpec plot = context.plot();
        this.isLongForm =
                !measure.equals(Measure.COUNT) && up.isWhole() && up.extent().span() <= MOST_CHANNELS;
        this.hasRowPerChannel = isLongForm
                && up.extent().span()
                        <= cells(
                                up,
                                plot.height()
                                        - plot.margins().top()
                                        - plot.margins().bottom());
        this.x = hasRowPerChannel ? withRoomForLast(across, context) : across;
        this.y = hasRowPerChannel ? withRoomForLast(up, context) : up;
        readHints(options);
    }

    Measure measure() {
        return measure;
    }

    /** Such as "count" or "mean delay". */
    String label() {
        return measure.kind().name().toLowerCase(Locale.ROOT)
                + measure.column().map(column -> " " + column).orElse("");
    }

    Encoding encoding(Direction direction) {
        Side side = direction.pick(x, y);
        LatticeAxis axis = axis(side, 1, Optional.of(1));
        int level = Math.max(0, axis.finest());
        Extent bounds = new Extent(axis.edge(level, axis.first(level) + 1), axis.edge(level, axis.end(level) - 1))
                .union(side.extent());
        boolean zoomsByDefault = direction == Direction.X || !hasRowPerChannel;
        Roaming roaming = new Roaming(bounds, axis.isWhole() ? 2 : 0, Optional.empty(), zoomsByDefault);
        return new Encoding(
                side.field().label(), Optional.of(side.field()), side.extent(), axis.isWhole(), Optional.of(roaming));
    }

    /** The raster whose level 0 suits a data box of this size. */
    PointRaster cutFor(Dimension size) {
        return new PointRaster(
                table,
                x.field().value(),
                axis(x, size.width, x.cells()),
                y.field().value(),
                axis(y, size.height, y.cells()),
                measure,
                isLongForm);
    }

    private LatticeAxis axis(Side side, int pixels, Optional<Integer> asked) {
        int cells = asked.orElseGet(() -> cells(side, pixels));
        Lattice lattice = Lattice.closed(
                side.transform(), side.extent().lo(), side.extent().hi(), cells);
        boolean isWhole = hasRowPerChannel && side.isWhole();
        return new LatticeAxis(isWhole ? lattice.opened() : lattice, (double) pixels / cells, isWhole);
    }

    private int cells(Side side, int pixels) {
        return side.cells().orElse((int) Math.max(1, Math.round(pixels / pixelSize)));
    }

    private static Side side(Direction direction, Keys options, MarkContext context) {
        Field field = new Channels(options, context).measured(direction, options.require(direction.id()));
        return new Side(
                field,
                context.plot().axis(direction).transform(),
                context.extent(direction, field),
                options.get(direction.pick("width", "height"))
                        .map(node -> (int) Math.round(node.between(1, Bins.MOST))));
    }

    /** Whole number k fills k to k + 1, so a domain that ends on the last channel or sample needs one more. */
    private static Side withRoomForLast(Side side, MarkContext context) {
        Extent extent = side.extent();
        return side.isWhole() && context.greatest(side.field()) == extent.hi()
                ? new Side(side.field(), side.transform(), new Extent(extent.lo(), extent.hi() + 1), side.cells())
                : side;
    }

    private static Measure measure(Node fill, MarkContext context) {
        Optional<Map.Entry<String, Node.Entry>> entry =
                onlyEntry(fill).filter(aggregate -> !aggregate.getKey().equals("count"));
        return entry.map(aggregate -> {
                    Node column = aggregate.getValue().value();
                    return new Measure(
                            Objects.requireNonNull(AGGREGATES.get(aggregate.getKey())),
                            Optional.of(column.place()
                                    .blame(() -> context.table()
                                            .numericColumn(column.text())
                                            .name())));
                })
                .orElse(Measure.COUNT);
    }

    private static Optional<Map.Entry<String, Node.Entry>> onlyEntry(Node node) {
        return node instanceof Node.Mapping mapping && mapping.entries().size() == 1
                ? mapping.entries().entrySet().stream().findFirst()
                : Optional.empty();
    }

    /** Whether a raster only colours a count or a plain aggregate of a column, cell by cell, on a continuous scale. */
    static boolean canBeTiled(Keys options, PlotSpec plot) {
        ScaleSpec.Kind kind = plot.scale(Aesthetic.COLOR).kind();
        Predicate<Node> isPlain = fill -> fill.isText("density")
                || onlyEntry(fill)
                        .filter(entry -> AGGREGATES.containsKey(entry.getKey())
                                && entry.getKey().equals("count")
                                        != (entry.getValue().value().isText()
                                                && !entry.getValue().value().isText(""))
                                && (entry.getValue().value() instanceof Node.Scalar))
                        .isPresent();
        return Stream.of("opacity", "fillOpacity", "fx", "fy", "weight", "tip").noneMatch(options::has)
                && options.peek("fill").map(isPlain::test).orElse(true)
                && options.peek("bandwidth")
                        .filter(width -> width.number() != 0)
                        .isEmpty()
                && options.peek("interpolate")
                        .filter(method -> !method.isText("none"))
                        .isEmpty()
                && (kind == ScaleSpec.Kind.USUAL
                        || plot.color().scale().type() == ColorScaleType.DIVERGING
                        || plot.color().scheme().isCategorical());
    }

    /** Accepts the options that only ask for what every raster here does anyway. */
    static void readHints(Keys options) {
        options.get("origin").ifPresent(origin -> origin.list().forEach(Node::number));
        options.get("dim").ifPresent(dim -> dim.oneOf("dimension", Map.of("x", 1, "y", 1, "xy", 2)));
        Stream.of("pad", "bandwidth", "interpolate").forEach(options::get);
        options.peek("imageRendering")
                .filter(node -> node.isText("pixelated"))
                .ifPresent(unused -> options.get("imageRendering"));
    }
}

package smalti.viewer.reduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.glrender.layer.ImageLayer;
import smalti.viewer.axis.Scale;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.Outputs;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;
import smalti.viewer.surface.Blur;
import smalti.viewer.surface.Interpolation;

/** The part that all marks share which bin the view into grids, fill these in, smooth them, and then make rows of them. */
public abstract class GridSource implements RowSource {
    /** What a kind of mark does with no options. */
    record Usual(double bandwidth, double pixelSize, boolean isLinear) {
        static final Usual SHARP = new Usual(0, 1, false);
        static final Usual SMOOTH = new Usual(20, 2, true);
    }

    private static final int USUAL_BINS = 1024;
    private static final Map<String, Optional<Interpolation>> INTERPOLATIONS = Map.of(
            "none",
            Optional.empty(),
            "linear",
            Optional.empty(),
            "nearest",
            Optional.of(Interpolation.NEAREST),
            "barycentric",
            Optional.of(Interpolation.BARYCENTRIC),
            "random-walk",
            Optional.of(Interpolation.RANDOM_WALK));

    /** {@code deviations} are those of the smoothing, in cells. */
    private record Question(GridSource source, List<Bins> axes, List<Double> deviations)
            implements Supply.Question<Rows> {
        @Override
        public Query query(Expr filter) {
            return source.binner.query(axes, filter);
        }

        @Override
        public Rows read(Batch answer, Scope scope) {
            Grids binned = source.binner.read(axes, answer, scope);
            List<Map<String, double[]>> finished = binned.values().stream()
                    .map(grids -> source.measures.values().stream()
                            .distinct()
                            .collect(Collectors.toMap(
                                    measure -> measure,
                                    measure -> source.finish(
                                            measure,
                                            Objects.requireNonNull(grids.get(measure)),
                                            binned.columns(),
                                            deviations))))
                    .toList();
            return source.rows(binned, new Grids(axes, binned.groups(), finished));
        }
    }

    /** For each channel that shows a grid, the measure that it shows. */
    final Map<String, String> measures = new LinkedHashMap<>();

    final Positions positions;
    final Outputs styles;
    final double bandwidth;
    private final Channel density;
    private final Binner binner;
    private final Optional<Interpolation> interpolation;
    private final ToIntFunction<Direction> asked;
    private final double pixelSize;

    /** {@code more} names the channels of its glyph. */
    GridSource(Channels channels, List<Direction> directions, Usual usual, boolean drawsLines, List<String> more) {
        Keys options = channels.options();
        boolean isPlane = directions.size() == 2;
        this.positions = Positions.read(channels, directions);
        this.styles = new Outputs(channels.styles(node -> node.isText(Grids.DENSITY), more));
        this.bandwidth =
                options.get("bandwidth").map(node -> node.between(0, 10_000)).orElse(usual.bandwidth());
        this.pixelSize = isPlane ? options.get("pixelSize").map(Node::positive).orElse(usual.pixelSize()) : 1;
        Optional<Node> method = isPlane ? options.get("interpolate") : Optional.empty();
        this.interpolation = method.flatMap(node -> node.oneOf("interpolation", INTERPOLATIONS));
        Map<Direction, Integer> cells = directions.stream()
                .collect(Collectors.toMap(
                        direction -> direction,
                        direction -> options.get(isPlane ? direction.pick("width", "height") : "bins")
                                        .map(node -> (int) Math.round(node.between(
                                                isPlane ? 1 : 2, isPlane ? ImageLayer.LARGEST_SIDE : Bins.MOST)))
                                        .orElse(isPlane ? 0 : USUAL_BINS)
                                - (isPlane ? 0 : 1)));
        this.asked = direction -> cells.getOrDefault(direction, 0);
        // The last cell always includes its upper edge, which is all that a pad is for.
        options.get("pad");
        Optional<Field> weight =
                drawsLines ? Optional.empty() : options.get("weight").map(channels.transforms()::number);
        boolean isLinear = method.map(node -> node.isText("linear"))
                .orElse(usual.isLinear() && (!isPlane || !styles.aggregates()));
        if ((isLinear || drawsLines) && styles.aggregates()) {
            throw options.place()
                    .error(
                            "this mark spreads its rows over several cells, so it takes no aggregate; a weight scales its density");
        }
        this.density = new Channel(
                Channel.COUNT
                        .field()
                        .labelled(weight.map(field -> "sum " + field.label())
                                .orElse(bandwidth > 0 || isLinear || drawsLines ? Grids.DENSITY : "count")),
                Channel.Level.AGGREGATE,
                bandwidth == 0 && !isLinear && !drawsLines && weight.isEmpty(),
                false);
        this.binner = drawsLines
                ? new LineBinner(
                        channels.context().rows(),
                        positions,
                        styles,
                        options.get("normalize").map(Node::bool).orElse(true))
                : new CellBinner(channels.context().rows(), positions, styles, weight, isLinear);
        styles.channels().forEach((name, channel) -> {
            if (channel.level() == Channel.Level.AGGREGATE) {
                if (channel.isCategorical()) {
                    throw options.require(name).expected("an aggregate that gives numbers");
                }
                measures.put(name, name);
            }
        });
        Stream.concat(
                        more.stream(),
                        Stream.of("fill", "stroke", "opacity", "fillOpacity", "strokeOpacity", "strokeWidth"))
                .filter(name -> options.peek(name)
                        .filter(node -> node.isText(Grids.DENSITY))
                        .isPresent())
                .forEach(name -> measures.put(name, Grids.DENSITY));
    }

    /** Makes a mark's rows of the finished grids. {@code binned} has them as they were before. */
    abstract Rows rows(Grids binned, Grids finished);

    @Override
    public Outputs outputs() {
        Map<String, Channel> all = new LinkedHashMap<>(styles.channels());
        measures.forEach(
                (name, measure) -> all.put(name, measure.equals(Grids.DENSITY) ? density : styles.channel(measure)));
        return positions.with(all);
    }

    @Override
    public Supply.Question<Rows> question(PlotFrame frame) {
        List<Bins> axes = positions.directions().stream()
                .map(direction -> {
                    Scale scale = frame.scale(direction);
                    int count = asked.applyAsInt(direction) > 0
                            ? asked.applyAsInt(direction)
                            : (int) Math.max(
                                    1, Math.min(ImageLayer.LARGEST_SIDE, Math.round(scale.length() / pixelSize)));
                    return Bins.of(
                            scale.transform(),
                            scale.domain().lo(),
                            scale.domain().hi(),
                            count);
                })
                .toList();
        return new Question(
                this,
                axes,
                IntStream.range(0, 2)
                        .mapToObj(axis -> axis < axes.size()
                                ? bandwidth
                                        * axes.get(axis).count()
                                        / frame.scale(positions.directions().get(axis))
                                                .length()
                                : 0)
                        .toList());
    }

    @Override
    public Optional<Encoding> axis(Direction direction) {
        return positions.axis(direction);
    }

    /** The measure that {@code values} prints: that of the first channel that shows one. */
    String mainMeasure() {
        return measures.values().iterator().next();
    }

    /** The columns of the groups and of the measures for some cells, which are numbered through all groups. */
    Rows cellRows(Grids grids, int[] cells, ToDoubleFunction<String> factor) {
        Rows groups = Rows.of(grids.groups().size()).leavingOut(grids.groups().leftOut());
        for (String name : styles.keys()) {
            groups = groups.with(name, grids.groups().column(name));
        }
        int size = grids.cells();
        Rows rows = groups.take(IntStream.of(cells).map(cell -> cell / size).toArray());
        for (Map.Entry<String, String> shown : measures.entrySet()) {
            List<double[]> each = IntStream.range(0, groups.size())
                    .mapToObj(group -> grids.grid(group, shown.getValue()))
                    .toList();
            double times = factor.applyAsDouble(shown.getValue());
            rows = rows.with(
                    shown.getKey(),
                    Column.of(
                            cells.length,
                            outputs().channel(shown.getKey()).notation(),
                            row -> each.get(cells[row] / size)[cells[row] % size] * times));
        }
        return rows;
    }

    /** Amounts are spread by smoothing, and anything else is averaged. */
    private double[] finish(String measure, double[] grid, int columns, List<Double> deviations) {
        double[] filled =
                interpolation.map(method -> method.fill(grid, columns)).orElse(grid);
        boolean isAmount = interpolation.isEmpty()
                && (measure.equals(Grids.DENSITY)
                        || (styles.channel(measure).field().value() instanceof Expr.Aggregate call
                                && call.function().matches("count|sum")));
        return bandwidth == 0
                ? filled
                : isAmount
                        ? Blur.spread(filled, columns, deviations.get(0), deviations.get(1))
                        : Blur.smooth(filled, columns, deviations.get(0), deviations.get(1));
    }
}

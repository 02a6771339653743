package smalti.viewer.mark;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Figures;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.Outputs;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.Roaming;
import smalti.viewer.plot.Usage;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** One answer of a mark, ready to be drawn, and what it puts on the plot's scales. Owned by the UI thread. */
final class Shown {
    private static final int MOST_CATEGORIES = 10_000;
    private static final List<String> POSITIONS = List.of("x", "x1", "x2", "y", "y1", "y2");

    private final Drawing drawing;
    private final PlotSpec plot;
    private final Rows rows;
    private final Rows drawn;
    private final Optional<Rows> total;
    private final Optional<Rows> first;
    private final Map<String, Bands> bands = new HashMap<>();
    private final Map<Aesthetic, Optional<Usage>> usages = new EnumMap<>(Aesthetic.class);
    private final Map<Direction, Optional<Encoding>> encodings = new EnumMap<>(Direction.class);
    private final Map<Direction, Optional<Encoding>> encodingsWithTotal = new EnumMap<>(Direction.class);
    private Optional<String> failure = Optional.empty();
    private final long leftOut;

    /**
     * @param total the answer with no filter, or at least its categories
     * @param first the first answer, which orders the categories of a fixed scale
     */
    Shown(Drawing drawing, PlotSpec plot, Rows rows, Optional<Rows> total, Optional<Rows> first) {
        this.drawing = drawing;
        this.plot = plot;
        this.rows = rows;
        this.total = total;
        this.first = first;
        this.drawn = drawing.glyph().arrange(rows);
        for (Direction direction : Direction.values()) {
            AxisSpec axis = plot.axis(direction);
            // Two numbers in descending order have reversed the axis already.
            findBands(direction.id(), namesAlong(direction), axis.isFixed())
                    .map(own -> axis.listed().map(own::listed).orElse(own))
                    .map(own -> axis.domain().isPresent()
                            ? own.ordered(
                                    own.categories().stream()
                                            .sorted(Category.order(true))
                                            .toList(),
                                    Bands.Order.CLOSED)
                            : own)
                    .ifPresent(own -> bands.put(direction.id(), own));
        }
        Stream.of(Aesthetic.values()).forEach(aesthetic -> usages.put(aesthetic, findUsage(aesthetic)));
        this.leftOut = rows.leftOut()
                + (drawing.source().keepsCount()
                        ? rows.weightOf(lacksPlace(Direction.X).or(lacksPlace(Direction.Y)))
                        : 0);
    }

    /** In the order in which they are drawn. */
    Rows drawn() {
        return drawn;
    }

    Optional<Rows> total() {
        return total;
    }

    MarkStatus status() {
        return failure.<MarkStatus>map(MarkStatus.Failed::new).orElse(new MarkStatus.Ready(leftOut));
    }

    Optional<Usage> usage(Aesthetic aesthetic) {
        return usages.getOrDefault(aesthetic, Optional.empty());
    }

    /** {@code withTotal} makes room for the bars of all rows too. */
    Optional<Encoding> encoding(Direction direction, boolean withTotal) {
        return (withTotal ? encodingsWithTotal : encodings)
                .computeIfAbsent(direction, unused -> findEncoding(direction, withTotal));
    }

    private Optional<Encoding> findEncoding(Direction direction, boolean withTotal) {
        return drawing.source()
                .axis(direction)
                .or(() -> namesAlong(direction).stream()
                        .findFirst()
                        .map(drawing.source().outputs()::channel)
                        .map(channel -> {
                            Bands own = bands.get(direction.id());
                            if (own != null) {
                                return new Encoding(
                                        channel.field().label(),
                                        channel.key(),
                                        own.extent(),
                                        false,
                                        Optional.empty(),
                                        own);
                            }
                            boolean isBar = drawing.stacking()
                                    .filter(stacks -> stacks.growth() == direction)
                                    .isPresent();
                            Extent extent = extent(rows, direction)
                                    .union(total.filter(unused -> withTotal)
                                            .map(all -> extent(all, direction))
                                            .orElse(Extent.NONE));
                            boolean isCount = channel.isCount()
                                    && drawing.stacking()
                                            .filter(stacks -> !stacks.offset().isEmpty())
                                            .isEmpty();
                            boolean roams = channel.level() != Channel.Level.AGGREGATE
                                    && !isBar
                                    && !channel.field().label().isEmpty();
                            return new Encoding(
                                    channel.field().label(),
                                    channel.key(),
                                    isBar ? forBars(extent, direction, isCount) : extent,
                                    isCount,
                                    roams ? Optional.of(Roaming.ANYWHERE) : Optional.empty(),
                                    channel.notation());
                        }));
    }

    /** Groups come in the order of their bands, and one that has no band is left out. */
    void write(Mark.ValueSink sink) {
        List<String> names = Stream.concat(
                        Stream.concat(POSITIONS.stream(), Stream.of("value")).filter(rows::has), rows.names().stream())
                .distinct()
                .filter(name -> !name.startsWith("_")
                        && !name.equals("filter")
                        && !drawing.source().repeats().contains(name))
                .toList();
        Rows placed = rows;
        List<String> banded = Stream.of("x", "y")
                .filter(name -> drawing.source().isGrouped() && bands.containsKey(name) && rows.has(name))
                .toList();
        for (String name : banded) {
            Column positions = placed.column(name).among(Objects.requireNonNull(bands.get(name)));
            placed = placed.with(name, positions).where(row -> !Double.isNaN(positions.at(row)));
        }
        Rows printed = banded.isEmpty() ? placed : placed.sorted(placed.order(banded));
        List<Column> columns = names.stream().map(printed::column).toList();
        sink.header(
                names.stream()
                        .map(name -> name.replaceFirst("^" + Channels.EXTRA, ""))
                        .toList(),
                columns.stream().map(Column::notation).toList());
        printed.all()
                .forEach(row -> sink.row(
                        columns.stream().mapToDouble(column -> column.at(row)).toArray()));
    }

    private List<String> namesAlong(Direction direction) {
        return POSITIONS.stream()
                .filter(name -> name.startsWith(direction.id())
                        && drawing.source().outputs().channels().containsKey(name))
                .toList();
    }

    private Extent extent(Rows some, Direction direction) {
        String prefix = some.has("_" + direction.id() + 1) ? "_" : "";
        boolean isLog = plot.axis(direction).transform() instanceof Transform.Log;
        return POSITIONS.stream()
                .filter(name -> name.startsWith(direction.id()))
                .flatMap(name -> some.find(prefix + name).stream())
                .map(column -> isLog && column.extent().lo() <= 0
                        ? Extent.of(column.stream().filter(value -> value > 0))
                        : column.extent())
                .reduce(Extent.NONE, Extent::union);
    }

    /** A log axis has no zero, and starts at a half or less so that a count of one shows. */
    private Extent forBars(Extent values, Direction direction, boolean isCount) {
        if (plot.axis(direction).transform() instanceof Transform.Log) {
            return values.isEmpty() ? values : new Extent(Math.min(0.5, values.lo() / 2), Math.max(1, values.hi()));
        }
        return values.isEmpty() || values.span() > 0
                ? values.union(isCount && !values.isEmpty() ? new Extent(0, 1) : Extent.NONE)
                : values.union(new Extent(0, 1));
    }

    private Optional<Bands> findBands(String scale, List<String> channels, boolean isFixed) {
        List<String> names = channels.stream()
                .filter(name -> drawing.source().outputs().channel(name).isCategorical())
                .toList();
        return names.stream().findFirst().map(name -> {
            Channel channel = drawing.source().outputs().channel(name);
            Bands all = Stream.concat(total.stream(), Stream.of(rows))
                    .flatMap(some -> names.stream().flatMap(each -> some.find(each).stream()))
                    .flatMap(column -> column.bands().stream())
                    .reduce(Bands::union)
                    .orElse((Bands) channel.notation());
            Bands sorted = Optional.ofNullable(drawing.ordering().domains().get(scale))
                    .map(sort -> sort.apply(
                            all,
                            name,
                            Stream.concat(Stream.of(isFixed ? first.orElse(rows) : rows), total.stream())
                                    .toList()))
                    .orElse(all);
            if (sorted.categories().size() <= MOST_CATEGORIES) {
                return sorted;
            }
            failure = Optional.of(channel.field().label() + " has "
                    + Figures.count(sorted.categories().size()) + " values, and an axis or a key can show "
                    + Figures.count(MOST_CATEGORIES));
            return (Bands) channel.notation();
        });
    }

    private Optional<Usage> findUsage(Aesthetic aesthetic) {
        Outputs outputs = drawing.source().outputs();
        List<String> names = aesthetic.channels().stream()
                .filter(outputs.channels()::containsKey)
                .toList();
        Optional<Bands> categories =
                findBands(aesthetic.id(), names, plot.scale(aesthetic).isFixed());
        return names.stream()
                .map(name -> {
                    Channel channel = outputs.channel(name);
                    return new Usage(
                            channel.field().label(),
                            channel.key(),
                            channel.isCategorical() ? categories.orElseThrow() : channel.notation(),
                            channel.isCategorical()
                                    ? List.of()
                                    : rows.find(name).map(Column::asGrids).orElse(List.of()),
                            channel.isCount(),
                            drawing.largestRadius(),
                            !drawing.style().ink().hasFill());
                })
                .reduce(Usage::with);
    }

    /** An aggregate that is NULL or off the axis leaves out no rows. */
    private IntPredicate lacksPlace(Direction direction) {
        Optional<Column> positions = rows.find(direction.id())
                .filter(unused ->
                        drawing.source().outputs().channel(direction.id()).level() == Channel.Level.ROW);
        Bands own = bands.get(direction.id());
        AxisSpec axis = plot.axis(direction);
        boolean isBar = drawing.stacking()
                .filter(stacks -> stacks.growth() == direction)
                .isPresent();
        Extent domain = axis.domain()
                .filter(unused -> own == null && !isBar)
                .orElse(new Extent(
                        own == null && axis.transform() instanceof Transform.Log
                                ? Double.MIN_VALUE
                                : Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY));
        return positions
                .map(column -> own == null ? column : column.among(own))
                .<IntPredicate>map(column -> row -> !domain.contains(column.at(row)))
                .orElse(row -> false);
    }
}

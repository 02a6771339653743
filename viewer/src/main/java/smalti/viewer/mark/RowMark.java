package smalti.viewer.mark;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.glrender.layer.Layer;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.channel.Outputs;
import smalti.viewer.glyph.Placed;
import smalti.viewer.glyph.Tip;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Datum;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.Usage;
import smalti.viewer.reduce.PlainSource;
import smalti.viewer.reduce.RowSource;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/** A mark that asks a source for rows, and draws each with a glyph. Owned by the UI thread. */
final class RowMark implements Mark {
    private static final double TOTAL_STRENGTH = 0.22;

    /** How far from a row the pointer still picks it, in layout pixels. */
    private static final double REACH = 40;

    private record Spot(PlotFrame.Facet facet, boolean isTotal) {}

    private final Drawing drawing;
    private final PlotSpec plot;
    private final Supply<Rows> selected;
    private final Optional<Supply<Rows>> total;
    private final RowSource categories;
    private final Map<Spot, Placed> placed = new HashMap<>();

    /** Set on the coordinator's thread. Kept only where it orders categories. */
    private volatile Optional<Rows> first = Optional.empty();

    private List<Optional<Rows>> shownFor = List.of();
    private @Nullable Shown shown;

    RowMark(Drawing drawing, MarkContext context) {
        this.drawing = drawing;
        this.plot = context.plot();
        this.selected = context.wiring().filtered();
        this.categories = new PlainSource(context, drawing.scaledCategories().counted(), Map.of(), List.of());
        this.total = context.wiring().isFiltered()
                        && (drawing.hasTotals()
                                || !drawing.scaledCategories().channels().isEmpty())
                ? Optional.of(context.wiring().unfiltered(selected))
                : Optional.empty();
        selected.onData((rows, isWhole) -> {
            if (isWhole && first.isEmpty() && !drawing.ordering().domains().isEmpty()) {
                first = Optional.of(rows);
            }
        });
    }

    @Override
    public Optional<Identity> client() {
        return Optional.of(selected.identity());
    }

    @Override
    public Optional<Encoding> encoding(Direction direction, Look look) {
        return shown().encoding(direction, showsTotals(look));
    }

    @Override
    public Optional<Usage> usage(Aesthetic aesthetic) {
        return shown().usage(aesthetic);
    }

    @Override
    public Optional<Field> field(String channel) {
        return channel(channel).map(drawing.source().outputs()::channel).flatMap(Channel::key);
    }

    @Override
    public void request(PlotFrame frame) {
        selected.ask(drawing.source().question(frame));
        total.ifPresent(all -> all.ask(
                drawing.source().total(frame).or(() -> categories.total(frame)).orElseThrow()));
    }

    @Override
    public MarkStatus status() {
        return Stream.concat(total.stream(), Stream.of(selected))
                .map(supply -> supply.status(rows -> 0))
                .filter(status -> !(status instanceof MarkStatus.Ready))
                .findFirst()
                .orElseGet(() -> shown().status());
    }

    @Override
    public List<Layer> layers(PlotFrame frame, Look look, double scale) {
        return isDrawn() ? drawing.glyph().layers(place(frame, look.theme(), false), scale) : List.of();
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        if (isDrawn()) {
            if (showsTotals(look) && shown().total().isPresent()) {
                paint(pen, place(frame, look.theme(), true));
            }
            paint(pen, place(frame, look.theme(), false));
        }
    }

    @Override
    public boolean followsPointer() {
        return drawing.tip().isPresent()
                || !drawing.ordering().pointerDirections().isEmpty();
    }

    @Override
    public void paintHover(Pen pen, PlotFrame frame, Point2D pointer) {
        if (!followsPointer() || selected.data().isEmpty()) {
            return;
        }
        Placed all = place(frame, pen.theme(), false);
        List<Direction> directions = drawing.ordering().pointerDirections();
        if (!directions.isEmpty()) {
            all.nearest(pointer, directions, REACH)
                    .ifPresent(row -> paint(
                            pen,
                            new Placed(
                                    all.rows().take(new int[] {row}), frame, plot, drawing.style(), pen.theme(), 1)));
        }
        drawing.tip().ifPresent(tip -> {
            OptionalInt under = drawing.glyph().at(all, pointer);
            (under.isPresent() ? under : all.nearest(pointer, tip.directions(), REACH))
                    .ifPresent(row -> Tip.paint(
                            pen,
                            frame.bounds(),
                            new Point2D.Double(all.points(Direction.X)[row], all.points(Direction.Y)[row]),
                            tip.lines(drawing.source().outputs(), all.rows(), row)));
        });
    }

    @Override
    public Optional<Datum> at(PlotFrame frame, Point2D point) {
        return datum(frame, all -> drawing.glyph().at(all, point));
    }

    @Override
    public Optional<Datum> nearest(PlotFrame frame, Point2D point, List<Direction> directions, double reach) {
        return datum(frame, all -> all.nearest(point, directions, reach));
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        if (!isDrawn()) {
            return Optional.empty();
        }
        Placed own = place(frame, lastTheme(frame), false);
        if (drawing.hasTotals()) {
            return BarReading.at(
                    drawing, own, shown().total().isPresent() ? place(frame, own.theme(), true) : own, point);
        }
        Outputs others = drawing.source()
                .outputs()
                .only((name, channel) -> !name.matches("[xy]") || channel.key().isEmpty());
        return drawing.glyph().at(own, point).stream()
                .mapToObj(row -> drawing.source()
                        .describe(own.rows(), row)
                        .orElseGet(() -> TipOptions.ALL.lines(others, own.rows(), row).stream()
                                .map(line -> (line.getKey() + " " + line.getValue()).strip())
                                .collect(Collectors.joining(", "))))
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    @Override
    public void writeValues(ValueSink sink) {
        shown().write(sink);
    }

    private boolean isDrawn() {
        return selected.data().isPresent()
                && drawing.ordering().pointerDirections().isEmpty()
                && shown().status() instanceof MarkStatus.Ready;
    }

    private boolean showsTotals(Look look) {
        return look.showsTotals() && drawing.hasTotals();
    }

    /** The name that the mark's rows have for a channel that an interactor names. */
    private Optional<String> channel(String name) {
        Stream<String> names = name.equals("color")
                ? Aesthetic.COLOR.channels().stream()
                : name.equals("z")
                        ? Stream.of("z", "fill", "stroke")
                        : Stream.of(name, name + 1, Channels.EXTRA + name);
        return names.filter(drawing.source().outputs().channels()::containsKey).findFirst();
    }

    private Optional<Datum> datum(PlotFrame frame, Function<Placed, OptionalInt> finder) {
        return selected.data()
                .map(unused -> place(frame, lastTheme(frame), false))
                .flatMap(all -> finder.apply(all).stream()
                        .<Datum>mapToObj(row -> name -> channel(name)
                                .flatMap(all.rows()::find)
                                .orElseThrow(() -> new SmaltiException(
                                        "the mark's " + name + " is a range, of which no one value can be picked"))
                                .category(row))
                        .findFirst());
    }

    private void paint(Pen pen, Placed rows) {
        Rectangle box = new Rectangle(rows.frame().inner());
        boolean isCut = drawing.clips() || rows.frame().motion() != PlotFrame.Motion.HOME;
        // A line or a marker on the frame's very edge is still whole.
        box.grow(isCut ? 0 : 3, isCut ? 0 : 3);
        pen.clipped(
                isCut || drawing.glyph().isClipped() ? box : rows.frame().bounds(),
                () -> drawing.glyph().paint(pen, rows));
    }

    private Theme lastTheme(PlotFrame frame) {
        return Optional.ofNullable(placed.get(new Spot(frame.facet(), false)))
                .map(Placed::theme)
                .orElse(Theme.LIGHT);
    }

    private Placed place(PlotFrame frame, Theme theme, boolean isTotal) {
        Rows rows = isTotal ? shown().total().orElseThrow() : shown().drawn();
        return placed.compute(
                new Spot(frame.facet(), isTotal),
                (spot, known) -> known != null
                                && known.rows().equals(rows)
                                && known.frame().equals(frame)
                                && known.theme().equals(theme)
                        ? known
                        : new Placed(rows, frame, plot, drawing.style(), theme, isTotal ? TOTAL_STRENGTH : 1));
    }

    /** The status may be asked for on any thread. */
    private synchronized Shown shown() {
        List<Optional<Rows>> now = List.of(selected.data(), total.flatMap(Supply::data), first);
        if (shown == null || !now.equals(shownFor)) {
            Optional<Rows> all = shown != null && now.get(1).equals(shownFor.get(1))
                    ? shown.total()
                    : now.get(1).map(answer -> drawing.source().isGrouped() ? drawing.rows(answer) : answer);
            shown = new Shown(
                    drawing,
                    plot,
                    now.get(0).map(drawing::rows).orElse(Rows.of(0)),
                    all,
                    now.get(2).map(drawing::rows));
            shownFor = now;
        }
        return shown;
    }
}

package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.Layer;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Scale;
import smalti.viewer.geo.Chart;
import smalti.viewer.geo.Globe;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.PlotSpec;

/** One plot of an open dashboard. Owned by the UI thread. */
public final class Plot {
    private static final Extent NO_DATA = new Extent(1, 10);
    private static final PlotFrame.Facet FIRST = new PlotFrame.Facet(0, 0);

    private final List<Mark> marks;
    private final Optional<Chart> chart;
    private final Domains domains;
    private final Navigator navigator;
    private final List<Interactor> interactors = new ArrayList<>();

    /** Also read by the thread that follows the params. */
    private volatile PlotSpec spec;

    private Rectangle bounds;
    private Dimension anchor;
    private Look look;
    private Optional<Point2D> pointer = Optional.empty();
    private List<Object> requested = List.of();
    private double density = 1;
    private boolean isMoving;
    private boolean hasLegend;

    /** {@code chart} is present for a map. */
    public Plot(PlotSpec spec, Optional<Chart> chart, List<Mark> marks) {
        this.spec = spec;
        this.chart = chart;
        this.marks = List.copyOf(marks);
        this.domains = new Domains(this.marks);
        this.look = Look.of(spec.color());
        this.bounds = new Rectangle(spec.width(), spec.height());
        this.navigator = new Navigator(this::spec, this::encoding);
        domains.requireAgreement(spec, look);
        this.anchor = whole().getSize();
    }

    public PlotSpec spec() {
        return spec;
    }

    /** Those that have data, which a frame or a grid has not. */
    public List<Mark> dataMarks() {
        return IntStream.range(0, marks.size())
                .filter(index -> spec.marks().get(index).data().isPresent())
                .mapToObj(marks::get)
                .toList();
    }

    /** Of each mark, and of the plot itself if it cannot be drawn. */
    public List<MarkStatus> statuses() {
        Stream<MarkStatus> own = facets().all().isEmpty()
                ? Stream.of(new MarkStatus.Failed("a plot can have at most " + Figures.count(Facets.MOST) + " facets"))
                : Stream.empty();
        return Stream.concat(own, marks.stream().map(Mark::status)).toList();
    }

    /** Tells it that a legend explains its colours, so that it needs no key of its own. */
    public void leaveKeyToLegend() {
        hasLegend = true;
    }

    public List<Mark> marks() {
        return marks;
    }

    public Optional<Chart> chart() {
        return chart;
    }

    /** Present for a map whose axes are not longitude and latitude themselves. */
    public Optional<Globe> globe() {
        return chart.filter(Globe.class::isInstance).map(Globe.class::cast);
    }

    public Navigator navigator() {
        return navigator;
    }

    public List<Interactor> interactors() {
        return Collections.unmodifiableList(interactors);
    }

    public void add(Interactor interactor) {
        interactors.add(interactor);
    }

    public Look look() {
        return look;
    }

    public void setLook(Look next) {
        look = next;
    }

    /** Takes effect on the picture at once. The data follows with {@link #request}. */
    public void setBounds(Rectangle next) {
        bounds = new Rectangle(next);
    }

    /** Makes the present size the one that rasters are cut for, in place of the specification's. */
    public void anchorHere() {
        anchor = whole().getSize();
    }

    /** Tells it how many device pixels there are to a layout pixel, for which lines are reduced. */
    public void setDensity(double next) {
        density = next;
    }

    /** While a view is moving its colours hold still. */
    public void setMoving(boolean next) {
        isMoving = next;
    }

    /** Returns whether the picture changes with it. */
    public boolean setPointer(Optional<Point2D> next) {
        boolean changes = !next.equals(pointer) && marks.stream().anyMatch(Mark::followsPointer);
        pointer = next;
        return changes;
    }

    /** Asks for the data that suits the present size and view. */
    public void request() {
        PlotFrame frame = frame();
        requested = footing(frame);
        marks.forEach(mark -> mark.request(frame));
    }

    /** Whether its data has moved its axes since it last asked, so that a mark which bins by pixel must ask again. */
    public boolean hasMoved() {
        PlotFrame frame = frame();
        return !requested.isEmpty() && !requested.equals(footing(frame));
    }

    /** Puts in effect what its attributes say for other values of the params. To be called within {@link #change}. */
    public void follow(PlotSpec next) {
        look = next.color().equals(spec.color()) ? look : look.withColor(next.color());
        boolean keepsView = Stream.of(Direction.values())
                .allMatch(direction -> next.axis(direction)
                                .transform()
                                .equals(spec.axis(direction).transform())
                        && next.axis(direction)
                                .domain()
                                .equals(spec.axis(direction).domain()));
        spec = next;
        if (!keepsView) {
            navigator.reset();
        }
    }

    /** Takes a step of {@link Mark#refit}. A selection on a field that it replaces is cleared. */
    public void change(Runnable step) {
        Map<Direction, Optional<Field>> before =
                Map.of(Direction.X, field(Direction.X), Direction.Y, field(Direction.Y));
        step.run();
        domains.requireAgreement(spec, look);
        before.forEach((direction, old) -> {
            if (!old.equals(field(direction))) {
                interactors.forEach(interactor -> interactor.fieldChanged(direction));
                if (old.map(Field::label).equals(field(direction).map(Field::label))) {
                    navigator.announce(direction);
                } else {
                    navigator.reset();
                }
            }
        });
    }

    /** Takes over the look, the view and the selections of the plot that this one replaces, as far as they still apply. */
    public void adopt(Plot earlier) {
        look = spec.color().equals(earlier.spec.color()) ? earlier.look : earlier.look.withColor(spec.color());
        for (Direction direction : Direction.values()) {
            if (field(direction).equals(earlier.field(direction))
                    && spec.axis(direction)
                            .transform()
                            .equals(earlier.spec.axis(direction).transform())) {
                navigator.adopt(direction, earlier.navigator);
            }
        }
        domains.adopt(earlier.domains);
        interactors.forEach(interactor -> earlier.interactors.forEach(interactor::adopt));
    }

    /** What the first mark shows along a direction, with a home that has room for all marks. */
    public Optional<Encoding> encoding(Direction direction) {
        return domains.encoding(direction, spec, look);
    }

    /** That of its first facet, if it has facets. */
    public PlotFrame frame() {
        return frame(whole(), FIRST);
    }

    /** That of the facet nearest to a point. */
    public PlotFrame frameAt(Point2D point) {
        return frames().stream()
                .min(Comparator.comparingDouble(frame ->
                        point.distance(frame.inner().getCenterX(), frame.inner().getCenterY())))
                .orElseGet(this::frame);
    }

    public Scales scales() {
        return domains.scales(spec, look);
    }

    /** The box around the data of all its facets. */
    public Rectangle whole() {
        Rectangle inner = Margins.within(bounds, spec, notation(Direction.X), notation(Direction.Y), facets());
        if (chart.isEmpty() && spec.aspectRatio().isEmpty() && marks.stream().noneMatch(Mark::keepsAspect)) {
            return inner;
        }
        ToDoubleFunction<Direction> span = direction -> facets().count(direction)
                * home(direction).map(spec.axis(direction).transform()::apply).span();
        return Margins.shaped(
                inner,
                span.applyAsDouble(Direction.X)
                        / span.applyAsDouble(Direction.Y)
                        * spec.aspectRatio().orElse(1));
    }

    public List<Layer> layers(double scale) {
        List<Layer> layers = new ArrayList<>();
        frames().forEach(frame -> marks.forEach(mark -> layers.addAll(mark.layers(frame, look, scale))));
        if (!backdrop().equals(look.theme().paper())) {
            frames().forEach(frame -> layers.add(
                    0, new FillLayer(frame.innerOnSurface(scale), backdrop().getRGB())));
        }
        return layers;
    }

    /** Paints what goes on top of the {@link #layers} of the same frame. */
    public void paint(Pen pen) {
        List<PlotFrame> frames = frames();
        new PlotPainter(pen, this, frames.isEmpty() ? List.of(frame()) : frames, whole())
                .paint(backdrop(), hasLegend, pointer);
    }

    /** The coordinates of a point and the values there, in words. */
    public String read(Point2D point) {
        PlotFrame frame = frameAt(point);
        List<String> parts = new ArrayList<>(chart.map(map -> new MapWindow(map, frame).describe(point))
                .orElseGet(() -> Stream.of(Direction.values())
                        .flatMap(direction -> field(direction)
                                .map(field -> field.label() + " "
                                        + frame.scale(direction).describe(direction.pick(point.getX(), point.getY())))
                                .stream())
                        .toList()));
        marks.forEach(mark -> mark.read(frame, point).ifPresent(parts::add));
        return String.join(Figures.SEPARATOR, parts);
    }

    public Optional<ColorKey> colors() {
        return marks.stream().flatMap(mark -> mark.colors().stream()).findFirst();
    }

    private Optional<Field> field(Direction direction) {
        return encoding(direction).flatMap(Encoding::field);
    }

    private Notation notation(Direction direction) {
        return encoding(direction).map(Encoding::notation).orElse(Notation.plain());
    }

    private Color backdrop() {
        return colors().isPresent() ? Palette.of(look).backdrop() : look.theme().paper();
    }

    private static List<Object> footing(PlotFrame frame) {
        return List.of(frame.x().domain(), frame.y().domain(), frame.anchor(), frame.density());
    }

    private Facets facets() {
        return new Facets(spec, scales());
    }

    private List<PlotFrame> frames() {
        Rectangle whole = whole();
        return facets().all().stream().map(facet -> frame(whole, facet)).toList();
    }

    private PlotFrame frame(Rectangle whole, PlotFrame.Facet facet) {
        Facets facets = facets();
        Rectangle inner = facets.box(whole, facet);
        return new PlotFrame(
                bounds,
                inner,
                scale(Direction.X, inner.getMinX(), inner.getMaxX()),
                scale(Direction.Y, inner.getMinY(), inner.getMaxY()),
                facets.box(new Rectangle(anchor), FIRST).getSize(),
                Stream.of(Direction.values())
                        .filter(direction -> encoding(direction)
                                .filter(shown ->
                                        shown.isCount() && shown.field().isPresent())
                                .isPresent())
                        .collect(Collectors.toSet()),
                navigator.isHome() ? PlotFrame.Motion.HOME : isMoving ? PlotFrame.Motion.MOVING : PlotFrame.Motion.AWAY,
                facets.scales(),
                facet,
                density);
    }

    private Extent home(Direction direction) {
        return encoding(direction).map(Encoding::extent).orElse(NO_DATA);
    }

    /** Between two pixels, the lesser first. */
    private Scale scale(Direction direction, double from, double to) {
        AxisSpec axis = spec.axis(direction);
        Extent domain = navigator.shown(direction).orElseGet(() -> home(direction));
        Notation notation = notation(direction);
        double before = from + axis.fit().insetBefore();
        double after = Math.max(before + 1, to - axis.fit().insetAfter());
        // Numbers grow upwards, and categories are read from the top down.
        return axis.isReversed() != (direction == Direction.Y && !(notation instanceof Bands))
                ? new Scale(axis.transform(), domain, after, before, notation)
                : new Scale(axis.transform(), domain, before, after, notation);
    }
}

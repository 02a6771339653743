package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.scale.Transform;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.Layer;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Scale;
import smalti.viewer.geo.Chart;
import smalti.viewer.geo.Globe;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.PlotSpec;

/** One plot of an open dashboard. Owned by the UI thread. */
public final class Plot {
    private static final Extent NO_DATA = new Extent(1, 10);

    private final PlotSpec spec;
    private final List<Mark> marks;
    private final Optional<Chart> chart;
    private final Navigator navigator;
    private final List<Interactor> interactors = new ArrayList<>();
    private Rectangle bounds;
    private Dimension anchor;
    private Look look;
    private Optional<Point2D> pointer = Optional.empty();
    private boolean isMoving;

    /** {@code chart} is present for a map. */
    public Plot(PlotSpec spec, Optional<Chart> chart, List<Mark> marks) {
        this.spec = spec;
        this.chart = chart;
        this.marks = List.copyOf(marks);
        this.look = Look.of(spec.color());
        this.bounds = new Rectangle(spec.width(), spec.height());
        this.navigator = new Navigator(spec, this::encoding);
        this.anchor = inner().getSize();
        requireOneNotation();
    }

    public PlotSpec spec() {
        return spec;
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
        anchor = inner().getSize();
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
        marks.forEach(mark -> mark.request(frame));
    }

    /** Takes a step of {@link Mark#refit}. A selection on a field that it replaces is cleared. */
    public void change(Runnable step) {
        Map<Direction, Optional<Field>> before =
                Map.of(Direction.X, field(Direction.X), Direction.Y, field(Direction.Y));
        step.run();
        requireOneNotation();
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
        interactors.forEach(interactor -> earlier.interactors.forEach(interactor::adopt));
    }

    /** What the first mark shows along a direction, with a home that has room for all marks. */
    public Optional<Encoding> encoding(Direction direction) {
        return marks.stream().map(mark -> mark.encoding(direction, look)).reduce(Encoding::with);
    }

    public PlotFrame frame() {
        Rectangle inner = inner();
        return new PlotFrame(
                bounds,
                inner,
                scale(Direction.X, inner.getMinX(), inner.getMaxX()),
                scale(Direction.Y, inner.getMaxY(), inner.getMinY()),
                anchor,
                Stream.of(Direction.values())
                        .filter(direction -> encoding(direction)
                                .filter(shown ->
                                        shown.isCount() && shown.field().isPresent())
                                .isPresent())
                        .collect(Collectors.toSet()),
                navigator.isHome()
                        ? PlotFrame.Motion.HOME
                        : isMoving ? PlotFrame.Motion.MOVING : PlotFrame.Motion.AWAY);
    }

    public List<Layer> layers(double scale) {
        PlotFrame frame = frame();
        List<Layer> layers = new ArrayList<>();
        marks.forEach(mark -> layers.addAll(mark.layers(frame, look, scale)));
        if (!backdrop().equals(look.theme().paper())) {
            layers.add(0, new FillLayer(frame.innerOnSurface(scale), backdrop().getRGB()));
        }
        return layers;
    }

    /** Paints what goes on top of the {@link #layers} of the same frame. */
    public void paint(Pen pen) {
        PlotFrame frame = frame();
        Optional<ColorKey> key = colors();
        Optional<Graticule> graticule = chart.map(map -> new Graticule(new MapWindow(map, frame)));
        Axes axes = new Axes(pen, frame, spec, this::encoding, graticule);
        axes.paintGrid(key.isPresent());
        pen.clipped(
                frame.inner(),
                () -> marks.forEach(mark -> {
                    mark.paint(pen, frame, look);
                    pointer.ifPresent(point -> mark.paintHover(pen, frame, point));
                }));
        graticule.ifPresent(lines -> pen.clipped(frame.inner(), () -> lines.paint(pen, backdrop())));
        pen.clipped(frame.bounds(), () -> {
            Axes.FreeRoom room = axes.paintAxes();
            boolean isOnDark =
                    Theme.brightness(backdrop()) < 0.5 && look.color().scale().type() != ColorScaleType.DIVERGING;
            interactors.forEach(interactor -> interactor.paint(pen, frame, isOnDark));
            key.ifPresent(shown ->
                    new ColorBar(pen, shown, look.color().label().orElse(shown.label())).paint(frame, room.above()));
            Notes.paintStatus(
                    pen, frame, room.below(), marks.stream().map(Mark::status).toList());
        });
    }

    /** The coordinates of a point and the values there, in words. */
    public String read(Point2D point) {
        PlotFrame frame = frame();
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

    private void requireOneNotation() {
        for (Direction direction : Direction.values()) {
            Notation first = notation(direction);
            if (marks.stream()
                    .anyMatch(mark -> mark.encoding(direction, look).notation().getClass() != first.getClass())) {
                throw spec.place().error("the marks mix numbers, times or categories along " + direction.id());
            }
            AxisSpec axis = spec.axis(direction);
            boolean isPlain = first.equals(Notation.plain());
            if (isPlain && axis.domain().isEmpty() && axis.listed().isPresent()) {
                throw axis.listed().get().expected("a list of two numbers");
            }
            if (!isPlain && (axis.format().isPresent() || !axis.transform().equals(Transform.LINEAR))) {
                throw spec.place()
                        .error("times and categories take no " + direction.id() + "Scale or " + direction.id()
                                + "TickFormat");
            }
        }
    }

    private Color backdrop() {
        return colors().isPresent() ? Palette.of(look).backdrop() : look.theme().paper();
    }

    private Rectangle inner() {
        PlotSpec.Margins margins = Axes.margins(spec, bounds, notation(Direction.X), notation(Direction.Y));
        Rectangle inner = new Rectangle(
                bounds.x + margins.left(),
                bounds.y + margins.top(),
                Math.max(1, bounds.width - margins.left() - margins.right()),
                Math.max(1, bounds.height - margins.top() - margins.bottom()));
        if (chart.isPresent() || marks.stream().anyMatch(Mark::keepsAspect)) {
            double ratio = home(Direction.X).span()
                    / home(Direction.Y).map(spec.y().transform()::apply).span();
            int width = (int) Math.max(1, Math.min(inner.width, Math.round(inner.height * ratio)));
            int height = (int) Math.max(1, Math.min(inner.height, Math.round(inner.width / ratio)));
            return new Rectangle(
                    inner.x + (inner.width - width) / 2, inner.y + (inner.height - height) / 2, width, height);
        }
        return inner;
    }

    private Extent home(Direction direction) {
        return encoding(direction)
                .map(Encoding::extent)
                .or(spec.axis(direction)::domain)
                .orElse(NO_DATA);
    }

    private Scale scale(Direction direction, double start, double end) {
        AxisSpec axis = spec.axis(direction);
        Extent domain = navigator.shown(direction).orElseGet(() -> home(direction));
        Notation notation = notation(direction);
        // Categories are read from the top down.
        return axis.isReversed() != (direction == Direction.Y && notation instanceof Bands)
                ? new Scale(axis.transform(), domain, end, start, notation)
                : new Scale(axis.transform(), domain, start, end, notation);
    }
}

package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smalti.glrender.color.ColorMap;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.Layer;
import smalti.viewer.axis.Scale;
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
    private final List<Interactor> interactors;
    private Rectangle bounds;
    private Look look;

    public Plot(PlotSpec spec, List<Mark> marks, List<Interactor> interactors, Look look) {
        this.spec = spec;
        this.marks = List.copyOf(marks);
        this.interactors = List.copyOf(interactors);
        this.bounds = new Rectangle(spec.width(), spec.height());
        this.look = look;
    }

    public PlotSpec spec() {
        return spec;
    }

    public List<Mark> marks() {
        return marks;
    }

    public List<Interactor> interactors() {
        return interactors;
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

    /** Asks for the data that suits the present size. */
    public void request() {
        PlotFrame frame = frame();
        marks.forEach(mark -> mark.request(frame));
    }

    public PlotFrame frame() {
        PlotSpec.Margins margins = spec.margins();
        Rectangle inner = new Rectangle(
                bounds.x + margins.left(),
                bounds.y + margins.top(),
                Math.max(1, bounds.width - margins.left() - margins.right()),
                Math.max(1, bounds.height - margins.top() - margins.bottom()));
        return new PlotFrame(
                bounds,
                inner,
                scale(Direction.X, inner.getMinX(), inner.getMaxX()),
                scale(Direction.Y, inner.getMaxY(), inner.getMinY()));
    }

    public List<Layer> layers(double scale) {
        PlotFrame frame = frame();
        List<Layer> layers = new ArrayList<>();
        marks.forEach(mark -> layers.addAll(mark.layers(frame, look, scale)));
        if (colors().isPresent()) {
            layers.add(0, new FillLayer(frame.innerOnSurface(scale), backdrop().getRGB()));
        }
        return layers;
    }

    /** Paints what goes on top of the {@link #layers} of the same frame. */
    public void paint(Pen pen) {
        PlotFrame frame = frame();
        Optional<ColorMap> colors = colors();
        Axes axes = new Axes(pen, frame, spec, this::encoding);
        axes.paintGrid(colors.isPresent());
        pen.clipped(frame.inner(), () -> marks.forEach(mark -> mark.paint(pen, frame, look)));
        pen.clipped(frame.bounds(), () -> {
            Axes.FreeRoom room = axes.paintAxes();
            interactors.forEach(interactor -> interactor.paint(pen, frame, Theme.brightness(backdrop()) < 0.5));
            colors.ifPresent(
                    map -> new ColorBar(pen, map, look.color().label().orElse("count")).paint(frame, room.above()));
            Notes.paintStatus(
                    pen, frame, room.below(), marks.stream().map(Mark::status).toList());
        });
    }

    /** The coordinates of a point and the values there, in words. */
    public String read(Point2D point) {
        PlotFrame frame = frame();
        List<String> parts = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            double pixel = direction.pick(point.getX(), point.getY());
            encoding(direction)
                    .flatMap(Encoding::column)
                    .ifPresent(column ->
                            parts.add(column + " " + frame.scale(direction).describe(pixel)));
        }
        marks.forEach(mark -> mark.read(frame, point).ifPresent(parts::add));
        return String.join("   ·   ", parts);
    }

    public Optional<ColorMap> colors() {
        return marks.stream().flatMap(mark -> mark.colors().stream()).findFirst();
    }

    private Color backdrop() {
        return colors().isPresent() ? Palette.of(look).backdrop() : look.theme().paper();
    }

    private Optional<Encoding> encoding(Direction direction) {
        return marks.stream().findFirst().map(mark -> mark.encoding(direction, look));
    }

    private Scale scale(Direction direction, double start, double end) {
        AxisSpec axis = spec.axis(direction);
        Extent domain = axis.domain()
                .or(() -> marks.stream()
                        .map(mark -> mark.encoding(direction, look).extent())
                        .reduce(Extent::union))
                .orElse(NO_DATA);
        return axis.isReversed()
                ? new Scale(axis.transform(), domain, end, start)
                : new Scale(axis.transform(), domain, start, end);
    }
}

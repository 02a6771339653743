package smalti.viewer.input;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.InputSpec;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;

/** Mosaic's {@code slider}: a label, a track with its knob, and the value. Owned by the UI thread; points are in layout pixels. */
public final class Slider {
    private static final double GAP = 14;
    private static final double KNOB_RADIUS = 7;
    private static final double READOUT_WIDTH = 76;

    private final String label;
    private final Stops stops;
    private final Target target;
    private Rectangle bounds;

    /** May query a table for its range, so it is never called on the Swing thread. */
    public static Slider create(InputSpec spec, InputContext context) {
        spec.type().oneOf("input", Map.of("slider", true));
        return spec.type().place().blame(() -> new Slider(spec, context));
    }

    private Slider(InputSpec spec, InputContext context) {
        Keys options = new Keys(spec.options());
        this.label = spec.label();
        this.bounds = new Rectangle(spec.width(), spec.height());
        this.stops = Stops.read(options, context);
        this.target = Target.read(options, label, stops, context);
        Optional<Node> value = options.get("value");
        options.finish("slider option");
        value.ifPresent(first -> first.place().check(() -> target.set(stops.value(stops.require(first.number())))));
    }

    public String label() {
        return label;
    }

    public Rectangle bounds() {
        return new Rectangle(bounds);
    }

    public void setBounds(Rectangle next) {
        bounds = new Rectangle(next);
    }

    /** Empty while it selects nothing. */
    public OptionalDouble value() {
        return target.value();
    }

    /** Every value that it can take, in rising order. */
    public DoubleStream stops() {
        return IntStream.rangeClosed(0, stops.count()).mapToDouble(stops::value);
    }

    /** The nearest value that it can take. Throws for one beyond its ends. */
    public double snap(double value) {
        return stops.value(stops.require(value));
    }

    public void set(double value) {
        target.set(snap(value));
    }

    /** Goes as near as it can to where another stands. */
    public void adopt(Slider earlier) {
        earlier.value().ifPresent(value -> target.set(stops.value(stops.nearest(value))));
    }

    /** The pointer has entered it, so a clause may follow. */
    public void activate() {
        target.activate();
    }

    /** Where the knob stands for a value. */
    public Point2D pointOf(double value) {
        return new Point2D.Double(track().toPixelWithin(value), bounds.getCenterY());
    }

    /** Whether a press here takes the knob. */
    public boolean isOnTrack(Point2D point) {
        return bounds.contains(point)
                && point.getX() >= track().start() - KNOB_RADIUS
                && point.getX() <= track().end() + KNOB_RADIUS;
    }

    public void dragTo(Point2D point) {
        double value = stops.value(stops.nearest(track().toValue(point.getX())));
        if (!value().equals(OptionalDouble.of(value))) {
            target.set(value);
        }
    }

    public void paint(Pen pen) {
        Theme theme = pen.theme();
        Scale track = track();
        double middle = bounds.getCenterY();
        double knob = pointOf(value().orElse(track.domain().hi())).getX();
        Color color = value().isPresent() ? theme.accent() : theme.muted();
        pen.text(Fonts.TITLE, theme.ink(), Fonts.fit(Fonts.TITLE, label, labelWidth()), bounds.x + 4, middle);
        pen.fill(theme.rule(), new RoundRectangle2D.Double(track.start(), middle - 2, track.length(), 4, 4, 4));
        if (value().isPresent()) {
            pen.fill(color, new RoundRectangle2D.Double(track.start(), middle - 2, knob - track.start(), 4, 4, 4));
        }
        pen.fill(color, disc(knob, middle, KNOB_RADIUS));
        pen.fill(theme.paper(), disc(knob, middle, KNOB_RADIUS - 2.5));
        String readout = value().isPresent() ? Numbers.exact(value().getAsDouble()) : "not set";
        pen.text(Fonts.TICK, theme.ink(), Fonts.fit(Fonts.TICK, readout, READOUT_WIDTH), track.end() + GAP, middle);
    }

    private double labelWidth() {
        return Math.min(Fonts.width(Fonts.TITLE, label), bounds.width - READOUT_WIDTH - 2 * GAP);
    }

    private Scale track() {
        double start = bounds.x + 4 + labelWidth() + GAP;
        return new Scale(
                Transform.LINEAR,
                new Extent(stops.value(0), stops.value(stops.count())),
                start,
                Math.max(start + 1, bounds.getMaxX() - READOUT_WIDTH - GAP));
    }

    private static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}

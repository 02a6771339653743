package smalti.viewer.input;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.Numbers;

/** Mosaic's {@code slider}: a label, a track with its knob, and the value.  */
public final class Slider extends Control {
    private static final double GAP = 14;
    private static final double KNOB_RADIUS = 7;
    private static final int READOUT_WIDTH = 60;

    private final int length;
    private final Stops stops;
    private final Target target;

    Slider(Keys options, InputContext context) {
        super(context.label(options));
        this.length = options.pixels("width", 160);
        this.stops = Stops.read(options, context);
        this.target = Target.read(options, label(), stops, context);
        options.get("value")
                .ifPresent(first -> first.place().check(() -> target.set(stops.value(stops.require(first.number())))));
    }

    @Override
    public Layout.Box size() {
        return new Layout.Box((int) (labelWidth() + KNOB_RADIUS + length + GAP + READOUT_WIDTH), HEIGHT, false);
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
    private double snap(double value) {
        return stops.value(stops.require(value));
    }

    public void set(double value) {
        target.set(snap(value));
    }

    @Override
    public Optional<String> set(String word) {
        double wanted = Notation.plain().parse(word);
        set(wanted);
        return snap(wanted) == wanted
                ? Optional.empty()
                : Optional.of("the slider " + label() + " snapped to its steps: " + Numbers.exact(snap(wanted)));
    }

    /** Goes as near as it can to where another stands. A param has brought its value with it. */
    @Override
    public void adopt(Control earlier) {
        if (earlier instanceof Slider slider && target instanceof Target.OfSelection) {
            slider.value().ifPresent(value -> target.set(stops.value(stops.nearest(value))));
        }
    }

    @Override
    public void activate() {
        target.activate();
    }

    /** Where the knob stands for a value. */
    public Point2D pointOf(double value) {
        return new Point2D.Double(track().toPixelWithin(value), bounds().getCenterY());
    }

    @Override
    public int cursorAt(Point2D point) {
        return isOnTrack(point) ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    @Override
    public Optional<Interactor.Gesture> press(Point2D point, boolean isAdding, Prompts prompts) {
        if (!isOnTrack(point)) {
            return Optional.empty();
        }
        dragTo(point);
        return Optional.of(this::dragTo);
    }

    private boolean isOnTrack(Point2D point) {
        return bounds().contains(point)
                && point.getX() >= track().start() - KNOB_RADIUS
                && point.getX() <= track().end() + KNOB_RADIUS;
    }

    private void dragTo(Point2D point) {
        double value = stops.value(stops.nearest(track().toValue(point.getX())));
        if (!value().equals(OptionalDouble.of(value))) {
            target.set(value);
        }
    }

    @Override
    public void paint(Pen pen) {
        Theme theme = pen.theme();
        Scale track = track();
        double middle = bounds().getCenterY();
        double knob = pointOf(value().orElse(track.domain().hi())).getX();
        Color color = value().isPresent() ? theme.accent() : theme.muted();
        paintLabel(pen);
        pen.fill(theme.rule(), new RoundRectangle2D.Double(track.start(), middle - 2, track.length(), 4, 4, 4));
        if (value().isPresent()) {
            pen.fill(color, new RoundRectangle2D.Double(track.start(), middle - 2, knob - track.start(), 4, 4, 4));
        }
        pen.fill(color, disc(knob, middle, KNOB_RADIUS));
        pen.fill(theme.paper(), disc(knob, middle, KNOB_RADIUS - 2.5));
        String readout = value().isPresent() ? Numbers.exact(value().getAsDouble()) : "not set";
        pen.text(Fonts.TICK, theme.ink(), Fonts.fit(Fonts.TICK, readout, READOUT_WIDTH), track.end() + GAP, middle);
    }

    private Scale track() {
        double start = bounds().x + labelWidth() + KNOB_RADIUS;
        return new Scale(
                Transform.LINEAR,
                new Extent(stops.value(0), stops.value(stops.count())),
                start,
                Math.max(start + 1, bounds().getMaxX() - READOUT_WIDTH - GAP));
    }

    private static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}

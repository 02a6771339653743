package smalti.viewer.input;

import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import smalti.engine.error.SmaltiException;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Layout;

/** A part of a dashboard that is no plot: an input or a legend. Owned by the UI thread; points are in layout pixels. */
public abstract class Control {
    /** Of a control that is one line. */
    static final int HEIGHT = 34;

    private static final double LONGEST_LABEL = 240;

    private final String label;
    private Rectangle bounds = new Rectangle();

    protected Control(String label) {
        this.label = label;
    }

    /** What the action {@code set} calls it. */
    public final String label() {
        return label;
    }

    public final Rectangle bounds() {
        return new Rectangle(bounds);
    }

    public final void setBounds(Rectangle next) {
        bounds = new Rectangle(next);
    }

    /** The room that it wants for what it shows just now. */
    public abstract Layout.Box size();

    public abstract void paint(Pen pen);

    /** One of {@link Cursor}'s types, which tells what a press here would do. */
    public abstract int cursorAt(Point2D point);

    /** What a drag then does, if anything. */
    public abstract Optional<Interactor.Gesture> press(Point2D point, boolean isAdding, Prompts prompts);

    /** Takes over the state of the control that this one replaces, if that is of its kind. */
    public abstract void adopt(Control earlier);

    /** Asks for the data that it needs, unless it has already. */
    public void request() {}

    public Optional<String> failure() {
        return Optional.empty();
    }

    /** The pointer has entered it, so a clause may follow. */
    public void activate() {}

    /** The pointer is at a point in it with no button held, or has left it. Returns whether its picture changes. */
    public boolean hover(Optional<Point2D> point) {
        return false;
    }

    public void scroll(Direction direction, double notches) {}

    /** Takes a value as a script spells it, or throws. Returns a warning if it took another in its place. */
    public Optional<String> set(String word) {
        throw new SmaltiException(label + " cannot be set");
    }

    /** What it selects, in words, if that goes when brushes are cleared. */
    public Optional<String> describe() {
        return Optional.empty();
    }

    public void clear() {}

    /** With the gap after it. */
    final int labelWidth() {
        return (int) Math.ceil(Math.min(LONGEST_LABEL, Fonts.width(Fonts.TITLE, label))) + (label.isEmpty() ? 4 : 12);
    }

    final void paintLabel(Pen pen) {
        pen.text(
                Fonts.TITLE,
                pen.theme().ink(),
                Fonts.fit(Fonts.TITLE, label, LONGEST_LABEL),
                bounds.x + 4,
                bounds.getCenterY());
    }

    /** The field of a one-line control, after its label. */
    final Rectangle box() {
        return new Rectangle(bounds.x + labelWidth(), bounds.y + 5, bounds.width - labelWidth() - 12, HEIGHT - 10);
    }

    /** Paints the label, and the field with a text in it that leaves {@code spare} pixels free at its right. */
    final void paintField(Pen pen, String text, boolean isSet, double spare) {
        Rectangle box = box();
        Shape field = new RoundRectangle2D.Double(box.x + 0.5, box.y + 0.5, box.width - 1, box.height - 1, 7, 7);
        paintLabel(pen);
        pen.fill(pen.theme().chrome(), field);
        pen.stroke(pen.theme().rule(), field, new BasicStroke(1));
        pen.text(
                Fonts.TICK,
                failure().isPresent()
                        ? pen.theme().warning()
                        : isSet ? pen.theme().ink() : pen.theme().muted(),
                Fonts.fit(Fonts.TICK, failure().orElse(text), box.width - 12 - spare),
                box.x + 8,
                box.getCenterY());
    }

    /** A small triangle that points down, or up for a size below zero. */
    static void paintArrow(Pen pen, double x, double y, double size) {
        Path2D head = new Path2D.Double();
        head.moveTo(x - size, y - size / 2);
        head.lineTo(x + size, y - size / 2);
        head.lineTo(x, y + size / 2 * 1.4);
        pen.fill(pen.theme().muted(), head);
    }
}

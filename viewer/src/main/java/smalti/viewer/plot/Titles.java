package smalti.viewer.plot;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Times;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.AxisGuide;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.PlotSpec;

/** Paints the titles of a plot's axes, and tells what they leave of the top and bottom margins. Lives for one frame. */
final class Titles {
    private static final double LABELS_HEIGHT = 17;
    private static final double LINE_HEIGHT = 11;
    private static final double GAP = 14;

    private final Pen pen;
    private final Rectangle bounds;
    private final Rectangle whole;
    private Rectangle2D above;
    private Rectangle2D below;

    /** {@code whole} is the box around all facets. */
    Titles(Pen pen, PlotSpec spec, PlotFrame frame, Rectangle whole) {
        this.pen = pen;
        this.bounds = frame.bounds();
        this.whole = whole;
        boolean areTurned = AxisTicks.areUpright(frame.x())
                || spec.x().guides().stream().anyMatch(guide -> guide.style().rotation() != 0);
        double taken =
                new Facets(spec, frame.scales()).room(Direction.X) + (spec.x().isShown(true) ? LABELS_HEIGHT : 0);
        double foot = !spec.x().isShown(false)
                ? whole.getMaxY()
                : areTurned ? bounds.getMaxY() - Axes.TITLE_ROOM : whole.getMaxY() + LABELS_HEIGHT;
        this.above = new Rectangle2D.Double(whole.x, bounds.y, whole.width, whole.y - bounds.y - taken);
        this.below = new Rectangle2D.Double(whole.x, foot, whole.width, bounds.getMaxY() - foot);
    }

    Rectangle2D above() {
        return above;
    }

    Rectangle2D below() {
        return below;
    }

    /** {@code note} is what the labels leave out. */
    void paint(Direction direction, AxisSpec axis, AxisGuide guide, Encoding encoding, String note) {
        // Without its note a number would be wrong, and a time only less complete.
        boolean isSpared = encoding.notation() instanceof Times && guide.label().equals(Optional.of(""));
        String title = (guide.label().orElse(encoding.label()) + (note.isEmpty() || isSpared ? "" : " (" + note + ")"))
                .strip();
        boolean isUpright = direction == Direction.Y && guide.labelAnchor() == AxisGuide.Anchor.CENTER;
        // A title taken from the data carries an arrow in the direction in which values grow.
        if (guide.arrow().orElse(guide.label().isEmpty() && !encoding.label().isEmpty())
                && !(encoding.notation() instanceof Bands)) {
            title = direction == Direction.Y && !isUpright
                    ? (axis.isReversed() ? "↓ " : "↑ ") + title
                    : axis.isReversed() ? "← " + title : title + " →";
        }
        if (title.isEmpty()) {
            return;
        }
        if (isUpright) {
            String fitted = Fonts.fit(Fonts.TITLE, title, whole.height);
            double middle = guide.isFar()
                    ? Math.min(bounds.getMaxX() - 7, whole.getMaxX() + 46)
                    : Math.max(bounds.x + 7, whole.x - 60);
            pen.textUpwards(
                    Fonts.TITLE,
                    pen.theme().ink(),
                    fitted,
                    middle,
                    whole.getCenterY() + Fonts.width(Fonts.TITLE, fitted) / 2);
        } else if (direction == Direction.Y) {
            paintOverY(title, guide.isFar());
        } else if (guide.isFar()) {
            above = paintAlongX(title, guide.labelAnchor(), above, above.getMaxY() - 6);
        } else {
            below = paintAlongX(title, guide.labelAnchor(), below, Notes.middleOfFirstLine(below));
        }
    }

    private Rectangle2D paintAlongX(String title, AxisGuide.Anchor anchor, Rectangle2D room, double middle) {
        if (room.getHeight() < LINE_HEIGHT) {
            return room;
        }
        String fitted = Fonts.fit(Fonts.TITLE, title, room.getWidth());
        double width = Fonts.width(Fonts.TITLE, fitted);
        double start = room.getX()
                + (room.getWidth() - width)
                        * (anchor == AxisGuide.Anchor.LEFT_OR_BOTTOM ? 0 : anchor == AxisGuide.Anchor.CENTER ? 0.5 : 1);
        pen.text(Fonts.TITLE, pen.theme().ink(), fitted, start, middle);
        return anchor == AxisGuide.Anchor.LEFT_OR_BOTTOM
                ? part(room, start + width + GAP, room.getMaxX())
                : part(room, room.getX(), start - GAP);
    }

    private void paintOverY(String title, boolean isRight) {
        if (above.getHeight() < LINE_HEIGHT + 5) {
            return;
        }
        double left = Math.max(bounds.x + 4, above.getX() - 34);
        String fitted = Fonts.fit(Fonts.TITLE, title, above.getMaxX() - left);
        double width = Fonts.width(Fonts.TITLE, fitted);
        double start = isRight ? Math.min(bounds.getMaxX() - 4, whole.getMaxX() + 34) - width : left;
        pen.text(Fonts.TITLE, pen.theme().ink(), fitted, start, above.getMaxY() - 12);
        above = isRight
                ? part(above, above.getX(), Math.min(above.getMaxX(), start - GAP))
                : part(above, Math.max(above.getX(), start + width + GAP), above.getMaxX());
    }

    private static Rectangle2D part(Rectangle2D room, double left, double right) {
        return new Rectangle2D.Double(left, room.getY(), right - left, room.getHeight());
    }
}

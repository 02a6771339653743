package smalti.viewer.plot;

import java.awt.Rectangle;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.PlotSpec;

/** Finds the box of a plot's data: within its margins, which grow where labels need more. */
final class Margins {
    /** The most of a plot's side that labels may take. */
    private static final double MOST = 0.4;

    private static final double LABEL_OFFSET = 7;

    private Margins() {}

    static Rectangle within(Rectangle bounds, PlotSpec spec, Notation x, Notation y, Facets facets) {
        PlotSpec.Margins asked = spec.margins();
        double labels = y.labelWidth() > 0 ? y.labelWidth() + LABEL_OFFSET + 4 : 0;
        int left = widened(asked.left(), spec.y().isShown(false) ? labels : 0, bounds.width);
        int right = widened(
                asked.right(),
                facets.room(Direction.Y) + (!spec.y().isShown(true) ? 0 : Math.max(labels, asked.right())),
                bounds.width);
        double turn = spec.x().guides().stream()
                .mapToDouble(
                        guide -> Math.abs(Math.sin(Math.toRadians(guide.style().rotation()))))
                .max()
                .orElse(0);
        boolean isCrowded = x instanceof Bands bands
                && !bands.fitAcross((bounds.width - left - right)
                        / (facets.count(Direction.X) == 1 ? 1 : 1.1 * facets.count(Direction.X)));
        double turned = x instanceof Bands && (isCrowded || turn > 0)
                ? x.labelWidth() * (turn > 0 ? turn : 1) + LABEL_OFFSET + Axes.TITLE_ROOM + 1
                : 0;
        int top = widened(
                asked.top(),
                Math.max(
                        spec.x().isShown(true) ? turned : 0,
                        facets.room(Direction.X) > 0 ? facets.room(Direction.X) + asked.top() : 0),
                bounds.height);
        int bottom = widened(asked.bottom(), spec.x().isShown(false) ? turned : 0, bounds.height);
        return new Rectangle(
                bounds.x + left,
                bounds.y + top,
                Math.max(1, bounds.width - left - right),
                Math.max(1, bounds.height - top - bottom));
    }

    /** The largest box in the middle of another that is {@code ratio} times as wide as it is high. */
    static Rectangle shaped(Rectangle box, double ratio) {
        int width = (int) Math.max(1, Math.min(box.width, Math.round(box.height * ratio)));
        int height = (int) Math.max(1, Math.min(box.height, Math.round(box.width / ratio)));
        return new Rectangle(box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height);
    }

    private static int widened(int margin, double wanted, int side) {
        return (int) Math.max(margin, Math.min(Math.ceil(wanted), side * MOST));
    }
}

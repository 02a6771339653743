package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import smalti.viewer.axis.Bands;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.ScaleSpec;

/** Cuts a plot's frame into facets, and paints what each stands for. */
record Facets(PlotSpec spec, Scales scales) {
    /** More could not be told apart, and would take long to draw. */
    static final int MOST = 1024;

    private static final double GAP_SHARE = 0.1;
    private static final double LABEL_GAP = 6;
    private static final int LINE = 14;

    int count(Direction direction) {
        return scales.facets(direction).map(bands -> bands.categories().size()).orElse(1);
    }

    /** None if there would be too many. */
    List<PlotFrame.Facet> all() {
        return (long) count(Direction.X) * count(Direction.Y) > MOST
                ? List.of()
                : IntStream.range(0, count(Direction.X) * count(Direction.Y))
                        .mapToObj(index -> new PlotFrame.Facet(index % count(Direction.X), index / count(Direction.X)))
                        .toList();
    }

    /** All are equally large. */
    Rectangle box(Rectangle whole, PlotFrame.Facet facet) {
        Extent across = span(Direction.X, whole.x, whole.width, facet);
        Extent down = span(Direction.Y, whole.y, whole.height, facet);
        return new Rectangle((int) across.lo(), (int) down.lo(), (int) across.span(), (int) down.span());
    }

    /** How much of the top margin, or of the right one, the labels need. */
    double room(Direction direction) {
        return labelled(direction)
                .map(bands -> direction.pick(LINE + 2.0, bands.labelWidth() + LABEL_GAP + 3)
                        + (title(direction).isEmpty() ? 0 : LINE))
                .orElse(0.0);
    }

    /** Above the columns and to the right of the rows, beyond any axis that stands there. */
    void paint(Pen pen, Rectangle bounds, Rectangle whole) {
        Color ink = pen.theme().ink();
        double top = spec.x().isShown(true) ? bounds.y + room(Direction.X) : whole.y;
        labelled(Direction.X).ifPresent(bands -> {
            for (int column = 0; column < count(Direction.X); column++) {
                Rectangle box = box(whole, new PlotFrame.Facet(column, 0));
                String label =
                        Fonts.fit(Fonts.TICK, bands.label(bands.categories().get(column)), box.width);
                pen.text(Fonts.TICK, ink, label, box.getCenterX() - Fonts.width(Fonts.TICK, label) / 2, top - 8);
            }
            pen.text(
                    Fonts.TITLE,
                    ink,
                    title(Direction.X),
                    whole.getCenterX() - Fonts.width(Fonts.TITLE, title(Direction.X)) / 2,
                    top - 8 - LINE);
        });
        double left = (spec.y().isShown(true) ? bounds.getMaxX() - room(Direction.Y) : whole.getMaxX()) + LABEL_GAP;
        labelled(Direction.Y).ifPresent(bands -> {
            double edge = bounds.getMaxX() - (title(Direction.Y).isEmpty() ? 0 : LINE);
            for (int row = 0; row < count(Direction.Y); row++) {
                pen.text(
                        Fonts.TICK,
                        ink,
                        Fonts.fit(Fonts.TICK, bands.label(bands.categories().get(row)), edge - left),
                        left,
                        box(whole, new PlotFrame.Facet(0, row)).getCenterY());
            }
            pen.textUpwards(
                    Fonts.TITLE,
                    ink,
                    title(Direction.Y),
                    edge + LINE / 2.0,
                    whole.getCenterY() + Fonts.width(Fonts.TITLE, title(Direction.Y)) / 2);
        });
    }

    private Extent span(Direction direction, int start, int length, PlotFrame.Facet facet) {
        int count = count(direction);
        double step = length / (count - GAP_SHARE);
        double from = start
                + Math.floor(step
                        * (scale(direction).isReversed()
                                ? count - 1 - facet.along(direction)
                                : facet.along(direction)));
        return count == 1
                ? new Extent(start, start + length)
                : new Extent(from, from + Math.max(1, Math.round(step * (1 - GAP_SHARE))));
    }

    private Optional<Bands> labelled(Direction direction) {
        return scales.facets(direction).filter(unused -> scale(direction).isShown());
    }

    private String title(Direction direction) {
        return scale(direction)
                .label()
                .or(() ->
                        scales.usage(direction.pick(Aesthetic.FX, Aesthetic.FY)).map(Usage::label))
                .orElse("");
    }

    private ScaleSpec scale(Direction direction) {
        return spec.scale(direction.pick(Aesthetic.FX, Aesthetic.FY));
    }
}

package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import smalti.viewer.axis.AxisLabels;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Scale;
import smalti.viewer.axis.Tick;
import smalti.viewer.axis.TickChooser;
import smalti.viewer.axis.TimeTicks;
import smalti.viewer.axis.Times;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.TickFormat;

/** Paints a plot's grid, ticks and axis titles for one frame. */
final class Axes {
    /** The parts of the top and bottom margins that the titles leave for others. */
    record FreeRoom(Rectangle2D above, Rectangle2D below) {}

    private static final double TICK_LENGTH = 4;
    private static final double LINE_HEIGHT = 11;
    private static final double TITLE_GAP = 14;
    private static final double MOST_TICKS = 13;

    /** The most of a plot's side that labels may take. */
    private static final double MOST_MARGIN = 0.4;

    private static final double LABEL_OFFSET = TICK_LENGTH + 3;
    private static final double TITLE_ROOM = 16;

    private final Pen pen;
    private final PlotFrame frame;
    private final PlotSpec spec;
    private final Function<Direction, Optional<Encoding>> encodings;
    private final AxisLabels xLabels;
    private final AxisLabels yLabels;

    Axes(
            Pen pen,
            PlotFrame frame,
            PlotSpec spec,
            Function<Direction, Optional<Encoding>> encodings,
            Optional<Graticule> graticule) {
        this.pen = pen;
        this.frame = frame;
        this.spec = spec;
        this.encodings = encodings;
        Rectangle bounds = frame.bounds();
        Rectangle inner = frame.inner();
        double yLabelRoom = inner.x - bounds.x - TICK_LENGTH - 3;
        this.xLabels = graticule
                .map(lines -> lines.labels(Direction.X))
                .orElseGet(() -> choose(
                        Direction.X, Axes::width, new Extent(bounds.x + 1, bounds.getMaxX() - 1), 42, label -> true));
        // A label at the foot of the y axis must keep clear of the x axis's first one.
        Extent yRoom = new Extent(Math.max(bounds.y, inner.y - 5), Math.min(bounds.getMaxY(), inner.getMaxY() + 5));
        this.yLabels = graticule
                .map(lines -> lines.labels(Direction.Y))
                .orElseGet(() -> choose(Direction.Y, label -> 9, yRoom, 26, label -> width(label) <= yLabelRoom));
    }

    /** The specification's margins, widened where the labels of categories or times need more. */
    static PlotSpec.Margins margins(PlotSpec spec, Rectangle bounds, Notation x, Notation y) {
        PlotSpec.Margins asked = spec.margins();
        int left = spec.y().isShown() && y.labelWidth() > 0
                ? widened(asked.left(), y.labelWidth() + LABEL_OFFSET + 4, bounds.width)
                : asked.left();
        int bottom =
                spec.x().isShown() && x instanceof Bands bands && !bands.fitAcross(bounds.width - left - asked.right())
                        ? widened(asked.bottom(), bands.labelWidth() + LABEL_OFFSET + TITLE_ROOM + 1, bounds.height)
                        : asked.bottom();
        return new PlotSpec.Margins(left, asked.top(), asked.right(), bottom);
    }

    private static int widened(int margin, double wanted, int side) {
        return (int) Math.max(margin, Math.min(Math.ceil(wanted), side * MOST_MARGIN));
    }

    /** A raster is framed. Other plots stand on a base line. */
    void paintGrid(boolean isFramed) {
        Rectangle inner = frame.inner();
        double line = pen.hairline();
        Color grid = Theme.faded(pen.theme().muted(), 0.18);
        if (spec.x().hasGrid()) {
            xLabels.ticks().forEach(tick -> across(grid, tick, Direction.X, inner.getMinY(), inner.getMaxY()));
        }
        if (spec.y().hasGrid()) {
            yLabels.ticks().forEach(tick -> across(grid, tick, Direction.Y, inner.getMinX(), inner.getMaxX()));
        }
        Color rule = pen.theme().rule();
        if (isFramed) {
            Rectangle2D around = new Rectangle2D.Double(
                    inner.x - line, inner.y - line, inner.width + 2 * line, inner.height + 2 * line);
            pen.outline(rule, around);
        } else if (spec.x().isShown()) {
            pen.fill(rule, inner.getMinX(), inner.getMaxY(), inner.getMaxX(), inner.getMaxY() + line);
        }
    }

    FreeRoom paintAxes() {
        Rectangle bounds = frame.bounds();
        Rectangle inner = frame.inner();
        Color muted = pen.theme().muted();
        Color ticks = Theme.faded(muted, 0.7);
        Rectangle2D above = new Rectangle2D.Double(inner.x, bounds.y, inner.width, inner.y - bounds.y);
        double belowLabels = inner.getMaxY() + (spec.x().isShown() ? TICK_LENGTH + LINE_HEIGHT + 2 : 0);
        if (spec.x().isShown() && areXLabelsUpright()) {
            belowLabels = bounds.getMaxY() - TITLE_ROOM;
        }
        Rectangle2D below = new Rectangle2D.Double(inner.x, belowLabels, inner.width, bounds.getMaxY() - belowLabels);
        if (spec.x().isShown()) {
            for (Tick tick : xLabels.ticks()) {
                across(ticks, tick, Direction.X, inner.getMaxY(), inner.getMaxY() + TICK_LENGTH);
                if (areXLabelsUpright()) {
                    pen.textUpwards(
                            Fonts.TICK,
                            muted,
                            tick.label(),
                            tick.pixel(),
                            inner.getMaxY() + LABEL_OFFSET + width(tick.label()));
                } else {
                    pen.text(Fonts.TICK, muted, tick.label(), tick.from(), inner.getMaxY() + TICK_LENGTH + 7);
                }
            }
            below = paintXTitle(below);
        }
        if (spec.y().isShown()) {
            for (Tick tick : yLabels.ticks()) {
                across(ticks, tick, Direction.Y, inner.x - TICK_LENGTH, inner.x);
                double start = inner.x - TICK_LENGTH - 3 - width(tick.label());
                // A label with its first digits cut off would be a wrong number.
                if (start >= bounds.x) {
                    pen.text(Fonts.TICK, muted, tick.label(), start, (tick.from() + tick.to()) / 2);
                }
            }
            above = paintYTitle(above);
        }
        return new FreeRoom(above, below);
    }

    private boolean areXLabelsUpright() {
        return frame.x()
                .bands()
                .filter(bands -> !bands.fitAcross(frame.x().length()))
                .isPresent();
    }

    private Rectangle2D paintXTitle(Rectangle2D room) {
        String title = Fonts.fit(Fonts.TITLE, title(Direction.X, xLabels), room.getWidth());
        if (title.isEmpty() || room.getHeight() < LINE_HEIGHT) {
            return room;
        }
        double start = room.getMaxX() - Fonts.width(Fonts.TITLE, title);
        pen.text(Fonts.TITLE, pen.theme().ink(), title, start, Notes.middleOfFirstLine(room));
        return new Rectangle2D.Double(room.getX(), room.getY(), start - TITLE_GAP - room.getX(), room.getHeight());
    }

    private Rectangle2D paintYTitle(Rectangle2D room) {
        double start = Math.max(frame.bounds().x + 4, room.getX() - 34);
        String title = Fonts.fit(Fonts.TITLE, title(Direction.Y, yLabels), room.getMaxX() - start);
        if (title.isEmpty() || room.getHeight() < LINE_HEIGHT + 5) {
            return room;
        }
        pen.text(Fonts.TITLE, pen.theme().ink(), title, start, room.getMaxY() - 12);
        double end = Math.max(room.getX(), start + Fonts.width(Fonts.TITLE, title) + TITLE_GAP);
        return new Rectangle2D.Double(end, room.getY(), room.getMaxX() - end, room.getHeight());
    }

    /** A title taken from the data carries an arrow in the direction in which values grow. */
    private String title(Direction direction, AxisLabels labels) {
        AxisSpec axis = spec.axis(direction);
        String note = labels.note().isEmpty() ? "" : " (" + labels.note() + ")";
        Optional<Encoding> encoding =
                encodings.apply(direction).filter(shown -> axis.label().isEmpty());
        String title = (encoding.map(Encoding::label).or(axis::label).orElse("") + note).strip();
        if (encoding.isEmpty() || encoding.get().notation() instanceof Bands) {
            return title;
        }
        return direction.pick(
                axis.isReversed() ? "← " + title : title + " →", (axis.isReversed() ? "↓ " : "↑ ") + title);
    }

    private void across(Color color, Tick tick, Direction direction, double from, double to) {
        double at = tick.pixel() - pen.hairline() / 2;
        if (direction == Direction.X) {
            pen.fill(color, at, from, at + pen.hairline(), to);
        } else {
            pen.fill(color, from, at, to, at + pen.hairline());
        }
    }

    private AxisLabels choose(
            Direction direction, ToDoubleFunction<String> size, Extent room, double spacing, Predicate<String> fits) {
        Scale scale = frame.scale(direction);
        if (scale.notation() instanceof Bands bands) {
            double margin = direction.pick(
                    frame.bounds().getMaxY() - frame.inner().getMaxY() - TITLE_ROOM,
                    frame.inner().getX() - frame.bounds().x);
            return new AxisLabels(
                    direction == Direction.X && !areXLabelsUpright()
                            ? bands.ticks(scale)
                            : bands.stackedTicks(scale, margin - LABEL_OFFSET),
                    "");
        }
        if (scale.notation() instanceof Times times) {
            TimeTicks chosen =
                    TimeTicks.choose(scale, times, size, room, Math.max(spacing, scale.length() / MOST_TICKS));
            return new AxisLabels(chosen.ticks(), chosen.note());
        }
        Optional<TickFormat> format = spec.axis(direction).format();
        boolean isWhole = encodings.apply(direction).filter(Encoding::isCount).isPresent()
                || format.filter(asked -> asked.type() == 'd').isPresent();
        return AxisLabels.choose(
                scale.domain(),
                format,
                labels -> new TickChooser(
                                scale,
                                labels,
                                size,
                                room,
                                Math.max(spacing, scale.length() / MOST_TICKS),
                                isWhole ? 1 : 0)
                        .choose(),
                fits);
    }

    private static double width(String label) {
        return Fonts.width(Fonts.TICK, label);
    }
}

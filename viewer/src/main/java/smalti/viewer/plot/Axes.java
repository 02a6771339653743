package smalti.viewer.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import smalti.viewer.axis.AxisLabels;
import smalti.viewer.axis.Tick;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.AxisGuide;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.GridGuide;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.TickLabels;

/** Paints the grids and the ticks of a plot, or of one facet of it. Lives for one frame. */
final class Axes {
    static final double TITLE_ROOM = 16;

    private static final double GRID_OPACITY = 0.18;
    private static final AxisGuide.Ticks USUAL_TICKS = new AxisGuide.Ticks(Optional.empty(), Double.NaN, Double.NaN);

    private final Pen pen;
    private final PlotFrame frame;
    private final PlotSpec spec;
    private final Facets facets;
    private final Rectangle whole;
    private final Function<Direction, Optional<Encoding>> encodings;
    private final Optional<Graticule> graticule;
    private final Map<AxisGuide, AxisLabels> chosenAlongX = new HashMap<>();
    private final Map<AxisGuide, AxisLabels> chosenAlongY = new HashMap<>();

    /** {@code whole} is the box around all facets. */
    Axes(
            Pen pen,
            PlotFrame frame,
            PlotSpec spec,
            Rectangle whole,
            Function<Direction, Optional<Encoding>> encodings,
            Optional<Graticule> graticule) {
        this.pen = pen;
        this.frame = frame;
        this.spec = spec;
        this.facets = new Facets(spec, frame.scales());
        this.whole = whole;
        this.encodings = encodings;
        this.graticule = graticule;
    }

    /** A raster is framed. Other plots stand on a base line. */
    void paintGrid(boolean isFramed) {
        Rectangle inner = frame.inner();
        for (Direction direction : Direction.values()) {
            spec.axis(direction).grids().stream()
                    .filter(unused -> encodings.apply(direction).isPresent())
                    .forEach(grid -> paintGrid(direction, grid));
        }
        double line = pen.hairline();
        if (isFramed) {
            pen.outline(
                    pen.theme().rule(),
                    new Rectangle2D.Double(
                            inner.x - line, inner.y - line, inner.width + 2 * line, inner.height + 2 * line));
        } else if (spec.x().isShown(false) && encodings.apply(Direction.X).isPresent()) {
            pen.fill(pen.theme().rule(), inner.getMinX(), inner.getMaxY(), inner.getMaxX(), inner.getMaxY() + line);
        }
    }

    /** Only the facets at the plot's edges have axes. */
    void paintTicks() {
        for (Direction direction : Direction.values()) {
            for (AxisGuide guide : spec.axis(direction).guides()) {
                if (encodings.apply(direction).isPresent()
                        && Math.abs(edge(frame.inner(), direction, guide) - edge(whole, direction, guide)) <= 1) {
                    paintTicks(direction, guide);
                }
            }
        }
    }

    AxisLabels labels(Direction direction, AxisGuide guide) {
        return direction
                .pick(chosenAlongX, chosenAlongY)
                .computeIfAbsent(
                        guide,
                        unused -> graticule
                                .map(lines -> lines.labels(direction))
                                .orElseGet(() ->
                                        choose(direction, guide.ticks(), guide.format(), depth(direction, guide))));
    }

    private void paintGrid(Direction direction, GridGuide grid) {
        Optional<AxisGuide> axis = spec.axis(direction).guides().stream()
                .findFirst()
                .filter(unused -> grid.ticks().isOpen());
        AxisLabels ticks = axis.map(guide -> labels(direction, guide))
                .orElseGet(() -> choose(
                        direction,
                        grid.ticks().isOpen() ? USUAL_TICKS : grid.ticks(),
                        Optional.empty(),
                        Double.MAX_VALUE));
        Color color = Theme.faded(
                grid.color().map(pen.theme()::adapted).orElse(pen.theme().muted()),
                grid.opacity().orElse(GRID_OPACITY));
        Rectangle inner = frame.inner();
        for (Tick tick : ticks.ticks()) {
            if (grid.dashes().isEmpty() && grid.width() == 1) {
                across(
                        color,
                        tick,
                        direction,
                        direction.pick(inner.getMinY(), inner.getMinX()),
                        direction.pick(inner.getMaxY(), inner.getMaxX()));
            } else {
                double at = Math.floor(tick.pixel()) + 0.5;
                pen.stroke(
                        color,
                        direction.pick(
                                new Line2D.Double(at, inner.y, at, inner.getMaxY()),
                                new Line2D.Double(inner.x, at, inner.getMaxX(), at)),
                        Pen.strokeOf(Math.max(0, grid.width()), BasicStroke.CAP_BUTT, grid.dashes()));
            }
        }
    }

    private void paintTicks(Direction direction, AxisGuide guide) {
        AxisGuide.Style style = guide.style();
        Color color = style.color().map(pen.theme()::adapted).orElse(pen.theme().muted());
        Rectangle inner = frame.inner();
        double edge = edge(inner, direction, guide);
        double outwards = guide.isFar() == (direction == Direction.Y) ? 1 : -1;
        if (style.hasLine()) {
            pen.fill(
                    color,
                    direction.pick(inner.getMinX(), edge),
                    direction.pick(edge, inner.getMinY()),
                    direction.pick(inner.getMaxX(), edge + outwards),
                    direction.pick(edge + outwards, inner.getMaxY()));
        }
        double near = edge + outwards * (style.tickSize() + style.tickPadding());
        for (Tick tick : labels(direction, guide).ticks()) {
            if (style.tickSize() != 0) {
                across(Theme.faded(color, 0.7), tick, direction, edge, edge + outwards * style.tickSize());
            }
            double width = Fonts.width(Fonts.TICK, tick.label());
            if (direction == Direction.X) {
                double turn = style.rotation() != 0 ? style.rotation() : AxisTicks.areUpright(frame.x()) ? -90 : 0;
                double x = tick.pixel() + style.dx();
                double y = near + style.dy() + (turn == 0 ? outwards * 4 : 0);
                pen.turned(
                        turn,
                        x,
                        y,
                        () -> pen.text(
                                Fonts.TICK,
                                color,
                                tick.label(),
                                turn == 0 ? tick.from() + style.dx() : turn * outwards > 0 ? x : x - width,
                                y));
            } else {
                double start = (guide.isFar() ? near : near - width) + style.dx();
                double middle = (tick.from() + tick.to()) / 2 + style.dy();
                // A label with its first digits cut off would be a wrong number.
                if (start >= frame.bounds().x && start + width <= frame.bounds().getMaxX()) {
                    pen.turned(
                            style.rotation(),
                            near,
                            middle,
                            () -> pen.text(Fonts.TICK, color, tick.label(), start, middle));
                }
            }
        }
    }

    private AxisLabels choose(Direction direction, AxisGuide.Ticks asked, Optional<TickLabels> format, double depth) {
        Rectangle bounds = frame.bounds();
        Rectangle inner = frame.inner();
        // A label at the foot of the y axis must keep clear of the x axis's first one, and any of the next facet's.
        Extent room = direction == Direction.Y
                ? new Extent(Math.max(bounds.y, inner.y - 5), Math.min(bounds.getMaxY(), inner.getMaxY() + 5))
                : facets.count(direction) > 1
                        ? new Extent(inner.x - 4, inner.getMaxX() + 4)
                        : new Extent(bounds.x + 1, bounds.getMaxX() - 1);
        return new AxisTicks(
                        frame.scale(direction),
                        direction,
                        asked,
                        format,
                        encodings.apply(direction).filter(Encoding::isCount).isPresent(),
                        room,
                        depth)
                .choose();
    }

    private double depth(Direction direction, AxisGuide guide) {
        boolean hasTitleBeside = direction == Direction.X || guide.labelAnchor() == AxisGuide.Anchor.CENTER;
        return Math.abs(edge(frame.bounds(), direction, guide) - edge(whole, direction, guide))
                - guide.style().tickSize()
                - guide.style().tickPadding()
                + (direction == Direction.X
                        ? 0
                        : guide.isFar() ? -guide.style().dx() : guide.style().dx())
                - (hasTitleBeside ? direction.pick(TITLE_ROOM, 12.0) : 0);
    }

    private static double edge(Rectangle box, Direction direction, AxisGuide guide) {
        return guide.isFar()
                ? direction.pick(box.getMinY(), box.getMaxX())
                : direction.pick(box.getMaxY(), box.getMinX());
    }

    private void across(Color color, Tick tick, Direction direction, double from, double to) {
        double at = tick.pixel() - pen.hairline() / 2;
        if (direction == Direction.X) {
            pen.fill(color, at, from, at + pen.hairline(), to);
        } else {
            pen.fill(color, from, at, to, at + pen.hairline());
        }
    }
}

package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.glrender.color.ColorScaleType;
import smalti.viewer.axis.Notation;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.ScaleSpec;

/** Paints what goes on top of a plot's layers. Lives for one frame. */
record PlotPainter(Pen pen, Plot plot, List<PlotFrame> frames, Rectangle whole) {
    private static final double KEY_HEIGHT = 16;

    /** {@code hasLegend} says that the plot's colours are explained elsewhere. */
    void paint(Color backdrop, boolean hasLegend, Optional<Point2D> pointer) {
        PlotFrame first = frames.get(0);
        Optional<Graticule> graticule = plot.chart().map(map -> new Graticule(new MapWindow(map, first)));
        Map<Direction, Optional<Encoding>> encodings =
                Map.of(Direction.X, plot.encoding(Direction.X), Direction.Y, plot.encoding(Direction.Y));
        Function<Direction, Optional<Encoding>> encoding =
                direction -> encodings.getOrDefault(direction, Optional.empty());
        List<Axes> axes = frames.stream()
                .map(frame -> new Axes(pen, frame, plot.spec(), whole, encoding, graticule))
                .toList();
        axes.forEach(each -> each.paintGrid(plot.colors().isPresent()));
        pen.clipped(first.bounds(), () -> {
            frames.forEach(frame -> plot.marks().forEach(mark -> mark.paint(pen, frame, plot.look())));
            graticule.ifPresent(lines -> pen.clipped(whole, () -> lines.paint(pen, backdrop)));
            axes.forEach(Axes::paintTicks);
            new Facets(plot.spec(), first.scales()).paint(pen, first.bounds(), whole);
            Titles titles = new Titles(pen, plot.spec(), first, whole);
            for (Direction direction : Direction.values()) {
                AxisSpec axis = plot.spec().axis(direction);
                encoding.apply(direction)
                        .ifPresent(shown -> axis.guides()
                                .forEach(guide -> titles.paint(
                                        direction,
                                        axis,
                                        guide,
                                        shown,
                                        axes.get(0).labels(direction, guide).note())));
            }
            boolean isOnDark = Theme.brightness(backdrop) < 0.5
                    && (plot.colors().isEmpty() || plot.look().color().scale().type() != ColorScaleType.DIVERGING);

            if (!hasLegend) {
                paintKey(first, titles.above());
            }
            Notes.paintStatus(pen, whole, titles.below(), plot.statuses());
            frames.forEach(frame -> plot.interactors().forEach(interactor -> interactor.paint(pen, frame, isOnDark)));
            pointer.ifPresent(point -> plot.marks().forEach(mark -> mark.paintHover(pen, plot.frameAt(point), point)));
        });
    }

    /** A raster always has its key. Other colours have one where the margin has room for it, unless they are named already. */
    private void paintKey(PlotFrame frame, Rectangle2D room) {
        Optional<String> title = plot.look().color().label();
        Optional<ColorRule> rule = frame.scales()
                .color()
                .filter(colors -> !colors.usage().label().isEmpty()
                        && plot.spec().scale(Aesthetic.COLOR).kind() != ScaleSpec.Kind.IDENTITY
                        && !isNamedElsewhere(frame, colors.usage()));
        if (plot.colors().isPresent()) {
            ColorKey key = plot.colors().get();
            new ColorBar(pen, key, title.orElse(key.label())).paint(room, Optional.of(whole));
        } else if (rule.orElse(null) instanceof ColorRule.Ramp ramp
                && ramp.usage().notation().equals(Notation.plain())) {
            new ColorBar(
                            pen,
                            new ColorKey(ramp.colors(), "", ramp.usage().isCount()),
                            title.orElse(ramp.usage().label()))
                    .paint(room, Optional.empty());
        } else if (rule.isPresent()) {
            paintSwatches(Swatch.of(frame.scales(), Aesthetic.COLOR, pen.theme()), room);
        }
    }

    /** In a row above the plot. Where that is too short, colours that have a title stand in a column over its corner. */
    private void paintSwatches(List<Swatch> swatches, Rectangle2D room) {
        double left =
                room.getMaxX() - swatches.stream().mapToDouble(Swatch::width).sum() + 10;
        double widest = swatches.stream().mapToDouble(Swatch::width).max().orElse(0);
        if (left >= room.getX() && room.getHeight() >= KEY_HEIGHT) {
            for (Swatch swatch : swatches) {
                swatch.paint(pen, left, room.getMaxY() - 11, 1);
                left += swatch.width();
            }
        } else if (plot.look().color().label().filter(title -> !title.isEmpty()).isPresent()
                && widest < whole.width / 2.0
                && swatches.size() * KEY_HEIGHT < whole.height / 2.0) {
            pen.plate(whole.getMaxX() - widest, whole.y, widest, swatches.size() * KEY_HEIGHT + 6);
            IntStream.range(0, swatches.size())
                    .forEach(index -> swatches.get(index)
                            .paint(pen, whole.getMaxX() - widest + 6, whole.y + 11 + index * KEY_HEIGHT, 1));
        }
    }

    private boolean isNamedElsewhere(PlotFrame frame, Usage colors) {
        return colors.field().isPresent()
                && Stream.of(
                                Stream.of(Direction.values())
                                        .filter(direction ->
                                                plot.spec().axis(direction).isShown())
                                        .flatMap(direction -> plot.encoding(direction).stream())
                                        .map(Encoding::field),
                                Stream.of(frame.scales().fx(), frame.scales().fy())
                                        .flatMap(Optional::stream)
                                        .map(Usage::field),
                                plot.marks().stream().map(mark -> mark.field("text")))
                        .flatMap(fields -> fields)
                        .anyMatch(colors.field()::equals);
    }
}

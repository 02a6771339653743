package smalti.viewer.mark;

import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import smalti.engine.scale.Transform;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.pyramid.Coverage;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Extent;

/** Paints one channel of a recording as a line, in a band on the far side of the plot. Lives for one frame. */
record Trace(Pen pen, PlotFrame frame, Coverage coverage, long row) {
    private static final double TALLEST = 100;
    private static final double MARGIN = 14;
    private static final double PADDING = 10;

    void paint(String title, String unit) {
        CellBox cells = coverage.cells();
        double[] values = LongStream.range(cells.column(), cells.endColumn())
                .mapToDouble(column -> coverage.at(column, row))
                .toArray();
        DoubleSummaryStatistics range =
                DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
        Rectangle inner = frame.inner();
        double height = Math.min(TALLEST, inner.height / 3.0);
        if (range.getCount() == 0 || height < 4 * PADDING) {
            return;
        }
        double rowPixel = frame.y().toPixel((double) row + 0.5);
        double top = rowPixel > inner.getCenterY() ? inner.y + MARGIN : inner.getMaxY() - height - MARGIN;
        Theme theme = pen.theme();
        markRow(rowPixel);
        // A card that floats, so that the channel axis beside it is not read as its own.
        Rectangle2D card = new Rectangle2D.Double(inner.x + MARGIN, top, inner.width - 2 * MARGIN, height);
        pen.fill(Theme.faded(theme.paper(), 0.97), card);
        pen.outline(theme.muted(), card);
        Extent extent = new Extent(range.getMin(), Math.max(range.getMax(), Math.nextUp(range.getMin())));
        Scale amplitude = new Scale(Transform.LINEAR, extent, top + height - PADDING, top + 2.2 * PADDING);
        pen.clipped(card, () -> pen.polyline(theme.accent(), line(values, amplitude)));
        String span = Figures.significant(range.getMin()) + " to " + Figures.significant(range.getMax()) + " " + unit;
        pen.text(Fonts.TITLE, theme.ink(), title, card.getX() + PADDING, top + PADDING + 1);
        pen.text(
                Fonts.NOTE,
                theme.muted(),
                (coverage.level().x() > 0 ? "peaks from " : "") + span,
                card.getX() + 2 * PADDING + Fonts.width(Fonts.TITLE, title),
                top + PADDING + 1);
    }

    /** Pointers at both ends, since a line across would hide the very row. */
    private void markRow(double pixel) {
        for (double edge : new double[] {frame.inner().getMinX(), frame.inner().getMaxX()}) {
            Path2D diamond = new Path2D.Double();
            diamond.moveTo(edge - 8, pixel);
            diamond.lineTo(edge, pixel - 5);
            diamond.lineTo(edge + 8, pixel);
            diamond.lineTo(edge, pixel + 5);
            pen.fill(Theme.LIGHT.ink(), diamond);
        }
    }

    private Path2D line(double[] values, Scale amplitude) {
        CellAxis time = coverage.source().x();
        int level = coverage.level().x();
        Path2D line = new Path2D.Double();
        for (int index = 0; index < values.length; index++) {
            long column = coverage.cells().column() + index;
            double x = frame.x().toPixel((time.edge(level, column) + time.edge(level, column + 1)) / 2);
            if (Double.isFinite(values[index]) && index > 0 && Double.isFinite(values[index - 1])) {
                line.lineTo(x, amplitude.toPixel(values[index]));
            } else if (Double.isFinite(values[index])) {
                line.moveTo(x, amplitude.toPixel(values[index]));
            }
        }
        return line;
    }
}

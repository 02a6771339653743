package smalti.viewer.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JComponent;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.viewer.axis.Figures;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;

/** The latest requests' times on a log scale, newest at the right, with each route's median. Owned by the Swing thread. */
final class LatencyPlot extends JComponent {
    private static final int SHOWN = 200;
    private static final double LEAST_MILLIS = 0.01;
    private static final double AXIS_WIDTH = 46;
    private static final double LEGEND_HEIGHT = 24;
    private static final double RADIUS = 2.2;

    private final Supplier<Theme> theme;
    private List<Report> reports = List.of();

    LatencyPlot(Supplier<Theme> theme) {
        this.theme = theme;
        setPreferredSize(UIScale.scale(new Dimension(1, 124)));
        setToolTipText("The last " + SHOWN + " requests. Dots are answers, and squares are builds and prefetches."
                + " The key gives each route's median answer.");
    }

    void setReports(List<Report> newestFirst) {
        reports = newestFirst.subList(0, Math.min(SHOWN, newestFirst.size()));
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        double zoom = UIScale.getUserScaleFactor();
        Graphics2D scaled = (Graphics2D) graphics.create();
        scaled.scale(zoom, zoom);
        Pen pen = new Pen(scaled, scaled.getTransform().getScaleX(), theme.get());
        double height = getHeight() / zoom;
        paintTimes(
                pen, new Rectangle2D.Double(AXIS_WIDTH, 6, getWidth() / zoom - AXIS_WIDTH, height - 6 - LEGEND_HEIGHT));
        paintKey(pen, height - 7);
        scaled.dispose();
    }

    private void paintTimes(Pen pen, Rectangle2D box) {
        DoubleSummaryStatistics powers =
                reports.stream().mapToDouble(LatencyPlot::power).summaryStatistics();
        // It always spans 0.1 to 100 ms, so that the axis mostly holds still.
        int lowest = (int) Math.floor(Math.min(-1, powers.getMin()));
        int highest = (int) Math.ceil(Math.max(2, powers.getMax()));
        double decade = box.getHeight() / (highest - lowest);
        for (int power = lowest; power <= highest; power++) {
            double y = box.getMaxY() - (power - lowest) * decade;
            double value = Math.pow(10, power < 3 ? power : power - 3);
            String label = Figures.significant(value) + (power < 3 ? " ms" : " s");
            pen.fill(Theme.faded(pen.theme().rule(), 0.7), box.getMinX(), y, box.getMaxX(), y + pen.hairline());
            pen.text(Fonts.NOTE, pen.theme().muted(), label, box.getMinX() - 6 - Fonts.width(Fonts.NOTE, label), y);
        }
        for (int age = reports.size() - 1; age >= 0; age--) {
            Report report = reports.get(age);
            double x = box.getMaxX() - 2 * RADIUS - age * (box.getWidth() - 4 * RADIUS) / (SHOWN - 1);
            double y = box.getMaxY() - (power(report) - lowest) * decade;
            Color color = RouteColors.of(report.route(), pen.theme());
            if (report.kind() == Report.Kind.ANSWER) {
                dot(pen, Theme.faded(color, 0.85), x, y, RADIUS);
            } else {
                pen.outline(color, new Rectangle2D.Double(x - 3, y - 3, 6, 6));
            }
        }
    }

    private void paintKey(Pen pen, double middle) {
        double x = 0;
        for (Route route : Route.values()) {
            double[] times = reports.stream()
                    .filter(report -> report.route() == route && report.kind() == Report.Kind.ANSWER)
                    .mapToDouble(Report::millis)
                    .sorted()
                    .toArray();
            String text = route.id() + (times.length == 0 ? "" : " " + Wording.millis(median(times)) + " ms");
            dot(pen, RouteColors.of(route, pen.theme()), x + 3, middle, 3);
            pen.text(
                    Fonts.NOTE,
                    times.length == 0 ? pen.theme().muted() : pen.theme().ink(),
                    text,
                    x + 10,
                    middle);
            x += Fonts.width(Fonts.NOTE, text) + 20;
        }
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static void dot(Pen pen, Color color, double x, double y, double radius) {
        pen.fill(color, new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    private static double power(Report report) {
        return Math.log10(Math.max(LEAST_MILLIS, report.millis()));
    }
}

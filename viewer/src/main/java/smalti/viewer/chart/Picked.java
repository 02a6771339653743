package smalti.viewer.chart;

/** The marks that show the picked row. */
final class Picked {
    private Picked() {}

    /** A line at its value in the chart's first column. */
    static String rule(ChartContext chart) {
        return "{mark: ruleX, %s, x: %s, stroke: %s, strokeWidth: 2}"
                .formatted(ChartContext.PICKED, chart.field(0), ChartContext.PICKED_COLOR);
    }

    /** A ring at its values in the first two. */
    static String ring(String x, String y) {
        return "{mark: dot, %s, x: %s, y: %s, stroke: %s, strokeWidth: 2, r: 6}"
                .formatted(ChartContext.PICKED, x, y, ChartContext.PICKED_COLOR);
    }
}

package smalti.viewer.inspector;

import java.util.Locale;
import smalti.engine.coordinator.Report;
import smalti.viewer.axis.Figures;

/** The inspector's figures in words. */
final class Wording {
    private static final String[] UNITS = {"kB", "MB", "GB", "TB"};

    private Wording() {}

    /** Such as "cube" for an answer, and "cube build". */
    static String work(Report report) {
        return report.kind() == Report.Kind.ANSWER
                ? report.route().id()
                : report.route().id() + " " + report.kind().name().toLowerCase(Locale.ROOT);
    }

    static String millis(double millis) {
        return Figures.to(millis, millis < 1 ? 0.01 : millis < 100 ? 0.1 : 1);
    }

    static String bytes(long bytes) {
        if (bytes < 1000) {
            return bytes + " B";
        }
        int unit = 0;
        double size = (double) bytes / 1000;
        for (; size >= 999.5 && unit < UNITS.length - 1; unit++) {
            size /= 1000;
        }
        return Figures.to(size, size < 10 ? 0.1 : 1) + " " + UNITS[unit];
    }
}

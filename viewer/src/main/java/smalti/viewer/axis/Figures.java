package smalti.viewer.axis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import smalti.engine.scale.Bins;
import smalti.viewer.spec.TickFormat;

/** Numbers for people to read on screen. */
public final class Figures {
    /** Between the parts of a line. */
    public static final String SEPARATOR = "   ·   ";

    private Figures() {}

    /** To five significant digits, or all those before the point. */
    public static String significant(double value) {
        return trimmed(to(value, Math.min(1, Math.abs(value) / 1e4)));
    }

    private static String trimmed(String number) {
        return number.replaceFirst("(\\.\\d*[1-9])0+$|\\.0+$", "$1");
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Such as "1 row" or "1,024 rows". */
    public static String rows(long count) {
        return count(count) + (count == 1 ? " row" : " rows");
    }

    /** Rounded to the decimal place of {@code resolution}. */
    public static String to(double value, double resolution) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = resolution > 0 && Double.isFinite(resolution)
                ? exact.setScale((int) -Math.floor(Math.log10(resolution)), RoundingMode.HALF_UP)
                : exact;
        return formatFor(Math.abs(value)).format(rounded);
    }

    /** Such as "5 to 10.1": the span of some bins, with digits enough to tell their edges from the next ones. */
    public static String range(Bins bins, int from, int to) {
        return edge(bins, from) + " to " + edge(bins, to);
    }

    private static String edge(Bins bins, int index) {
        int bin = Math.min(index, bins.count() - 1);
        return trimmed(to(bins.edge(index), (bins.edge(bin + 1) - bins.edge(bin)) / 10));
    }

    /** Years and the like stay ungrouped, and only the very large or small get an exponent. */
    static TickFormat formatFor(double size) {
        if (size >= 1e15 || (size > 0 && size < 1e-5)) {
            return TickFormat.EXPONENT;
        }
        return size >= 10_000 ? TickFormat.GROUPED : TickFormat.PLAIN;
    }
}

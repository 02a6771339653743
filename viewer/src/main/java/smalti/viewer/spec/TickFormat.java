package smalti.viewer.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number format in the common part of d3-format's notation: {@code [+][$][,][.precision][~][type]}.
 *
 * @param precision -1 where the ticks decide it
 * @param type {@code d}, {@code f}, {@code e}, {@code s} (SI prefix), {@code %}, or with significant digits {@code r}, {@code g} or {@code p}
 */
public record TickFormat(
        boolean hasPlus, boolean hasDollar, boolean isGrouped, int precision, boolean isTrimmed, char type)
        implements TickLabels {
    public static final TickFormat SI = parse("s").orElseThrow();
    public static final TickFormat EXPONENT = parse("e").orElseThrow();
    public static final TickFormat PLAIN = parse("f").orElseThrow();
    public static final TickFormat GROUPED = parse(",f").orElseThrow();

    private static final String PREFIXES = "yzafpnµm kMGTPEZY";

    static Optional<TickFormat> parse(String notation) {
        Matcher parts = Pattern.compile("(\\+)?(\\$)?(,)?(?:\\.(\\d{1,2}))?(~)?([dfes%pgr])?")
                .matcher(notation);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new TickFormat(
                parts.group(1) != null,
                parts.group(2) != null,
                parts.group(3) != null,
                parts.group(4) == null ? -1 : Integer.parseInt(parts.group(4)),
                parts.group(5) != null,
                parts.group(6) == null ? 'f' : parts.group(6).charAt(0)));
    }

    /** Where the format has no precision, the value's own decimals are shown. */
    public String format(BigDecimal value) {
        BigDecimal size = value.abs();
        String digits = switch (type) {
            case 'd' -> digits(size.setScale(0, RoundingMode.HALF_UP));
            case '%' -> digits(withDecimals(size.movePointRight(2))) + "%";
            case 'p' -> digits(significant(size.movePointRight(2), Math.max(0, precision))) + "%";
            case 'r', 'g' -> digits(significant(size, Math.max(0, precision)));
            case 'e' -> withExponent(significant(size, precision < 0 ? 0 : precision + 1));
            case 's' -> withPrefix(significant(size, Math.max(0, precision)));
            default -> digits(withDecimals(size));
        };
        String sign = value.signum() < 0 ? "−" : hasPlus ? "+" : "";
        return sign + (hasDollar ? "$" : "") + digits;
    }

    private BigDecimal withDecimals(BigDecimal size) {
        return precision < 0 ? size : size.setScale(precision, RoundingMode.HALF_UP);
    }

    /** Rounded or padded to so many digits; 0 keeps just those that matter. */
    private static BigDecimal significant(BigDecimal size, int count) {
        BigDecimal rounded = size.round(new MathContext(count)).stripTrailingZeros();
        return count == 0 ? rounded : rounded.setScale(rounded.scale() + count - rounded.precision());
    }

    private String withExponent(BigDecimal size) {
        int exponent = exponentOf(size);
        return size.signum() == 0
                ? "0"
                : digits(size.movePointLeft(exponent)) + "e" + (exponent < 0 ? "−" : "") + Math.abs(exponent);
    }

    private String withPrefix(BigDecimal size) {
        int last = PREFIXES.length() / 2;
        int thousands = Math.max(-last, Math.min(last, Math.floorDiv(exponentOf(size), 3)));
        return digits(size.movePointLeft(3 * thousands)) + (thousands == 0 ? "" : PREFIXES.charAt(last + thousands));
    }

    private static int exponentOf(BigDecimal size) {
        return size.signum() == 0 ? 0 : size.precision() - size.scale() - 1;
    }

    private String digits(BigDecimal size) {
        BigDecimal shown = isTrimmed ? size.stripTrailingZeros() : size;
        return isGrouped
                ? String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown)
                : shown.toPlainString();
    }
}

package smalti.viewer.spec;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as users write them and as scripts read them, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Numbers() {}

    /** Stricter than Java, which would take "5f" or "NaN". */
    public static OptionalDouble parse(String text) {
        return DECIMAL.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    /** Digits that read back as the same double, with no ".0", and an exponent only where it saves many zeros. */
    public static String exact(double number) {
        double size = Math.abs(number);
        return size == 0 || (size >= 1e-7 && size < 1e21)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }
}

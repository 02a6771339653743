package smalti.viewer.spec;

import java.awt.Color;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smalti.engine.error.Spelling;

/** Colours as a specification writes them: a CSS name, hex digits, {@code rgb()} or {@code hsl()}. */
public final class CssColors {
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Pattern FUNCTION =
            Pattern.compile("(rgb|hsl)a?\\(\\s*((?:(?:\\d+\\.?\\d*|\\.\\d+)(?:%|deg)?[\\s,/]*+){3,4})\\)");
    private static final Properties NAMED = TextFiles.properties("css-colors.properties");
    private static final int LONGEST = 48;

    private CssColors() {}

    public static Color read(Node node) {
        return parse(node.text())
                .orElseThrow(() -> node.place()
                        .error("unknown colour " + node.describe()
                                + hint(node.text()).orElse("; expected a CSS name or #rrggbb")));
    }

    /** The end of a message that proposes the colour which a text may have been meant to name. */
    public static Optional<String> hint(String text) {
        return Spelling.suggestion(text, NAMED.stringPropertyNames());
    }

    /** {@code none} and {@code transparent} have no alpha. */
    public static Optional<Color> parse(String written) {
        String text = written.strip().toLowerCase(Locale.ROOT);
        Matcher function = FUNCTION.matcher(text);
        if (text.length() <= LONGEST && function.matches()) {
            return ofParts(function.group(1).equals("hsl"), function.group(2).split("[\\s,/]+", 0));
        }
        String digits = HEX.matcher(text).matches()
                ? text.substring(1)
                : text.matches("none|transparent") ? "0000" : NAMED.getProperty(text);
        if (digits == null) {
            return Optional.empty();
        }
        String full = digits.length() <= 4 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits;
        int rgba = Integer.parseUnsignedInt(full.length() == 6 ? full + "ff" : full, 16);
        return Optional.of(new Color(Integer.rotateRight(rgba, 8), true));
    }

    private static Optional<Color> ofParts(boolean isHsl, String[] parts) {
        if (parts.length < 3 || parts.length > 4) {
            return Optional.empty();
        }
        float[] shares = {0, 0, 0, 1};
        for (int index = 0; index < parts.length; index++) {
            double whole = parts[index].endsWith("%") ? 100 : index == 3 ? 1 : !isHsl ? 255 : index == 0 ? 360 : 100;
            shares[index] = (float) Math.min(
                    1, Numbers.parse(parts[index].replaceAll("%|deg", "")).orElse(0) / whole);
        }
        if (isHsl) {
            float brightness = shares[2] + shares[1] * Math.min(shares[2], 1 - shares[2]);
            Color.getHSBColor(shares[0], brightness == 0 ? 0 : 2 * (1 - shares[2] / brightness), brightness)
                    .getRGBColorComponents(shares);
        }
        return Optional.of(new Color(shares[0], shares[1], shares[2], shares[3]));
    }
}

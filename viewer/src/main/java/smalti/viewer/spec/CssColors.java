package smalti.viewer.spec;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import smalti.engine.error.Spelling;

/** Colours as a specification writes them: a CSS name, {@code #rgb} or {@code #rrggbb}, with optional alpha digits. */
public final class CssColors {
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Properties NAMED = new Properties();

    static {
        try (InputStream names = Objects.requireNonNull(CssColors.class.getResourceAsStream("css-colors.properties"))) {
            NAMED.load(names);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private CssColors() {}

    public static Color read(Node node) {
        String text = node.text().toLowerCase(Locale.ROOT);
        String digits = HEX.matcher(text).matches() ? text.substring(1) : NAMED.getProperty(text);
        if (digits == null) {
            String hint =
                    Spelling.suggestion(text, NAMED.stringPropertyNames()).orElse("; expected a CSS name or #rrggbb");
            throw node.place().error("unknown colour " + node.describe() + hint);
        }
        String full = digits.length() <= 4 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits;
        int rgba = Integer.parseUnsignedInt(full.length() == 6 ? full + "ff" : full, 16);
        return new Color(Integer.rotateRight(rgba, 8), true);
    }
}

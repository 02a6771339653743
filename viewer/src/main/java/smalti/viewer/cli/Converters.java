package smalti.viewer.cli;

import java.awt.Dimension;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import smalti.engine.coordinator.Route;
import smalti.engine.error.Spelling;
import smalti.engine.memory.MemoryBudget;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.geo.Projection;
import smalti.viewer.geo.SkyFrame;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.Numbers;

/** Reads the values of options. A bad one is a wrong call. */
public final class Converters {
    private Converters() {}

    /** A count such as 5000000, 5_000_000, 5e6 or 5m. */
    public static final class Rows implements CommandLine.ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            double rows = withSuffix(text.replace("_", ""), "kmb", 1000);
            return require(
                    rows >= 1 && rows < 1e15 && rows == Math.rint(rows), (long) rows, "a whole number above 0", text);
        }
    }

    static final class Count implements CommandLine.ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return text.equals("0") ? Long.valueOf(0) : new Rows().convert(text);
        }
    }

    static final class Memory implements CommandLine.ITypeConverter<MemoryBudget> {
        @Override
        public MemoryBudget convert(String text) {
            double bytes = withSuffix(text.replaceFirst("(?i)i?b$", ""), "kmgt", 1024);
            String wanted = "a size of at least " + (MemoryBudget.LEAST >> 20) + "m, such as 512m or 8g";
            return new MemoryBudget(require(bytes >= MemoryBudget.LEAST && bytes < 1e16, (long) bytes, wanted, text));
        }
    }

    static final class Size implements CommandLine.ITypeConverter<Dimension> {
        @Override
        public Dimension convert(String text) {
            Matcher sides =
                    Pattern.compile("([1-9]\\d{0,4})[xX]([1-9]\\d{0,4})").matcher(text);
            require(sides.matches(), text, "WIDTHxHEIGHT, such as 1200x700", text);
            return new Dimension(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
        }
    }

    static final class Factor implements CommandLine.ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            double factor = Numbers.parse(text).orElse(Double.NaN);
            return require(factor >= 0.1 && factor <= 64, factor, "a number from 0.1 to 64", text);
        }
    }

    static final class FastestRoute implements CommandLine.ITypeConverter<Route> {
        @Override
        public Route convert(String text) {
            return oneOf(text, Map.of("cube", Route.CUBE, "table", Route.TABLE, "direct", Route.DIRECT));
        }
    }

    static final class RendererKind implements CommandLine.ITypeConverter<RendererChoice.Kind> {
        @Override
        public RendererChoice.Kind convert(String text) {
            return oneOf(text, Map.of("gl", RendererChoice.Kind.GL, "cpu", RendererChoice.Kind.CPU));
        }
    }

    static final class ThemeName implements CommandLine.ITypeConverter<Theme> {
        @Override
        public Theme convert(String text) {
            return oneOf(text, Map.of("light", Theme.LIGHT, "dark", Theme.DARK));
        }
    }

    static final class ProjectionName implements CommandLine.ITypeConverter<Projection> {
        @Override
        public Projection convert(String text) {
            return oneOf(text, Projection.byName());
        }
    }

    static final class FrameName implements CommandLine.ITypeConverter<SkyFrame> {
        @Override
        public SkyFrame convert(String text) {
            return oneOf(text, SkyFrame.byName());
        }
    }

    private static <T> T oneOf(String text, Map<String, T> choices) {
        T choice = choices.get(text.toLowerCase(Locale.ROOT));
        if (choice == null) {
            throw new CommandLine.TypeConversionException('"' + text + '"' + Spelling.hint(text, choices.keySet()));
        }
        return choice;
    }

    /** NaN for anything but a number with, at most, one of the suffixes. Each is {@code base} times the one before. */
    private static double withSuffix(String text, String suffixes, int base) {
        int power = text.isEmpty() ? 0 : suffixes.indexOf(Character.toLowerCase(text.charAt(text.length() - 1))) + 1;
        double number = Numbers.parse(power > 0 ? text.substring(0, text.length() - 1) : text)
                .orElse(Double.NaN);
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .multiply(BigDecimal.valueOf(base).pow(power))
                        .doubleValue()
                : Double.NaN;
    }

    private static <T> T require(boolean isValid, T value, String wanted, String text) {
        if (!isValid) {
            throw new CommandLine.TypeConversionException("expected " + wanted + ", but found \"" + text + "\"");
        }
        return value;
    }
}

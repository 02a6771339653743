package smalti.glrender.color;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Opaque colours along positions 0 to 1: a smooth ramp, or equal bands if categorical. Immutable. */
public final class ColorScheme {
    private static final double VISIBLE_CONTRAST = 1.35;

    /** A dim speck on black is harder to see than a pale one on white. */
    private static final double VISIBLE_CONTRAST_ON_DARK = 1.8;

    private static final int CUT_STEPS = 256;

    private final String name;
    private final boolean categorical;
    private final int[] colors;

    // The stretch of the colours that positions 0 and 1 stand for, so that cutting and reversing lose nothing.
    private final double from;
    private final double to;

    ColorScheme(String name, boolean categorical, int[] colors, double from, double to) {
        this.name = name;
        this.categorical = categorical;
        this.colors = colors;
        this.from = from;
        this.to = to;
    }

    /** The scheme of that name, in any case. */
    public static Optional<ColorScheme> named(String name) {
        return Optional.ofNullable(SchemeCatalog.schemes().get(name.toLowerCase(Locale.ROOT)));
    }

    /** A ramp through two or more colours, whose alpha is ignored. */
    public static ColorScheme through(int... argb) {
        if (argb.length < 2) {
            throw new IllegalArgumentException("A ramp needs two colours");
        }
        return new ColorScheme(
                "custom",
                false,
                IntStream.of(argb).map(color -> color | 0xff000000).toArray(),
                0,
                1);
    }

    /** Every name in lower case, the continuous schemes first. */
    public static List<String> names() {
        return List.copyOf(SchemeCatalog.schemes().keySet());
    }

    /** The name of the scheme that this one is, or was reversed or cut from. */
    public String name() {
        return name;
    }

    public boolean isCategorical() {
        return categorical;
    }

    /** The number of bands of a categorical scheme; 0 for a continuous one. */
    public int categories() {
        return categorical ? colors.length : 0;
    }

    /** The colour at a position, which is clamped to 0..1. Transparent for NaN. */
    public int argb(double position) {
        if (Double.isNaN(position)) {
            return 0;
        }
        double along = from + (to - from) * Math.max(0, Math.min(1, position));
        if (categorical) {
            return colors[Math.min(colors.length - 1, (int) (along * colors.length))];
        }
        double index = along * (colors.length - 1);
        int below = Math.min(colors.length - 2, (int) index);
        int a = colors[below];
        int b = colors[below + 1];
        double share = index - below;
        return 0xff000000 | mix(a, b, share, 16) | mix(a, b, share, 8) | mix(a, b, share, 0);
    }

    public ColorScheme reversed() {
        if (categorical) {
            int[] backwards = IntStream.range(0, colors.length)
                    .map(i -> colors[colors.length - 1 - i])
                    .toArray();
            return new ColorScheme(name, true, backwards, 0, 1);
        }
        return new ColorScheme(name, false, colors, to, from);
    }

    /**
     * This scheme without as much of its start as cannot be told from the background; unchanged if none of it can.
     * Cutting moves the middle colour, so this is not for use with a diverging scale.
     */
    public ColorScheme visibleOn(int backgroundArgb) {
        int steps = categorical ? colors.length : CUT_STEPS;
        double least = Contrast.ratio(backgroundArgb, 0xff000000) < 2 ? VISIBLE_CONTRAST_ON_DARK : VISIBLE_CONTRAST;
        for (int step = 0; step < steps; step++) {
            ColorScheme rest = categorical
                    ? new ColorScheme(name, true, Arrays.copyOfRange(colors, step, steps), 0, 1)
                    : new ColorScheme(name, false, colors, from + (to - from) * step / steps, to);
            if (Contrast.ratio(rest.argb(0), backgroundArgb) >= least) {
                return rest;
            }
        }
        return this;
    }

    private static int mix(int a, int b, double share, int shift) {
        int first = (a >> shift) & 0xff;
        int second = (b >> shift) & 0xff;
        return (int) (first + (second - first) * share + 0.5) << shift;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorScheme that
                && name.equals(that.name)
                && Double.compare(from, that.from) == 0
                && Double.compare(to, that.to) == 0
                && Arrays.equals(colors, that.colors);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, from, to, colors[0]);
    }

    @Override
    public String toString() {
        return name + "[" + from + ".." + to + "]";
    }
}

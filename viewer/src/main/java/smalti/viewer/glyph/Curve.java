package smalti.viewer.glyph;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Warnings;

/** A way of joining points. {@code tension} slackens a cardinal curve from 1 down to 0. */
record Curve(Kind kind, boolean isClosed, double tension) {
    enum Kind {
        LINEAR,
        STEP,
        STEP_BEFORE,
        STEP_AFTER,
        BUMP_X,
        BUMP_Y,
        MONOTONE_X,
        MONOTONE_Y,
        CARDINAL,
        CATMULL_ROM,
        NATURAL,
        BASIS
    }

    static Curve read(Keys options, Warnings warnings) {
        Map<String, Kind> kinds =
                new HashMap<>(Map.of("auto", Kind.LINEAR, "linear-closed", Kind.LINEAR, "bundle", Kind.BASIS));
        Stream.of(Kind.values())
                .forEach(kind -> kinds.put(kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), kind));
        Stream.of("basis", "cardinal", "catmull-rom")
                .forEach(name -> Stream.of("-open", "-closed")
                        .forEach(ends -> kinds.put(name + ends, Objects.requireNonNull(kinds.get(name)))));
        Optional<Node> name = options.get("curve");
        name.filter(node -> node.text().matches("bundle|(?!linear).*-(open|closed)"))
                .ifPresent(node -> warnings.add(
                        node.place(), "the curve " + node.describe() + " is drawn as the plain one of its kind"));
        Kind kind = name.map(node -> node.oneOf("curve", kinds)).orElse(Kind.LINEAR);
        return new Curve(
                kind,
                name.filter(node -> node.text().endsWith("-closed")).isPresent(),
                kind == Kind.CARDINAL ? options.number("tension", 0) : 0);
    }

    /** The same shape when the points are visited backwards. */
    Curve reversed() {
        return new Curve(
                kind == Kind.STEP_BEFORE ? Kind.STEP_AFTER : kind == Kind.STEP_AFTER ? Kind.STEP_BEFORE : kind,
                isClosed,
                tension);
    }

    /** Through one point or more. */
    Path2D through(double[] xs, double[] ys) {
        Path2D path = new Path2D.Double();
        path.moveTo(xs[0], ys[0]);
        Kind drawn = xs.length < 3 && kind.compareTo(Kind.MONOTONE_X) >= 0 ? Kind.LINEAR : kind;
        if (drawn == Kind.BASIS) {
            basis(path, xs, ys);
        } else if (drawn.compareTo(Kind.MONOTONE_X) >= 0) {
            hermite(path, xs, ys);
        } else {
            IntStream.range(1, xs.length)
                    .forEach(next ->
                            join(path, drawn, new Line2D.Double(xs[next - 1], ys[next - 1], xs[next], ys[next])));
        }
        if (isClosed) {
            path.closePath();
        }
        return path;
    }

    private static void join(Path2D path, Kind kind, Line2D.Double step) {
        double xMiddle = (step.x1 + step.x2) / 2;
        double yMiddle = (step.y1 + step.y2) / 2;
        switch (kind) {
            case BUMP_X -> path.curveTo(xMiddle, step.y1, xMiddle, step.y2, step.x2, step.y2);
            case BUMP_Y -> path.curveTo(step.x1, yMiddle, step.x2, yMiddle, step.x2, step.y2);
            case LINEAR -> path.lineTo(step.x2, step.y2);
            default -> {
                double turn = kind == Kind.STEP ? xMiddle : kind == Kind.STEP_BEFORE ? step.x1 : step.x2;
                path.lineTo(turn, step.y1);
                path.lineTo(turn, step.y2);
                path.lineTo(step.x2, step.y2);
            }
        }
    }

    /** A uniform B-spline, which passes near the inner points and through the ends. */
    private static void basis(Path2D path, double[] xs, double[] ys) {
        path.lineTo((5 * xs[0] + xs[1]) / 6, (5 * ys[0] + ys[1]) / 6);
        for (int at = 1; at < xs.length; at++) {
            int next = Math.min(at + 1, xs.length - 1);
            path.curveTo(
                    (2 * xs[at - 1] + xs[at]) / 3,
                    (2 * ys[at - 1] + ys[at]) / 3,
                    (xs[at - 1] + 2 * xs[at]) / 3,
                    (ys[at - 1] + 2 * ys[at]) / 3,
                    (xs[at - 1] + 4 * xs[at] + xs[next]) / 6,
                    (ys[at - 1] + 4 * ys[at] + ys[next]) / 6);
        }
        path.lineTo(xs[xs.length - 1], ys[ys.length - 1]);
    }

    /** Cubics through the points. The kinds differ in how long each step is taken to last, and in the speeds at the points. */
    private void hermite(Path2D path, double[] xs, double[] ys) {
        double[] steps = new double[xs.length - 1];
        Arrays.setAll(steps, at -> switch (kind) {
            case MONOTONE_X -> xs[at + 1] - xs[at];
            case MONOTONE_Y -> ys[at + 1] - ys[at];
            case CATMULL_ROM -> Math.sqrt(Math.hypot(xs[at + 1] - xs[at], ys[at + 1] - ys[at]));
            default -> 1;
        });
        double[] across = speeds(xs, steps);
        double[] down = speeds(ys, steps);
        for (int at = 0; at < steps.length; at++) {
            double third = steps[at] / 3;
            path.curveTo(
                    xs[at] + across[at] * third,
                    ys[at] + down[at] * third,
                    xs[at + 1] - across[at + 1] * third,
                    ys[at + 1] - down[at + 1] * third,
                    xs[at + 1],
                    ys[at + 1]);
        }
    }

    private double[] speeds(double[] values, double[] steps) {
        double[] slopes = new double[steps.length];
        Arrays.setAll(slopes, at -> steps[at] == 0 ? 0 : (values[at + 1] - values[at]) / steps[at]);
        if (kind == Kind.NATURAL) {
            return natural(slopes);
        }
        int last = steps.length;
        double[] speeds = new double[last + 1];
        for (int at = 1; at < last; at++) {
            double both = steps[at - 1] + steps[at];
            double mean = both == 0 ? 0 : (slopes[at - 1] * steps[at] + slopes[at] * steps[at - 1]) / both;
            // Steffen's limit, under which a curve never overshoots its points.
            speeds[at] = kind == Kind.CARDINAL || kind == Kind.CATMULL_ROM
                    ? mean * (1 - tension)
                    : (Math.signum(slopes[at - 1]) + Math.signum(slopes[at]))
                            * Math.min(Math.min(Math.abs(slopes[at - 1]), Math.abs(slopes[at])), Math.abs(mean) / 2);
        }
        speeds[0] = (3 * slopes[0] - speeds[1]) / 2;
        speeds[last] = (3 * slopes[last - 1] - speeds[last - 1]) / 2;
        return speeds;
    }

    /** The speeds under which the curvature has no jumps, and is zero at the ends: a tridiagonal system. */
    private static double[] natural(double[] slopes) {
        int last = slopes.length;
        double[] diagonal = new double[last + 1];
        double[] speeds = new double[last + 1];
        diagonal[0] = 2;
        speeds[0] = 3 * slopes[0];
        for (int at = 1; at <= last; at++) {
            diagonal[at] = (at == last ? 2 : 4) - 1 / diagonal[at - 1];
            speeds[at] = 3 * (slopes[at - 1] + (at == last ? 0 : slopes[at])) - speeds[at - 1] / diagonal[at - 1];
        }
        for (int at = last; at >= 0; at--) {
            speeds[at] = (speeds[at] - (at == last ? 0 : speeds[at + 1])) / diagonal[at];
        }
        return speeds;
    }
}

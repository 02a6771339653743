package smalti.viewer.glyph;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import smalti.viewer.spec.Direction;

/** Cuts a mark's rows into the runs that are joined up. */
final class Series {
    /** A shape, and the row whose look it has. */
    record Piece(Shape shape, int row) {}

    /** All that a mark draws in one frame. */
    record Pieces(List<Piece> each) {}

    private Series() {}

    /**
     * The rows of each line, with the highlighted lines last.
     *
     * @param along the direction in which a line runs, if it does
     */
    static List<int[]> of(Placed placed, Optional<Direction> along) {
        return placed.rows().groups(placed.shown(), placed.ink().seriesOf(placed.rows())).stream()
                .map(rows -> along.filter(direction ->
                                placed.frame().scale(direction).bands().isPresent())
                        .map(placed::points)
                        .map(pixels -> IntStream.of(rows)
                                .boxed()
                                .sorted(Comparator.comparingDouble(row -> pixels[row]))
                                .mapToInt(row -> row)
                                .toArray())
                        .orElse(rows))
                .sorted(Comparator.comparing(rows -> placed.isLit(rows[0])))
                .toList();
    }

    /** A row that has no place breaks a line. */
    static List<int[]> unbroken(int[] rows, List<double[]> pixels) {
        List<int[]> runs = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= rows.length; at++) {
            if (at == rows.length || isMissing(pixels, rows[at])) {
                if (at > start) {
                    runs.add(Arrays.copyOfRange(rows, start, at));
                }
                start = at + 1;
            }
        }
        return runs;
    }

    /** Of the rows that follow each other in one device pixel, the first, the last and the two extremes, which draw the same. */
    static int[] thinned(int[] rows, double[] along, double[] across, double scale) {
        IntStream.Builder kept = IntStream.builder();
        for (int first = 0, last = 0; first < rows.length; first = ++last) {
            int least = first;
            int most = first;
            while (last + 1 < rows.length
                    && Math.floor(along[rows[last + 1]] * scale) == Math.floor(along[rows[first]] * scale)) {
                last++;
                least = across[rows[last]] < across[rows[least]] ? last : least;
                most = across[rows[last]] > across[rows[most]] ? last : most;
            }
            IntStream.of(first, Math.min(least, most), Math.max(least, most), last)
                    .distinct()
                    .forEach(at -> kept.add(rows[at]));
        }
        return kept.build().toArray();
    }

    /** Cuts a run where its look changes. Each part reaches to the start of the next. */
    static List<int[]> byLook(int[] rows, Placed placed) {
        List<int[]> parts = new ArrayList<>();
        int start = 0;
        for (int at = 1; at < rows.length; at++) {
            if (at == rows.length - 1
                    || placed.stroke(rows[at]) != placed.stroke(rows[start])
                    || placed.fill(rows[at]) != placed.fill(rows[start])
                    || placed.width(rows[at]) != placed.width(rows[start])) {
                parts.add(Arrays.copyOfRange(rows, start, at + 1));
                start = at;
            }
        }
        return rows.length == 1 ? List.of(rows) : parts;
    }

    static double[] take(double[] pixels, int[] rows) {
        return IntStream.of(rows).mapToDouble(row -> pixels[row]).toArray();
    }

    private static boolean isMissing(List<double[]> pixels, int row) {
        for (double[] each : pixels) {
            if (Double.isNaN(each[row])) {
                return true;
            }
        }
        return false;
    }
}

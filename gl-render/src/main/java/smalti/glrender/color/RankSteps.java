package smalti.glrender.color;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smalti.tiles.grid.Grid;

/**
 * The staircase of an equalised scale: values from the data, ascending, each with its position. Immutable.
 *
 * <p>The least value stands at 0 and is left out of the ranking, because in a raster of counts it often holds most of
 * the cells and would use up most of the colours. Equal values share their mean rank. Large data is ranked by a sample.
 */
public final class RankSteps {
    static final RankSteps NONE = new RankSteps(new double[0], new double[0]);

    private static final int SAMPLE_SIZE = 16_384;

    /** Finer steps than this cannot be seen in 8-bit colour. It keeps their number below 1,024. */
    private static final double FINEST_STEP = 1.0 / 500;

    private final double[] values;
    private final double[] positions;

    private RankSteps(double[] values, double[] positions) {
        this.values = values;
        this.positions = positions;
    }

    /** Ranks the values that lie within the domain. */
    static RankSteps fit(List<Grid> grids, Domain domain) {
        double[] sorted = RankSample.sorted(grids, domain, SAMPLE_SIZE);
        if (sorted.length == 0) {
            return NONE;
        }
        double[] values = new double[sorted.length];
        double[] ranks = new double[sorted.length];
        int distinct = 0;
        int first = 0;
        for (int last = 0; last < sorted.length; last++) {
            if (last + 1 == sorted.length || sorted[last + 1] != sorted[last]) {
                values[distinct] = sorted[last];
                ranks[distinct++] = (first + last) / 2.0;
                first = last + 1;
            }
        }
        return distinct == 1
                ? new RankSteps(new double[] {values[0]}, new double[] {0.5})
                : thinned(values, ranks, distinct);
    }

    /** A dropped value joins the next step, so it is dropped only if that step is close to the last one kept. */
    private static RankSteps thinned(double[] values, double[] ranks, int count) {
        double[] positions = new double[count];
        double top = ranks[count - 1];
        int kept = 1;
        for (int i = 1; i < count; i++) {
            if (i == count - 1 || ranks[i + 1] / top - positions[kept - 1] > FINEST_STEP) {
                values[kept] = values[i];
                positions[kept++] = ranks[i] / top;
            }
        }
        return new RankSteps(Arrays.copyOf(values, kept), Arrays.copyOf(positions, kept));
    }

    public int size() {
        return values.length;
    }

    /** The greatest value on a step. The last step also takes everything above it. */
    public double value(int step) {
        return values[step];
    }

    public double position(int step) {
        return positions[step];
    }

    double positionOf(double value) {
        return positions[firstAtLeast(values, value)];
    }

    double valueNearest(double position) {
        int above = firstAtLeast(positions, position);
        boolean belowIsNearer = above > 0 && position - positions[above - 1] < positions[above] - position;
        return values[belowIsNearer ? above - 1 : above];
    }

    private static int firstAtLeast(double[] ascending, double wanted) {
        int low = 0;
        int high = ascending.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RankSteps that
                && Arrays.equals(values, that.values)
                && Arrays.equals(positions, that.positions);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + Arrays.hashCode(positions);
    }
}

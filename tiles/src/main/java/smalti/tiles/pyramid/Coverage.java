package smalti.tiles.pyramid;

import java.util.List;
import java.util.Optional;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;
import smalti.tiles.grid.Region;

/**
 * What can be drawn of a view at one moment.
 *
 * @param cells those in view, at {@code level}
 * @param patches the cells that are here, which do not overlap
 * @param gaps the tiles that are not
 */
public record Coverage(
        TileSource source, Level level, CellBox cells, List<Patch> patches, List<Gap> gaps, boolean hasPreviews) {
    /**
     * A tile that is still to come, or has failed.
     *
     * @param standIns cells of other levels or moments to show there, each better than the one before
     */
    public record Gap(Region region, List<Patch> standIns, Optional<String> failure) {}

    public boolean isComplete() {
        return gaps.isEmpty();
    }

    /** The cells in view as one grid. Empty if none can hold data. */
    public Optional<Patch> stitch() {
        return cells.isEmpty() ? Optional.empty() : Optional.of(Patch.stitch(level, cells, patches));
    }

    /** NaN where the cell has no data or is not here. */
    public double at(long column, long row) {
        for (Patch patch : patches) {
            double value = patch.at(column, row);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return Double.NaN;
    }

    public Region regionOf(Patch patch) {
        return Region.of(source.x(), source.y(), patch.level(), patch.box());
    }

    public Optional<String> failure() {
        return gaps.stream().flatMap(gap -> gap.failure().stream()).findFirst();
    }
}

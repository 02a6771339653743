package smalti.viewer.mark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smalti.glrender.color.ColorMap;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;
import smalti.tiles.pyramid.Coverage;
import smalti.tiles.pyramid.TileSource;
import smalti.viewer.plot.Look;

/**
 * Colours for a table's raster, fitted to the cells in view. Each level keeps its own, since a coarser cell holds more
 * rows, so a stand-in looks as it did before. They hold still while the view moves. Owned by the UI thread.
 */
final class FittedColors {
    private record Fit(List<Patch> patches, CellBox cells) {}

    private final boolean isCount;
    private final boolean isFixed;
    private final Map<Level, ColorMap> byLevel = new HashMap<>();
    private final Map<Level, Fit> fittedTo = new HashMap<>();
    private @Nullable TileSource source;
    private @Nullable Look look;
    private Optional<ColorMap> current = Optional.empty();

    /** Colours that are {@code isFixed} stay as they were before the first change of the filter. */
    FittedColors(boolean isCount, boolean isFixed) {
        this.isFixed = isFixed;
        this.isCount = isCount;
    }

    /** Fits the view's own level if that is due, and gives the colours for any patch of this frame. */
    Function<Patch, ColorMap> update(Coverage coverage, Look wanted, boolean isMoving) {
        if (!wanted.equals(look) || (!isFixed && !coverage.source().equals(source))) {
            byLevel.clear();
            fittedTo.clear();
            look = wanted;
            source = coverage.source();
        }
        Level level = coverage.level();
        Fit fit = new Fit(coverage.patches(), coverage.cells());
        Fit before = fittedTo.get(level);
        if (coverage.isComplete()
                && (before == null
                        || (!isMoving
                                && !before.equals(fit)
                                && coverage.source().equals(source)))) {
            ColorMap colors =
                    wanted.colorsFor(coverage.stitch().stream().map(Patch::grid).toList(), isCount);
            // A scale fitted to nothing could not colour what a pan brings in.
            if (!Double.isNaN(colors.scale().max())) {
                fittedTo.put(level, fit);
            }
            byLevel.put(level, colors);
        }
        current = Optional.ofNullable(byLevel.get(level)).or(() -> current);
        return patch -> byLevel.compute(
                patch.level(),
                (unused, known) -> known == null || Double.isNaN(known.scale().max())
                        ? wanted.colorsFor(List.of(patch.grid()), isCount)
                        : known);
    }

    /** Those of the view's level, or of the last level that was whole. */
    Optional<ColorMap> current() {
        return current;
    }
}

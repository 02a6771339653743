package smalti.tiles.pyramid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;
import smalti.tiles.grid.Region;
import smalti.tiles.grid.Viewport;

/** One raster's line to the scheduler: it says where it looks, and asks what there is to draw. Thread-safe. */
public final class TileFeed {
    /** How much is read for a view. */
    public enum Appetite {
        /** Nothing, since a {@linkplain #setSource sheet} is on its way. */
        NONE,
        VISIBLE,
        /** What is visible, and then what may be needed next. */
        AHEAD
    }

    // The scheduler's lock guards all of this.
    private final TileScheduler scheduler;
    private final Demand demand;
    private @Nullable TileSource source;
    private @Nullable Viewport viewport;
    private Appetite appetite = Appetite.NONE;
    private Optional<Sheet> sheet = Optional.empty();
    private List<Patch> lastComplete = List.of();

    TileFeed(TileScheduler scheduler, Demand demand) {
        this.scheduler = scheduler;
        this.demand = demand;
    }

    /**
     * Shows other cells. Nothing is prefetched until the view next moves, as a brush changes the source on every frame.
     *
     * @param known no tile is read for a view that it covers
     */
    public void setSource(TileSource next, Optional<Sheet> known) {
        synchronized (scheduler) {
            if (!lastComplete.isEmpty() && !next.equals(source)) {
                lastComplete = List.of();
            }
            source = next;
            boolean staysOnSheet = demand.isIdle()
                    && known.isPresent()
                    && sheet.isPresent()
                    && known.get().covers(sheet.get());
            sheet = known;
            if (viewport != null && !staysOnSheet) {
                ask(next, viewport, viewport, false);
            }
        }
    }

    public void setViewport(Viewport next, Appetite wanted) {
        synchronized (scheduler) {
            if (next.equals(viewport) && wanted == appetite) {
                return;
            }
            Viewport before = Objects.requireNonNullElse(viewport, next);
            viewport = next;
            appetite = wanted;
            if (source != null) {
                ask(source, next, before, looksAhead());
            }
        }
    }

    /** Starts the source's preparation in the background, if it has one and someone is watching. */
    public void prepare() {
        synchronized (scheduler) {
            if (source != null && scheduler.settings().isInteractive()) {
                source.preparation()
                        .ifPresent(preparation -> scheduler.preparer().want(demand, preparation));
            }
        }
    }

    /** Empty until there is a source and a view. */
    public Optional<Coverage> coverage() {
        synchronized (scheduler) {
            return source == null || viewport == null ? Optional.empty() : Optional.of(cover(source, viewport));
        }
    }

    /** Called under the scheduler's lock. */
    void askAgain() {
        if (source != null && viewport != null) {
            ask(source, viewport, viewport, looksAhead());
        }
    }

    private boolean looksAhead() {
        return appetite == Appetite.AHEAD && scheduler.isPrefetching();
    }

    private void ask(TileSource from, Viewport view, Viewport before, boolean prefetches) {
        Level level = view.level(from.x(), from.y());
        CellBox cells = view.region().cells(from.x(), from.y(), level);
        scheduler.want(
                demand,
                isOnSheet(level, cells) ? List.of() : TileKey.covering(from, level, cells),
                appetite != Appetite.NONE,
                prefetches ? Prefetch.around(from, level, view.region(), before.region()) : List.of());
    }

    private boolean isOnSheet(Level level, CellBox cells) {
        return sheet.isPresent() && sheet.get().covers(level, cells);
    }

    private List<Patch> sheetAsPatches() {
        return sheet.map(Sheet::patch).stream().toList();
    }

    private Coverage cover(TileSource from, Viewport view) {
        Level level = view.level(from.x(), from.y());
        CellBox cells = view.region().cells(from.x(), from.y(), level);
        List<Patch> patches = new ArrayList<>(isOnSheet(level, cells) ? sheetAsPatches() : List.of());
        List<Coverage.Gap> gaps = new ArrayList<>();
        boolean hasPreviews = false;
        for (TileKey key : demand.visible) {
            Tile tile = demand.held.get(key);
            if (tile instanceof Tile.Ready ready) {
                patches.add(ready.patch());
                hasPreviews |= ready.isPreview();
            } else if (tile instanceof Tile.Failed failed) {
                gaps.add(new Coverage.Gap(key.region(), List.of(), Optional.of(failed.cause())));
            } else {
                gaps.add(new Coverage.Gap(key.region(), standIns(key), Optional.empty()));
            }
        }
        if (gaps.isEmpty()) {
            lastComplete = patches;
        }
        return new Coverage(from, level, cells, patches, gaps, hasPreviews);
    }

    /** The nearest cached ancestors, the sheet and the last whole picture, coarsest first. */
    private List<Patch> standIns(TileKey key) {
        TileSource from = key.source();
        Region region = key.region();
        return Stream.of(ancestors(key), sheetAsPatches(), lastComplete)
                .flatMap(List::stream)
                .distinct()
                .filter(patch -> !Region.of(from.x(), from.y(), patch.level(), patch.box())
                        .intersection(region)
                        .isEmpty())
                .sorted(Comparator.comparingInt(
                        patch -> -patch.level().x() - patch.level().y()))
                .toList();
    }

    private List<Patch> ancestors(TileKey key) {
        TileSource from = key.source();
        Level level = key.level();
        while (!Prefetch.zoomed(from, level, 1).equals(level)) {
            level = Prefetch.zoomed(from, level, 1);
            List<Patch> found = TileKey.covering(from, level, key.region()).stream()
                    .flatMap(ancestor -> scheduler.cached(ancestor).stream())
                    .flatMap(tile -> tile instanceof Tile.Ready ready ? Stream.of(ready.patch()) : Stream.empty())
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}

package smalti.viewer.mark;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smalti.engine.coordinator.Client;
import smalti.engine.coordinator.Coordinator;
import smalti.engine.selection.Selection;
import smalti.tiles.pyramid.TileFeed;
import smalti.tiles.pyramid.TileScheduler;

/** One mark's connections, which outlive it when a param has it made anew. Each is opened on first use. Thread-safe. */
public final class Wiring {
    private final Coordinator coordinator;
    private final TileScheduler tiles;
    private final String name;
    private final Optional<Selection> filter;
    private final Runnable onChange;
    private @Nullable Client filtered;
    private @Nullable Client unfiltered;
    private @Nullable TileFeed feed;

    /** {@code onChange} is run, on any thread, when the mark has something new to draw. */
    public Wiring(
            Coordinator coordinator, TileScheduler tiles, String name, Optional<Selection> filter, Runnable onChange) {
        this.coordinator = coordinator;
        this.tiles = tiles;
        this.name = name;
        this.filter = filter;
        this.onChange = onChange;
    }

    /** A source of data under the mark's filter. */
    synchronized <T> Supply<T> filtered() {
        if (filtered == null) {
            filtered = filter.map(selection -> coordinator.connect(name, selection))
                    .orElseGet(() -> coordinator.connect(name));
        }
        return new Supply<>(filtered, tiles.settings().isInteractive(), onChange);
    }

    /** A source of data over all rows, which for a mark with no filter is the one that it has. */
    synchronized <T> Supply<T> unfiltered(Supply<T> own) {
        if (filter.isEmpty()) {
            return own;
        }
        if (unfiltered == null) {
            unfiltered = coordinator.connect(name);
        }
        return new Supply<>(unfiltered, tiles.settings().isInteractive(), onChange);
    }

    synchronized TileFeed feed() {
        if (feed == null) {
            feed = tiles.connect(name, onChange);
        }
        return feed;
    }
}

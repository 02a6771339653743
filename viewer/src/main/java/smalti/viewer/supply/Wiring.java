package smalti.viewer.supply;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smalti.engine.coordinator.Client;
import smalti.engine.coordinator.Coordinator;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.tiles.pyramid.TileFeed;
import smalti.tiles.pyramid.TileScheduler;

/** One mark's connections, which outlive it when a param has it made anew. Each is opened on first use. Thread-safe. */
public final class Wiring {
    private final Coordinator coordinator;
    private final TileScheduler tiles;
    private final Errands errands;
    private final String name;
    private final Optional<Selection> filter;
    private final Runnable onChange;
    private final Map<Integer, Wiring> twins = new HashMap<>();
    private @Nullable Client filtered;
    private @Nullable Client unfiltered;
    private @Nullable TileFeed feed;
    private Optional<Param<Expr>> emphasis = Optional.empty();

    /** {@code onChange} is run, on any thread, when the mark has something new to draw. */
    public Wiring(
            Coordinator coordinator,
            TileScheduler tiles,
            Errands errands,
            String name,
            Optional<Selection> filter,
            Runnable onChange) {
        this.coordinator = coordinator;
        this.tiles = tiles;
        this.errands = errands;
        this.name = name;
        this.filter = filter;
        this.onChange = onChange;
    }

    /** A source of data under the mark's filter. */
    public synchronized <T> Supply<T> filtered() {
        if (filtered == null) {
            filtered = filter.map(selection -> coordinator.connect(name, selection))
                    .orElseGet(() -> coordinator.connect(name));
        }
        return new Supply<>(filtered, tiles.settings().isInteractive(), onChange);
    }

    /** A source of data over all rows, which for a mark with no filter is the one that it has. */
    public synchronized <T> Supply<T> unfiltered(Supply<T> own) {
        if (filter.isEmpty()) {
            return own;
        }
        if (unfiltered == null) {
            unfiltered = coordinator.connect(name);
        }
        return new Supply<>(unfiltered, tiles.settings().isInteractive(), onChange);
    }

    public synchronized TileFeed feed() {
        if (feed == null) {
            feed = tiles.connect(name, onChange);
        }
        return feed;
    }

    /** Has the mark tell the rows that a selection takes from those that it leaves. */
    public synchronized void highlightBy(Selection selection) {
        Identity client = filtered().identity();
        Param<Expr> condition = new Param<>(selection.clauses().predicateFor(client));
        selection.onUpdate(() -> condition.set(selection.clauses().predicateFor(client)));
        emphasis = Optional.of(condition);
    }

    /** The condition for a row to be highlighted. */
    public synchronized Optional<Param<Expr>> emphasis() {
        return emphasis;
    }

    public Errands errands() {
        return errands;
    }

    /** Says that the mark has something new to draw. */
    public void changed() {
        onChange.run();
    }

    public boolean isFiltered() {
        return filter.isPresent();
    }

    /** Another line under the same filter, and the same one for the same number. */
    public synchronized Wiring twin(int number) {
        return twins.computeIfAbsent(number, unused -> new Wiring(coordinator, tiles, errands, name, filter, onChange));
    }
}

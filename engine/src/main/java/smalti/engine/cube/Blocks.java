package smalti.engine.cube;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;

/**
 * Summaries of a {@link StatisticsCube} with a 1-D brush: extra entries, numbered after the table's own, each of which
 * merges one cell over a block of bins. A brush then picks whole blocks and a few bins at either end. Immutable.
 */
final class Blocks {
    private final EntryIndex index;
    private final int binsPerBlock;

    /** Where each block's summaries start. */
    private final int[] starts;

    private final int[] cellOf;
    private final int cells;

    /** With no {@code bins} there are no blocks. {@code cellOfEntry} covers the table's own entries. */
    Blocks(EntryIndex index, int bins, int[] cellOfEntry, int cells) {
        this.index = index;
        this.binsPerBlock = Math.max(2, (int) Math.sqrt(bins / 2.0));
        this.starts = new int[bins / binsPerBlock + 1];
        this.cells = cells;
        Picked picked = new Picked(cellOfEntry, cells, true);
        IntStream.Builder summaries = IntStream.builder();
        starts[0] = cellOfEntry.length;
        for (int block = 0; block + 1 < starts.length; block++) {
            pick(block, picked);
            IntStream.range(0, picked.rows()).map(picked::cell).forEach(summaries);
            starts[block + 1] = starts[block] + picked.rows();
        }
        this.cellOf =
                IntStream.concat(IntStream.of(cellOfEntry), summaries.build()).toArray();
    }

    /** The table's own and the summaries. */
    int entries() {
        return cellOf.length;
    }

    Picked newPicked(boolean isGrouped) {
        return new Picked(cellOf, cells, isGrouped);
    }

    /** Gives each block's entries, and the number of the summary that their first row becomes. */
    void summarise(ObjIntConsumer<Picked> summariser) {
        Picked picked = newPicked(true);
        for (int block = 0; block + 1 < starts.length; block++) {
            pick(block, picked);
            summariser.accept(picked, starts[block]);
        }
    }

    /** Entries and summaries that together hold the rows of a state of the clause. */
    List<EntryIndex.Span> picked(Optional<Condition> active) {
        if (starts.length > 1 && active.orElse(null) instanceof Intervals brush) {
            Interval interval = brush.each().get(0);
            int first = (interval.from() + binsPerBlock - 1) / binsPerBlock;
            int end = interval.to() / binsPerBlock;
            if (first < end) {
                return List.of(
                        new EntryIndex.Span(starts[first], starts[end]),
                        index.span(interval.from(), first * binsPerBlock, 0),
                        index.span(end * binsPerBlock, interval.to(), 0));
            }
        }
        return index.picked(active);
    }

    private void pick(int block, Picked picked) {
        picked.pick(List.of(index.span(block * binsPerBlock, (block + 1) * binsPerBlock, 0)));
    }
}

package smalti.viewer.reduce;

import java.util.Optional;
import java.util.Set;
import smalti.viewer.channel.Outputs;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/** Where a mark's rows come from. Immutable. */
public interface RowSource {
    /** What the columns of its rows show, by their names. A range has the name of its direction. */
    Outputs outputs();

    /** The same for frames that need the same rows. */
    Supply.Question<Rows> question(PlotFrame frame);

    /** The same rows with no highlight, if they are few enough to be asked for without the filter too. */
    default Optional<Supply.Question<Rows>> total(PlotFrame frame) {
        return Optional.empty();
    }

    /** Works out on the UI thread what need not hold up an answer. */
    default Rows derive(Rows answer) {
        return answer;
    }

    /** An axis whose home is known before the rows are. */
    default Optional<Encoding> axis(Direction direction) {
        return Optional.empty();
    }

    /** Whether each of the table's rows is counted in one of these, and so is left out if that has no place. */
    default boolean keepsCount() {
        return false;
    }

    /** Whether the order of its rows is the order of their keys, and not the table's. */
    default boolean isGrouped() {
        return false;
    }

    /** The columns that say again what another does, and are not printed. */
    default Set<String> repeats() {
        return Set.of();
    }

    /** What a row says, in words, where a list of its channels would not. */
    default Optional<String> describe(Rows rows, int row) {
        return Optional.empty();
    }
}

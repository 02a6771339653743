package smalti.demos.data;

import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.Field;

/** What sets one data set apart. A row is an array with one number per column, in the order of {@link #columns}. */
interface Recipe {
    /** Draws independent rows. Immutable, so that all threads share one. */
    interface Model {
        /** Fills in one row after another, for one thread. */
        Consumer<double[]> drawer(Dice dice);

        /** The values of text columns. A row holds a position in this list. */
        default List<String> words() {
            return List.of();
        }
    }

    /** Goes up whenever a seed's rows change, so that cached files are not reused. */
    int version();

    List<Field> columns();

    /** May take a few tenths of a second. */
    Model model();

    /** Moves the numbers of a real row a little. A missing number is NaN, and must not spread to the others. */
    void jitter(Dice dice, double[] row);

    static Field column(String name, MinorType type) {
        return Field.nullable(name, type.getType());
    }
}

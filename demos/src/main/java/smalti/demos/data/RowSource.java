package smalti.demos.data;

import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Schema;

/** An endless supply of random rows. Thread-safe. */
interface RowSource {
    Schema schema();

    /** Sets the first {@code rows} rows of a block that has room for them, each after the one before. */
    void fill(VectorSchemaRoot block, int rows, Dice dice);

    /** The source of the block that starts at this row. Only rows that depend on their place need another. */
    default RowSource startingAt(long row) {
        return this;
    }
}

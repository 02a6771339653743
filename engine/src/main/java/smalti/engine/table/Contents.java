package smalti.engine.table;

import java.util.function.Supplier;
import smalti.engine.sql.Relation;

/**
 * What a format has made of a table's files.
 *
 * @param rowNumber the hidden column that numbers the rows of each file, by which the database can skip to them; "" for none
 * @param state of the files, as far as a query would see a change in them
 */
record Contents(Relation rows, String rowNumber, Supplier<Fingerprint> state, About about, boolean isSynthetic) {
    /** For a table of the database's own, which stays as it was when it was opened. */
    static Contents stored(Relation.Attached table, Fingerprint state, About about) {
        return new Contents(table, "rowid", () -> state, about, false);
    }
}

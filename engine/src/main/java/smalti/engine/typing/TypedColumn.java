package smalti.engine.typing;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import smalti.engine.rows.Heading;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.SqlType;

/** Turns one column's cells into values, and counts those that it takes for missing. For one thread. */
final class TypedColumn {
    private final int index;
    private final Heading heading;
    private final CellReader reader;
    private final MissingWords missing;
    private final boolean isText;
    private final boolean keepsNa;
    private final Occurrences unreadable = new Occurrences();
    private final Set<String> missingWords = new TreeSet<>();
    private boolean hasKeptNa;

    /** {@code index} is its place in the file. In a column that {@code keepsNa}, NA is a code like others. */
    TypedColumn(int index, String name, Meaning meaning, CellReader reader, MissingWords missing, boolean keepsNa) {
        this.index = index;
        this.heading = new Heading(name, reader.type(), meaning);
        this.reader = reader;
        this.missing = missing;
        this.isText = reader.type().equals(SqlType.VARCHAR);
        this.keepsNa = keepsNa;
    }

    Heading heading() {
        return heading;
    }

    /** Those that were found among its text. */
    Set<String> missingWords() {
        return missingWords;
    }

    @Nullable
    Object valueIn(Cells row) {
        String cell = row.text(index);
        if (cell == null) {
            return null;
        }
        if (isText) {
            return text(cell, row.isQuoted(index));
        }
        String text = cell.strip();
        if (text.isEmpty() || missing.amongValues(text)) {
            return null;
        }
        Object value = reader.parser().parse(text);
        if (value == null) {
            unreadable.add(row.line(), text);
        }
        return value;
    }

    void remark(Remarks remarks) {
        unreadable.remarkUnreadable(heading.name(), heading.type(), remarks);
        if (hasKeptNa) {
            remarks.add("NA stays text in " + Remarks.quoted(heading.name())
                    + ", which holds two-letter codes; --missing NA makes it missing");
        }
    }

    private @Nullable String text(String cell, boolean isQuoted) {
        if (!missing.amongText(cell, isQuoted)) {
            return cell;
        }
        if (keepsNa && cell.equals("NA")) {
            hasKeptNa = true;
            return cell;
        }
        missingWords.add(cell);
        return null;
    }
}

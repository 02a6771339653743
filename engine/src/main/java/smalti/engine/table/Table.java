package smalti.engine.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** Data that is open as a table. Immutable. */
public final class Table {
    private final String name;
    private final FileSet files;
    private final Contents contents;
    private final List<ColumnInfo> columns;
    private final List<ColumnInfo> derived;
    private final long rows;
    private final List<String> notes;

    Table(
            String name,
            FileSet files,
            Contents contents,
            List<ColumnInfo> columns,
            List<ColumnInfo> derived,
            long rows,
            List<String> notes) {
        this.name = name;
        this.files = files;
        this.contents = contents;
        this.columns = List.copyOf(columns);
        this.derived = List.copyOf(derived);
        this.rows = rows;
        this.notes = List.copyOf(notes);
    }

    /** What SQL calls it. */
    public String name() {
        return name;
    }

    /** What messages call it. */
    public String label() {
        return files.source().name();
    }

    public List<Path> files() {
        return files.files();
    }

    /** The file's own. */
    public List<ColumnInfo> columns() {
        return columns;
    }

    /** How many it had when it was opened. */
    public long rows() {
        return rows;
    }

    /** Whether the file says that it holds generated data. */
    public boolean isSynthetic() {
        return contents.isSynthetic();
    }

    /** What the user has to be told of its reading, such as which rows were left out. */
    public List<String> notes() {
        return notes;
    }

    public Meaning meaning(ColumnInfo column) {
        return contents.about().meanings().getOrDefault(column.name(), Meaning.UNKNOWN);
    }

    /** All rows, with the file's own columns and no derived ones. */
    public Query ownColumns() {
        return derived.isEmpty() ? Query.from(name) : Query.from(name).withOutputs(outputs(columns));
    }

    /**
     * About so many rows from all over the table, and the same ones each time. A large table gives them in runs, so that
     * most of it is never read.
     */
    public Query sample(int wanted) {
        return Sampling.of(contents, columns, rows, files().size(), wanted);
    }

    /** Finds a column as SQL does, ignoring letter case. */
    public Optional<ColumnInfo> find(String wanted) {
        return Stream.concat(columns.stream(), derived.stream())
                .filter(column -> column.name().equalsIgnoreCase(wanted))
                .min(Comparator.comparing(column -> !column.name().equals(wanted)));
    }

    /** Like {@link #find}, but throws with the nearest name where there is none. */
    public ColumnInfo column(String wanted) {
        return find(wanted)
                .orElseThrow(() -> new SmaltiException("unknown column \"" + wanted + "\" in " + label()
                        + Spelling.hint(
                                wanted, columns.stream().map(ColumnInfo::name).toList())));
    }

    /** Like {@link #column}, and also throws unless the column holds numbers. */
    public ColumnInfo numericColumn(String wanted) {
        ColumnInfo column = column(wanted);
        if (!column.isNumeric()) {
            String why = notes.stream()
                    .filter(note -> note.startsWith(Remarks.quoted(column.name()) + " stays text"))
                    .findFirst()
                    .map(note -> ": " + note)
                    .orElse("");
            throw new SmaltiException("the column \"" + column.name() + "\" in " + label() + " holds " + column.type()
                    + ", not numbers" + why);
        }
        return column;
    }

    About about() {
        return contents.about();
    }

    /** With more columns after its own. */
    Table withAll(List<ColumnInfo> all) {
        return new Table(name, files, contents, columns, all.subList(columns.size(), all.size()), rows, notes);
    }

    List<Query.Output> allOutputs() {
        return outputs(Stream.concat(columns.stream(), derived.stream()).toList());
    }

    private static List<Query.Output> outputs(List<ColumnInfo> columns) {
        return columns.stream()
                .map(column -> new Query.Output(column.name(), Sql.column(column.name())))
                .toList();
    }
}

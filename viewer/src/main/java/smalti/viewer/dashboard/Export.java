package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import smalti.engine.Engine;
import smalti.engine.db.Batch;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Command;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.table.Table;
import smalti.engine.table.TableWriter;

/** The rows of a table that passed a selection at one moment, ready to be written on any thread. Immutable. */
public final class Export {
    private static final String FORMULA = "(\\s*[-+=@]|[\\t\\r])";
    private static final String NUMBER = "[-+](\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

    private final Engine engine;
    private final Table table;
    private final Expr filter;
    private final Consumer<Path> guard;

    Export(Engine engine, Table table, Expr filter, Consumer<Path> guard) {
        this.engine = engine;
        this.table = table;
        this.filter = filter;
        this.guard = guard;
    }

    /** Throws unless the name's ending tells a format that can be written. */
    public static void requireFormat(Path file) {
        if (!endsWith(file, ".csv") && !endsWith(file, ".parquet")) {
            throw new SmaltiException("cannot write " + file + ": rows are exported as .csv or .parquet");
        }
    }

    /** Writes every column and returns the number of rows. A failed or cancelled call leaves what was there. */
    public long writeTo(Path file, WorkHandle handle) {
        requireFormat(file);
        guard.accept(file);
        Query rows = table.ownColumns().where(filter);
        try (Session session = engine.connect();
                Batch count = session.query(rows.withOutputs(List.of()).select("n", Sql.count()), handle)) {
            TableWriter.copy(session, target -> copy(rows, target, endsWith(file, ".csv")), file, handle);
            return (long) count.numbers("n").applyAsDouble(0);
        }
    }

    boolean hasSameRows(Export other) {
        return table.equals(other.table) && filter.equals(other.filter);
    }

    private Command copy(Query rows, String target, boolean isCsv) {
        Map<String, String> notes = table.isSynthetic()
                ? TableWriter.syntheticMark("format=1; method=exported; source=" + table.label())
                : Map.of();
        return isCsv
                ? new Command.CopyToCsv(
                        rows.withOutputs(
                                table.columns().stream().map(Export::harmless).toList()),
                        target)
                : new Command.CopyToParquet(rows, target, notes);
    }

    /** A spreadsheet would run a text that starts like a formula, unless an apostrophe comes first. A number is no formula. */
    private static Query.Output harmless(ColumnInfo column) {
        Expr value = Sql.column(column.name());
        Expr text = Sql.cast(value, SqlType.VARCHAR);
        Expr isFormula = Sql.and(
                Sql.call("regexp_matches", text, Sql.text("^" + FORMULA)),
                new Expr.Not(Sql.call("regexp_full_match", text, Sql.text(NUMBER))));
        return new Query.Output(
                column.name().matches("(?s)" + FORMULA + ".*") && !column.name().matches(NUMBER)
                        ? "'" + column.name()
                        : column.name(),
                column.type().matches("(?s)VARCHAR|JSON|BLOB|ENUM.*")
                        ? new Expr.When(isFormula, Operator.CONCAT.of(Sql.text("'"), text), text)
                        : value);
    }

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}

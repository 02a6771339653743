package smalti.engine.sql;

import java.util.Collection;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import smalti.engine.api.Internal;
import smalti.engine.error.SmaltiException;

/** Writes the model as DuckDB's SQL. Every name and text is quoted here, so users' text always stays text. */
public final class SqlWriter {
    private static final Pattern BARE_WORD = Pattern.compile("[a-z_][a-z0-9_]*");

    private static final String SOURCE = "source";

    private SqlWriter() {}

    public static String write(Query query) {
        StringBuilder sql = new StringBuilder(query.isDistinct() ? "SELECT DISTINCT " : "SELECT ");
        sql.append(
                query.outputs().isEmpty()
                        ? "*"
                        : join(query.outputs(), ", ", output -> write(output.value()) + " AS " + name(output.name())));
        sql.append(" FROM ").append(write(query.from()));
        // In these clauses DuckDB would take a bare name for that of an output, where there is one.
        boolean qualifies = !query.having().equals(Sql.TRUE) || !query.order().isEmpty();
        // As in Mosaic, a subquery in a user's expression reaches the outer row by that name.
        qualifies |= sql.indexOf(SOURCE + ".") >= 0;
        sql.append(qualifies ? " AS " + SOURCE : "");
        if (!query.where().equals(Sql.TRUE)) {
            sql.append(" WHERE ").append(write(query.where()));
        }
        if (!query.groups().isEmpty()) {
            sql.append(" GROUP BY ").append(join(query.groups(), ", ", key -> keyOf(query, key, key)));
        }
        if (!query.having().equals(Sql.TRUE)) {
            sql.append(" HAVING ").append(write(qualified(query.having())));
        }
        if (!query.order().isEmpty()) {
            sql.append(" ORDER BY ")
                    .append(join(
                            query.order(), ", ", by -> keyOf(query, by.key(), qualified(by.key())) + direction(by)));
        }
        query.page().limit().ifPresent(rows -> sql.append(" LIMIT ").append(rows));
        return sql.append(query.page().offset() > 0 ? " OFFSET " + query.page().offset() : "")
                .toString();
    }

    @Internal
    public static String write(Command command) {
        if (command instanceof Command.CreateTable create) {
            return "CREATE OR REPLACE TABLE " + name(create.name()) + " AS " + write(create.contents());
        }
        if (command instanceof Command.CreateView create) {
            return "CREATE OR REPLACE VIEW " + name(create.name()) + " AS " + write(create.contents());
        }
        if (command instanceof Command.Attach attach) {
            return "ATTACH IF NOT EXISTS " + text(attach.file()) + " AS " + name(attach.database())
                    + (attach.isNew() ? " (TYPE duckdb, BLOCK_SIZE 16384)" : " (TYPE duckdb, READ_ONLY)");
        }
        if (command instanceof Command.Fill fill) {
            return "CREATE TABLE " + write(fill.table()) + " AS " + write(fill.contents());
        }
        if (command instanceof Command.Detach detach) {
            return "DETACH DATABASE IF EXISTS " + name(detach.database());
        }
        if (command instanceof Command.DropTable drop) {
            return "DROP TABLE IF EXISTS " + name(drop.name());
        }
        if (command instanceof Command.CopyToCsv csv) {
            return "COPY (" + write(csv.rows()) + ") TO " + text(csv.file()) + " (FORMAT csv, HEADER)";
        }
        Command.CopyToParquet copy = (Command.CopyToParquet) command;
        String notes = join(
                new TreeMap<>(copy.notes()).entrySet(),
                ", ",
                note -> text(note.getKey()) + ": " + text(note.getValue()));
        return "COPY (" + write(copy.rows()) + ") TO " + text(copy.file()) + " (FORMAT parquet"
                + (notes.isEmpty() ? "" : ", KV_METADATA {" + notes + "}") + ")";
    }

    public static String write(Expr expr) {
        if (expr instanceof Expr.Column column) {
            return name(column.name());
        }
        if (expr instanceof Expr.Text text) {
            return text(text.value());
        }
        if (expr instanceof Expr.Whole whole) {
            return Long.toString(whole.value());
        }
        if (expr instanceof Expr.Real real) {
            return real(real.value());
        }
        if (expr instanceof Expr.Bool bool) {
            return bool.value() ? "TRUE" : "FALSE";
        }
        if (expr instanceof Expr.Binary binary) {
            return operand(binary.left()) + " " + binary.operator().symbol + " " + operand(binary.right());
        }
        if (expr instanceof Expr.And all) {
            return join(all.terms(), " AND ", SqlWriter::term);
        }
        if (expr instanceof Expr.Or any) {
            return join(any.terms(), " OR ", SqlWriter::term);
        }
        if (expr instanceof Expr.Call call) {
            return word(call.function()) + "(" + join(call.arguments(), ", ", SqlWriter::write) + ")";
        }
        return writeRare(expr);
    }

    private static String writeRare(Expr expr) {
        if (expr instanceof Expr.Aggregate call) {
            String arguments = call.arguments().isEmpty() ? "*" : join(call.arguments(), ", ", SqlWriter::write);
            return word(call.function()) + (call.isDistinct() ? "(DISTINCT " : "(") + arguments + ")"
                    + (call.filter().equals(Sql.TRUE) ? "" : " FILTER (WHERE " + write(call.filter()) + ")");
        }
        if (expr instanceof Expr.Window call) {
            String partition =
                    call.partition().isEmpty() ? "" : "PARTITION BY " + join(call.partition(), ", ", SqlWriter::write);
            String order = call.order().isEmpty()
                    ? ""
                    : " ORDER BY " + join(call.order(), ", ", by -> write(by.key()) + direction(by));
            return write(new Expr.Call(call.function(), call.arguments())) + " OVER ("
                    + (partition + order + call.frame().map(SqlWriter::write).orElse("")).strip() + ")";
        }
        if (expr instanceof Expr.Cast cast) {
            return "CAST(" + write(cast.value()) + " AS " + cast.type().name() + ")";
        }
        if (expr instanceof Expr.When when) {
            return "CASE" + branches(when) + " END";
        }
        if (expr instanceof Expr.Negative negative) {
            return "-(" + write(negative.value()) + ")";
        }
        if (expr instanceof Expr.Not not) {
            return "NOT (" + write(not.condition()) + ")";
        }
        if (expr instanceof Expr.In in) {
            return operand(in.value()) + " IN (" + join(in.choices(), ", ", SqlWriter::write) + ")";
        }
        if (expr instanceof Expr.Decimal decimal) {
            return decimal.value().toPlainString();
        }
        if (expr instanceof Expr.Raw raw) {
            // On a line of its own, in case it ends in a comment.
            return "(" + raw.sql() + (raw.sql().contains("--") ? "\n)" : ")");
        }
        if (expr instanceof Expr.InBins range) {
            return "(" + write(BinFormula.membership(range)) + ")";
        }
        return expr instanceof Expr.Bin bin ? write(BinFormula.number(bin)) : "NULL";
    }

    private static String write(Frame frame) {
        BiFunction<Optional<Expr>, String, String> end = (offset, side) -> offset.equals(Optional.of(Sql.whole(0)))
                ? "CURRENT ROW"
                : offset.map(SqlWriter::write).orElse("UNBOUNDED") + side;
        return " " + frame.unit() + " BETWEEN " + end.apply(frame.preceding(), " PRECEDING") + " AND "
                + end.apply(frame.following(), " FOLLOWING") + " EXCLUDE "
                + frame.exclusion().name().replace('_', ' ');
    }

    /** A chain is one CASE, so that each value is converted once, straight to the type of the whole. */
    private static String branches(Expr rest) {
        if (rest instanceof Expr.When when) {
            return " WHEN " + write(when.condition()) + " THEN " + write(when.value()) + branches(when.otherwise());
        }
        return rest.equals(Sql.NULL) ? "" : " ELSE " + write(rest);
    }

    private static String write(Relation relation) {
        if (relation instanceof Relation.Function function) {
            String options = join(
                    function.options().entrySet(),
                    "",
                    option -> ", " + word(option.getKey()) + " = " + write(option.getValue()));
            return word(function.name()) + "(" + write(function.argument()) + options + ")";
        }
        if (relation instanceof Relation.Subquery inner) {
            return "(" + write(inner.query()) + ")";
        }
        if (relation instanceof Relation.Attached attached) {
            return name(attached.database()) + "." + name(attached.schema()) + "." + name(attached.table());
        }
        if (relation instanceof Relation.Union union) {
            return "(" + join(union.parts(), " UNION ALL BY NAME ", part -> "(" + write(part) + ")") + ")";
        }
        if (relation instanceof Relation.Text text) {
            return "(" + text.sql() + "\n)";
        }
        if (relation instanceof Relation.Values values) {
            return "(SELECT * FROM (VALUES "
                    + join(values.rows(), ", ", row -> "(" + join(row, ", ", SqlWriter::write) + ")") + ") AS listed("
                    + join(values.columns(), ", ", SqlWriter::name) + "))";
        }
        if (relation instanceof Relation.Raw raw) {
            return "(WITH " + name(raw.table()) + " AS (SELECT * FROM main." + name(raw.table()) + " WHERE "
                    + write(raw.filter()) + ") SELECT * FROM (" + raw.sql() + "\n))";
        }
        return name(((Relation.Named) relation).name());
    }

    /** By position where it is selected: an output's name could be mistaken for a column of the table. */
    private static String keyOf(Query query, Expr key, Expr spelt) {
        int position =
                query.outputs().stream().map(Query.Output::value).toList().indexOf(key);
        return position >= 0
                ? Integer.toString(position + 1)
                : write(spelt instanceof Expr.Whole ? Sql.cast(spelt, SqlType.BIGINT) : spelt);
    }

    private static Expr qualified(Expr expr) {
        return Trees.replace(
                expr,
                node -> node instanceof Expr.Column column
                        ? Optional.of(new Expr.Raw(SOURCE + "." + name(column.name())))
                        : Optional.empty());
    }

    private static String direction(Query.Order by) {
        return (by.isDescending() ? " DESC" : "") + (by.hasNullsFirst() ? " NULLS FIRST" : "");
    }

    private static String operand(Expr expr) {
        boolean isCompound = expr instanceof Expr.Binary
                || expr instanceof Expr.Not
                || expr instanceof Expr.In
                || expr instanceof Expr.Negative;
        return isCompound ? "(" + write(expr) + ")" : term(expr);
    }

    private static String term(Expr expr) {
        return expr instanceof Expr.And || expr instanceof Expr.Or ? "(" + write(expr) + ")" : write(expr);
    }

    /** Always with an exponent, since a number without one would be read as a DECIMAL. */
    private static String real(double value) {
        String digits = Double.toString(value);
        if (!Double.isFinite(value)) {
            return "CAST('" + digits + "' AS DOUBLE)";
        }
        return digits.contains("E") ? digits : digits.replaceFirst("\\.0$", "") + "e0";
    }

    private static String name(String name) {
        if (name.isEmpty()) {
            throw new SmaltiException("a table or column name cannot be empty");
        }
        return quote(name, "\"");
    }

    private static String text(String text) {
        return quote(text, "'");
    }

    private static String quote(String text, String mark) {
        if (text.indexOf('\0') >= 0) {
            throw new SmaltiException("a name or text in SQL cannot hold a NUL character");
        }
        return mark + text.replace(mark, mark + mark) + mark;
    }

    private static String word(String word) {
        if (!BARE_WORD.matcher(word).matches()) {
            throw new SmaltiException("\"" + word + "\" is not the name of a SQL function or option");
        }
        return word;
    }

    private static <T> String join(Collection<T> items, String separator, Function<T, String> writer) {
        return items.stream().map(writer).collect(Collectors.joining(separator));
    }
}

package smalti.engine.sql;

import java.util.Collection;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import smalti.engine.error.SmaltiException;

/** Writes the model as DuckDB's SQL. Every name and text is quoted here, so users' text always stays text. */
public final class SqlWriter {
    private static final Pattern BARE_WORD = Pattern.compile("[a-z_][a-z0-9_]*");

    private SqlWriter() {}

    public static String write(Query query) {
        StringBuilder sql = new StringBuilder("SELECT ");
        sql.append(
                query.outputs().isEmpty()
                        ? "*"
                        : join(query.outputs(), ", ", output -> write(output.value()) + " AS " + name(output.name())));
        sql.append(" FROM ").append(write(query.from()));
        if (!query.where().equals(Sql.TRUE)) {
            sql.append(" WHERE ").append(write(query.where()));
        }
        if (!query.groups().isEmpty()) {
            sql.append(" GROUP BY ").append(join(query.groups(), ", ", key -> keyOf(query, key)));
        }
        if (!query.order().isEmpty()) {
            sql.append(" ORDER BY ").append(join(query.order(), ", ", key -> keyOf(query, key)));
        }
        return sql.toString();
    }

    public static String write(Command command) {
        if (command instanceof Command.CreateTable create) {
            return "CREATE OR REPLACE TABLE " + name(create.name()) + " AS " + write(create.contents());
        }
        if (command instanceof Command.CreateView create) {
            return "CREATE OR REPLACE VIEW " + name(create.name()) + " AS " + write(create.contents());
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
        if (expr instanceof Expr.Aggregate call) {
            String arguments = call.arguments().isEmpty() ? "*" : join(call.arguments(), ", ", SqlWriter::write);
            return word(call.function()) + "(" + arguments + ")";
        }
        if (expr instanceof Expr.Cast cast) {
            return "CAST(" + write(cast.value()) + " AS " + cast.type() + ")";
        }
        if (expr instanceof Expr.When when) {
            return "CASE WHEN " + write(when.condition()) + " THEN " + write(when.value()) + " END";
        }
        return write(BinFormula.number((Expr.Bin) expr));
    }

    private static String write(Relation relation) {
        if (relation instanceof Relation.Function function) {
            String options = join(
                    function.options().entrySet(),
                    "",
                    option -> ", " + word(option.getKey()) + " = " + write(option.getValue()));
            return word(function.name()) + "(" + write(function.argument()) + options + ")";
        }
        return name(((Relation.Named) relation).name());
    }

    /** By position where it is selected: an output's name could be mistaken for a column of the table. */
    private static String keyOf(Query query, Expr key) {
        int position =
                query.outputs().stream().map(Query.Output::value).toList().indexOf(key);
        return position < 0 ? write(key) : Integer.toString(position + 1);
    }

    private static String operand(Expr expr) {
        return expr instanceof Expr.Binary ? "(" + write(expr) + ")" : term(expr);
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

package smalti.viewer.plot;

import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.TimeField;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.sql.Trees;
import smalti.engine.table.Table;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Times;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.Params;

/**
 * What a channel reads from each row: a column, or an expression.
 *
 * @param type of the value, as the database spells it
 * @param notation what the value stands for, where it is a time that was turned into a number
 */
public record Field(String label, Expr value, String type, Notation notation) {
    public static Field of(ColumnInfo column) {
        return new Field(column.name(), Sql.column(column.name()), column.type(), Notation.plain());
    }

    public static Field of(TimeField time) {
        return new Field(time.column().name(), time.micros(), "DOUBLE", new Times(time));
    }

    public Field labelled(String other) {
        return new Field(other, value, type, notation);
    }

    public boolean isNumeric() {
        return new ColumnInfo(label, type).isNumeric();
    }

    public boolean isWhole() {
        return new ColumnInfo(label, type).isWhole();
    }

    /** As a DOUBLE, which is NULL in place of NaN and the infinities. */
    public Expr finite() {
        Expr number = Sql.cast(value, SqlType.DOUBLE);
        return new Expr.When(Sql.call("isfinite", number), number);
    }

    /** As the text of a {@link Category}. */
    public Expr asText() {
        // Adding zero turns -0.0 into 0.0, which it equals.
        Expr plain = type.equals("FLOAT") || type.equals("DOUBLE") ? Operator.PLUS.of(value, Sql.whole(0)) : value;
        return type.equals("VARCHAR") ? value : new ColumnInfo(label, type).asText(plain);
    }

    /** The constant that the rows of a category equal. */
    public Expr constant(Category category) {
        return category.text().map(this::constant).orElse(Sql.NULL);
    }

    /** True for the rows that have this value. */
    public Expr holds(Category category) {
        return isNumeric() || type.equals("VARCHAR")
                ? Operator.SAME.of(value, constant(category))
                : Operator.SAME.of(asText(), category.text().map(Sql::text).orElse(Sql.NULL));
    }

    /** Throws unless a table has the columns that this reads, with numbers or times where this has them. */
    public void requireIn(Table table) {
        if (value instanceof Expr.Column column && isNumeric()) {
            table.numericColumn(column.name());
        }
        if (notation instanceof Times times
                && times.field().time() instanceof Expr.Column column
                && !TimeField.isTime(table.column(column.name()))) {
            throw new SmaltiException("the column \"" + label + "\" in " + table.label() + " holds no times");
        }
        Trees.nodes(value).stream()
                .filter(Expr.Column.class::isInstance)
                .forEach(node -> table.column(((Expr.Column) node).name()));
    }

    /** A category's value as a param would hold it. */
    public Node valueOf(Category category) {
        return category.text()
                .map(text -> notation instanceof Times || TimeField.isTime(new ColumnInfo(label, type))
                        ? Params.time(text)
                        : isNumeric() || type.equals("BOOLEAN") ? Params.valueOf(text) : Params.text(text))
                .orElse(Params.NOTHING);
    }

    private Expr constant(String text) {
        if (notation instanceof Times times) {
            return Sql.real(times.parse(text));
        }
        boolean isDecimal = Numbers.parse(text).isPresent();
        if (type.equals("VARCHAR") || type.startsWith("ENUM")) {
            return Sql.text(text);
        }
        if (type.equals("BOOLEAN")) {
            return new Expr.Bool(Boolean.parseBoolean(text));
        }
        if (isWhole() && text.matches("-?\\d{1,18}")) {
            return Sql.whole(Long.parseLong(text));
        }
        if (isDecimal && type.equals("FLOAT")) {
            return Sql.real(Float.parseFloat(text));
        }
        if (isDecimal && (type.equals("DOUBLE") || (isWhole() && text.contains(".")))) {
            return Sql.real(Double.parseDouble(text));
        }
        return Sql.cast(Sql.text(text), new SqlType(type));
    }
}

package smalti.engine.db;

import java.util.regex.Pattern;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** A column's name and its type as the database spells it. */
public record ColumnInfo(String name, String type) {
    private static final Pattern NUMBER =
            Pattern.compile("U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\\([0-9, ]+\\)");

    public boolean isWhole() {
        return isNumeric() && type.contains("INT");
    }

    public boolean isNumeric() {
        return NUMBER.matcher(type).matches();
    }

    /** A value of this column's type as text, which for a time with a zone is in UTC on every machine. */
    public Expr asText(Expr value) {
        return type.equals("TIMESTAMP WITH TIME ZONE")
                ? Operator.CONCAT.of(
                        Sql.cast(Sql.call("timezone", Sql.text("UTC"), value), SqlType.VARCHAR), Sql.text("+00"))
                : Sql.cast(value, SqlType.VARCHAR);
    }
}

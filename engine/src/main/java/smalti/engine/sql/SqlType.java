package smalti.engine.sql;

import java.util.regex.Pattern;
import smalti.engine.error.SmaltiException;

/** A type that an expression can be cast to, such as {@code DECIMAL(9, 2)}. */
public record SqlType(String name) {
    private static final Pattern PLAIN = Pattern.compile("[A-Z][A-Z0-9_ ]*(\\(\\d+(, ?\\d+)?\\))?(\\[])?");

    public static final SqlType BOOLEAN = new SqlType("BOOLEAN");
    public static final SqlType TINYINT = new SqlType("TINYINT");
    public static final SqlType SMALLINT = new SqlType("SMALLINT");
    public static final SqlType INTEGER = new SqlType("INTEGER");
    public static final SqlType BIGINT = new SqlType("BIGINT");
    public static final SqlType UBIGINT = new SqlType("UBIGINT");
    public static final SqlType FLOAT = new SqlType("FLOAT");
    public static final SqlType DOUBLE = new SqlType("DOUBLE");
    public static final SqlType VARCHAR = new SqlType("VARCHAR");
    public static final SqlType DATE = new SqlType("DATE");
    public static final SqlType TIMESTAMP = new SqlType("TIMESTAMP");
    public static final SqlType TIMESTAMP_NS = new SqlType("TIMESTAMP_NS");
    public static final SqlType TIMESTAMPTZ = new SqlType("TIMESTAMPTZ");

    public SqlType {
        if (!PLAIN.matcher(name).matches()) {
            throw new SmaltiException("\"" + name + "\" is not the name of a plain SQL type");
        }
    }

    /** The type of a list of such values. */
    public SqlType list() {
        return new SqlType(name + "[]");
    }
}

package smalti.engine.sql;

import java.util.regex.Pattern;
import smalti.engine.error.SmaltiException;

/** A type that an expression can be cast to, such as {@code DECIMAL(9, 2)}. */
public record SqlType(String name) {
    private static final Pattern PLAIN = Pattern.compile("[A-Z][A-Z0-9_ ]*(\\(\\d+(, ?\\d+)?\\))?");

    public static final SqlType INTEGER = new SqlType("INTEGER");
    public static final SqlType BIGINT = new SqlType("BIGINT");
    public static final SqlType FLOAT = new SqlType("FLOAT");
    public static final SqlType DOUBLE = new SqlType("DOUBLE");
    public static final SqlType VARCHAR = new SqlType("VARCHAR");

    public SqlType {
        if (!PLAIN.matcher(name).matches()) {
            throw new SmaltiException("\"" + name + "\" is not the name of a plain SQL type");
        }
    }
}

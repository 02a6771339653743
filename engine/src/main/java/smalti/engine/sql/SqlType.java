package smalti.engine.sql;

/** The types that an expression can be cast to. */
public enum SqlType {
    INTEGER,
    BIGINT,
    DOUBLE
}

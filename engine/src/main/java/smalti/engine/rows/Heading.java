package smalti.engine.rows;

import smalti.engine.sql.SqlType;

/** A column as its file declares it. */
public record Heading(String name, SqlType type, Meaning meaning) {}

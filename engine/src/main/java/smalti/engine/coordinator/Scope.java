package smalti.engine.coordinator;

import smalti.engine.sql.Expr;
import smalti.engine.table.Fingerprint;

/** Which rows an answer is about: those that pass a filter, in one state of the data. */
public record Scope(Expr filter, Fingerprint source) {}

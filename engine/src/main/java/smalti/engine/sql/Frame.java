package smalti.engine.sql;

import java.util.Optional;

/** The rows around the current one that a window function sees. Each end is a constant, or empty for no limit. */
public record Frame(Unit unit, Optional<Expr> preceding, Optional<Expr> following, Exclusion exclusion) {
    /** What the ends count: rows, values of the order's key, or groups of rows with equal keys. */
    public enum Unit {
        ROWS,
        RANGE,
        GROUPS
    }

    /** Which rows within the ends are left out. */
    public enum Exclusion {
        NO_OTHERS,
        CURRENT_ROW,
        GROUP,
        TIES
    }
}

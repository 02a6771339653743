package smalti.engine.sqltext;

import java.util.Optional;
import java.util.Set;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/** What names mean in one place of a query. A name that cannot be placed for sure is a {@link Doubt}. */
interface Names {
    /** What DuckDB gives a meaning of its own, where no column has the name. */
    Set<String> BUILT_IN = Set.of(
            "current_catalog",
            "current_date",
            "current_role",
            "current_schema",
            "current_time",
            "current_timestamp",
            "current_user",
            "localtime",
            "localtimestamp",
            "rowid",
            "session_user",
            "user");

    /** For an expression whose relation is not known. */
    Names ANY_COLUMN = name -> {
        Doubt.unless(!BUILT_IN.contains(Identifiers.fold(name)), "a name that may be no column");
        return Sql.column(name);
    };

    Expr resolve(String name);

    default Expr resolveIn(String relation, String name) {
        throw new Doubt("a name that may be a field of a struct");
    }

    default Names insideAggregate() {
        return this;
    }

    default Optional<String> typeOf(Expr.Column column) {
        return Optional.empty();
    }
}

package smalti.engine.selection;

import java.util.List;
import java.util.function.UnaryOperator;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** The rows whose text matches. There are too many possible patterns to pre-aggregate for. */
public record Match(Expr field, Kind kind, String pattern, boolean isCaseSensitive) implements Condition {
    /** Only for the last is any character of the pattern special. */
    public enum Kind {
        CONTAINS,
        PREFIX,
        SUFFIX,
        REGEXP
    }

    @Override
    public List<Expr> dimensions() {
        return List.of();
    }

    @Override
    public Expr over(List<Expr> dimensions) {
        Expr text = Sql.cast(field, SqlType.VARCHAR);
        UnaryOperator<Expr> fold = value -> isCaseSensitive ? value : Sql.call("lower", value);
        return switch (kind) {
            case CONTAINS -> Sql.call("contains", fold.apply(text), fold.apply(Sql.text(pattern)));
            case PREFIX -> Sql.call("starts_with", fold.apply(text), fold.apply(Sql.text(pattern)));
            case SUFFIX -> Sql.call("ends_with", fold.apply(text), fold.apply(Sql.text(pattern)));
            case REGEXP -> Sql.call("regexp_matches", text, Sql.text(pattern), Sql.text(isCaseSensitive ? "c" : "i"));
        };
    }
}

package smalti.engine.selection;

import java.util.List;
import smalti.engine.sql.Expr;

/** The rows for which a condition holds. Nothing is pre-aggregated for it. */
public record Formula(Expr condition) implements Condition {
    @Override
    public List<Expr> dimensions() {
        return List.of();
    }

    @Override
    public Expr over(List<Expr> dimensions) {
        return condition;
    }
}

package smalti.engine.sql;

/** The binary operators. */
public enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    MODULO("%"),
    POWER("**"),
    CONCAT("||"),
    EQUAL("="),
    NOT_EQUAL("<>"),
    /** Equal, or both NULL. */
    SAME("IS NOT DISTINCT FROM"),
    LIKE("LIKE"),
    ILIKE("ILIKE"),
    GREATER(">"),
    LESS("<"),
    AT_MOST("<="),
    AT_LEAST(">=");

    final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public Expr of(Expr left, Expr right) {
        return new Expr.Binary(left, this, right);
    }
}

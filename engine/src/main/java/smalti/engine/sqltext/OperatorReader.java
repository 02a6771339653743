package smalti.engine.sqltext;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.operators.relational.Between;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import net.sf.jsqlparser.expression.operators.relational.IsNullExpression;
import net.sf.jsqlparser.expression.operators.relational.LikeExpression;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** Reads arithmetic, comparisons and logic. */
record OperatorReader(ExprReader operands) {
    private static final Map<String, Operator> OPERATORS = Map.ofEntries(
            Map.entry("+", Operator.PLUS),
            Map.entry("-", Operator.MINUS),
            Map.entry("*", Operator.TIMES),
            Map.entry("/", Operator.DIVIDE),
            Map.entry("%", Operator.MODULO),
            Map.entry("^", Operator.POWER),
            Map.entry("||", Operator.CONCAT),
            Map.entry("=", Operator.EQUAL),
            Map.entry("<>", Operator.NOT_EQUAL),
            Map.entry("!=", Operator.NOT_EQUAL),
            Map.entry("<", Operator.LESS),
            Map.entry("<=", Operator.AT_MOST),
            Map.entry(">", Operator.GREATER),
            Map.entry(">=", Operator.AT_LEAST),
            Map.entry("LIKE", Operator.LIKE),
            Map.entry("ILIKE", Operator.ILIKE),
            Map.entry("IS NOT DISTINCT FROM", Operator.SAME));

    /** Nothing if the node is no operator. */
    Optional<Reading<Expr>> read(Expression node) {
        if (node instanceof LikeExpression like) {
            return Optional.of(binary(like, not(like.isNot()) + like.getLikeKeyWord()));
        }
        if (node instanceof BinaryExpression binary) {
            return Optional.of(binary(binary, binary.getStringExpression().strip()));
        }
        if (node instanceof NotExpression not) {
            Reading<Expr> condition = operands.read(not.getExpression());
            return Optional.of(test(true, condition.model(), "NOT " + condition.spelling()));
        }
        if (node instanceof IsNullExpression test) {
            Reading<Expr> value = operands.read(test.getLeftExpression());
            boolean isNot = test.isNot() || test.isUseNotNull();
            return Optional.of(test(isNot, Sql.isNull(value.model()), value.spelling() + " IS " + not(isNot) + "NULL"));
        }
        if (node instanceof InExpression in && in.getRightExpression() instanceof ParenthesedExpressionList<?> list) {
            Reading<Expr> value = operands.read(in.getLeftExpression());
            List<Reading<Expr>> choices = operands.readAll(list);
            return Optional.of(test(
                    in.isNot(),
                    new Expr.In(value.model(), Reading.models(choices)),
                    value.spelling() + " " + not(in.isNot()) + "IN (" + Reading.spell("", choices) + ")"));
        }
        return node instanceof Between range ? Optional.of(between(range)) : Optional.empty();
    }

    private Reading<Expr> binary(BinaryExpression node, String symbol) {
        Reading<Expr> left = operands.read(node.getLeftExpression());
        Reading<Expr> right = operands.read(node.getRightExpression());
        return new Reading<>(
                combine(left.model(), symbol, right.model()),
                "(" + left.spelling() + " " + symbol + " " + right.spelling() + ")");
    }

    private static Expr combine(Expr left, String symbol, Expr right) {
        Operator operator = OPERATORS.get(symbol);
        if (operator != null) {
            return operator.of(left, right);
        }
        return switch (symbol) {
            case "AND" -> and(left, right);
            case "OR" ->
                Sql.or(Stream.of(left, right)
                        .flatMap(term -> term instanceof Expr.Or any ? any.terms().stream() : Stream.of(term))
                        .toList());
            case "NOT LIKE" -> new Expr.Not(Operator.LIKE.of(left, right));
            case "NOT ILIKE" -> new Expr.Not(Operator.ILIKE.of(left, right));
            case "IS DISTINCT FROM" -> new Expr.Not(Operator.SAME.of(left, right));
            default -> throw new Doubt("the operator " + symbol);
        };
    }

    /** {@link Sql#and} drops TRUE and repeats, and what is left may be a number. */
    private static Expr and(Expr left, Expr right) {
        Expr both = Sql.and(left, right);
        return both instanceof Expr.And ? both : Sql.cast(both, new SqlType("BOOLEAN"));
    }

    /** BETWEEN gives all three values one type. Two comparisons do the same only if the bounds are alike. */
    private Reading<Expr> between(Between range) {
        Reading<Expr> value = operands.read(range.getLeftExpression());
        Reading<Expr> from = operands.read(range.getBetweenExpressionStart());
        Reading<Expr> to = operands.read(range.getBetweenExpressionEnd());
        Doubt.unless(sortOf(from.model()).equals(sortOf(to.model())), "bounds of different types");
        return test(
                range.isNot(),
                Sql.and(
                        Operator.AT_LEAST.of(value.model(), from.model()),
                        Operator.AT_MOST.of(value.model(), to.model())),
                value.spelling() + " " + not(range.isNot()) + "BETWEEN " + from.spelling() + " AND " + to.spelling());
    }

    private String sortOf(Expr bound) {
        if (bound instanceof Expr.Whole || bound instanceof Expr.Decimal) {
            return "an exact number";
        }
        if (bound instanceof Expr.Text) {
            return "a string";
        }
        if (bound instanceof Expr.Real) {
            return SqlType.DOUBLE.name();
        }
        if (bound instanceof Expr.Cast cast) {
            return cast.type().name();
        }
        Optional<String> type =
                bound instanceof Expr.Column column ? operands.names().typeOf(column) : Optional.empty();
        return type.orElseThrow(() -> new Doubt("a bound of unknown type"));
    }

    private static Reading<Expr> test(boolean isNot, Expr condition, String spelling) {
        return new Reading<>(isNot ? new Expr.Not(condition) : condition, "(" + spelling + ")");
    }

    private static String not(boolean isNot) {
        return isNot ? "NOT " : "";
    }
}

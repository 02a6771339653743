package smalti.engine.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import smalti.engine.api.Internal;

/** Walks and rewrites expressions and queries. */
@Internal
public final class Trees {
    private Trees() {}

    /** The same node with each direct part replaced. */
    public static Expr mapParts(Expr expr, UnaryOperator<Expr> change) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().of(change.apply(binary.left()), change.apply(binary.right()));
        }
        if (expr instanceof Expr.Negative negative) {
            return new Expr.Negative(change.apply(negative.value()));
        }
        if (expr instanceof Expr.Not not) {
            return new Expr.Not(change.apply(not.condition()));
        }
        if (expr instanceof Expr.And all) {
            return Sql.and(map(all.terms(), change));
        }
        if (expr instanceof Expr.Or any) {
            return Sql.or(map(any.terms(), change));
        }
        if (expr instanceof Expr.In in) {
            return new Expr.In(change.apply(in.value()), map(in.choices(), change));
        }
        if (expr instanceof Expr.Call call) {
            return new Expr.Call(call.function(), map(call.arguments(), change));
        }
        if (expr instanceof Expr.Aggregate call) {
            return new Expr.Aggregate(
                    call.function(), map(call.arguments(), change), call.isDistinct(), change.apply(call.filter()));
        }
        if (expr instanceof Expr.Window call) {
            return new Expr.Window(
                    call.function(),
                    map(call.arguments(), change),
                    map(call.partition(), change),
                    mapOrder(call.order(), change),
                    call.frame());
        }
        if (expr instanceof Expr.Cast cast) {
            return Sql.cast(change.apply(cast.value()), cast.type());
        }
        if (expr instanceof Expr.When when) {
            return new Expr.When(
                    change.apply(when.condition()), change.apply(when.value()), change.apply(when.otherwise()));
        }
        if (expr instanceof Expr.InBins range) {
            return Sql.inBins(
                    Sql.bin(change.apply(range.bin().field()), range.bin().bins()), range.from(), range.to());
        }
        return expr instanceof Expr.Bin bin ? Sql.bin(change.apply(bin.field()), bin.bins()) : expr;
    }

    /** The same query with each of its own expressions replaced. Its relation is left alone. */
    public static Query mapParts(Query query, UnaryOperator<Expr> change) {
        return new Query(
                query.outputs().stream()
                        .map(output -> new Query.Output(output.name(), change.apply(output.value())))
                        .toList(),
                query.isDistinct(),
                query.from(),
                change.apply(query.where()),
                map(query.groups(), change),
                change.apply(query.having()),
                mapOrder(query.order(), change),
                query.page());
    }

    /** Replaces the outermost nodes for which there is a replacement. */
    public static Expr replace(Expr expr, Function<Expr, Optional<Expr>> replacement) {
        return replacement.apply(expr).orElseGet(() -> mapParts(expr, part -> replace(part, replacement)));
    }

    /** Every node of an expression, itself first. */
    public static List<Expr> nodes(Expr expr) {
        List<Expr> nodes = new ArrayList<>();
        replace(expr, node -> {
            nodes.add(node);
            return Optional.empty();
        });
        return nodes;
    }

    /** Every node of a query's own expressions. */
    public static List<Expr> nodes(Query query) {
        List<Expr> nodes = new ArrayList<>();
        mapParts(query, expr -> {
            nodes.addAll(nodes(expr));
            return expr;
        });
        return nodes;
    }

    /** Whether a query is known to merge rows into groups. */
    public static boolean aggregates(Query query) {
        return !query.groups().isEmpty() || nodes(query).stream().anyMatch(Expr.Aggregate.class::isInstance);
    }

    private static List<Expr> map(List<Expr> parts, UnaryOperator<Expr> change) {
        return parts.stream().map(change).toList();
    }

    private static List<Query.Order> mapOrder(List<Query.Order> order, UnaryOperator<Expr> change) {
        return order.stream()
                .map(by -> new Query.Order(change.apply(by.key()), by.isDescending(), by.hasNullsFirst()))
                .toList();
    }
}

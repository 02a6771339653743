package smalti.engine.selection;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;

/** The rows whose fields equal one of some tuples of constants. NULL equals NULL. With no tuples, no rows. */
public record Points(List<Expr> fields, List<List<Expr>> tuples) implements Condition {
    public Points {
        fields = List.copyOf(fields);
        tuples = tuples.stream().map(List::copyOf).distinct().toList();
        int width = fields.size();
        if (width == 0 || tuples.stream().anyMatch(tuple -> tuple.size() != width)) {
            throw new IllegalArgumentException("each point needs one value for each of at least one field");
        }
    }

    public static Points of(Expr field, Expr... values) {
        return new Points(List.of(field), Stream.of(values).map(List::of).toList());
    }

    @Override
    public List<Expr> dimensions() {
        return fields;
    }

    @Override
    public Expr over(List<Expr> dimensions) {
        return Sql.or(tuples.stream()
                .map(tuple -> Sql.and(IntStream.range(0, tuple.size())
                        .mapToObj(field -> Operator.SAME.of(dimensions.get(field), tuple.get(field)))
                        .toList()))
                .toList());
    }
}

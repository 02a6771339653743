package smalti.engine.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/** An interval on each of one or more axes. */
public record Intervals(List<Interval> each) implements Condition {
    public Intervals {
        each = List.copyOf(each);
        if (each.isEmpty()) {
            throw new IllegalArgumentException("a clause needs an interval");
        }
    }

    /** None for a range that is not cut into bins, such as a panned view, which has new axes at every move. */
    @Override
    public List<Expr> dimensions() {
        List<Expr> axes = new ArrayList<>();
        boolean isCut = false;
        for (Interval interval : each) {
            axes.add(interval.axis());
            isCut |= interval.axis().bins().count() > 1;
        }
        return isCut ? axes : List.of();
    }

    @Override
    public Expr over(List<Expr> dimensions) {
        return Sql.and(IntStream.range(0, each.size())
                .mapToObj(axis -> Sql.inRange(
                        dimensions.get(axis),
                        Sql.whole(each.get(axis).from()),
                        Sql.whole(each.get(axis).to())))
                .toList());
    }

    @Override
    public Expr predicate() {
        List<Expr> terms = new ArrayList<>();
        for (Interval interval : each) {
            terms.add(interval.predicate());
        }
        return Sql.and(terms);
    }
}

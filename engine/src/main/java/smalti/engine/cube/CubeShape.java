package smalti.engine.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/**
 * The dimensions of a cube. Bins are numbered row by row. Cells are numbered likewise over the client's group keys,
 * where each key has one extra value for NULL.
 */
record CubeShape(int columns, int rows, List<Expr.Bin> keys, int cells) {
    /** The longest array that every JVM allows. */
    static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    /** Empty unless the brush has at most two axes and the client only counts rows, by a sane number of bins. */
    static Optional<CubeShape> of(PreAggregation plan) {
        List<Expr.Bin> keys = new ArrayList<>();
        long cells = 1;
        for (Expr key : plan.keys()) {
            if (!(key instanceof Expr.Bin bin) || (cells *= bin.bins().count() + 1) > LONGEST_ARRAY) {
                return Optional.empty();
            }
            keys.add(bin);
        }
        List<Expr.Bin> axes = axesOf(plan);
        if (axes.size() < plan.dimensions().size()
                || !plan.aggregates().stream().allMatch(Sql.count()::equals)) {
            return Optional.empty();
        }
        int columns = axes.get(0).bins().count();
        int rows = axes.size() == 2 ? axes.get(1).bins().count() : 1;
        return axes.size() > 2 || (long) columns * rows >= LONGEST_ARRAY
                ? Optional.empty()
                : Optional.of(new CubeShape(columns, rows, List.copyOf(keys), (int) cells));
    }

    static List<Expr.Bin> axesOf(PreAggregation plan) {
        return plan.dimensions().stream()
                .filter(Expr.Bin.class::isInstance)
                .map(Expr.Bin.class::cast)
                .toList();
    }

    int bins() {
        return columns * rows;
    }
}

package smalti.engine.cube;

import java.util.Optional;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.scan.BinSpace;
import smalti.engine.sql.Sql;

/** The dimensions of a count cube: the brush's one or two axes, and the client's. */
record CubeShape(BinSpace bins, BinSpace cells) {
    /** Empty unless the brush has at most two axes and the client only counts rows, by a sane number of bins. */
    static Optional<CubeShape> of(PreAggregation plan) {
        return BinSpace.of(plan.dimensions())
                .filter(bins -> bins.axes().size() <= 2)
                .filter(unused -> plan.aggregates().stream().allMatch(Sql.count()::equals))
                .flatMap(bins -> BinSpace.of(plan.keys()).map(cells -> new CubeShape(bins, cells)));
    }

    /** The brush's whole domain. */
    BinBox domain() {
        return new BinBox(0, bins.bins(0), 0, bins.bins(1));
    }

    /** How many places a row of bins takes. */
    int width() {
        return bins.stride(1);
    }
}

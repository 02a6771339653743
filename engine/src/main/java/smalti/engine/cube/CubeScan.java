package smalti.engine.cube;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** Builds several cubes over one table in a single pass, reading and binning each column once. Runs on one worker. */
public final class CubeScan {
    private final List<CubeDesign> designs;
    private final Map<Expr.Bin, BinCoder> coders = new LinkedHashMap<>();

    /** The conditions that all cubes share go into WHERE. What remains of each one's filter is read as a column. */
    private final List<Expr> sharedFilter;

    private final List<Expr> columns;

    /** All designs must be over the same relation. */
    public CubeScan(List<CubeDesign> designs) {
        this.designs = List.copyOf(designs);
        this.sharedFilter = new ArrayList<>(filterOf(designs.get(0)));
        for (CubeDesign design : designs) {
            sharedFilter.retainAll(filterOf(design));
            CubeShape.axesOf(design.plan).forEach(axis -> coders.computeIfAbsent(axis, BinCoder::new));
            design.shape.keys().forEach(key -> coders.computeIfAbsent(key, BinCoder::new));
        }
        this.columns = Stream.concat(
                        coders.values().stream().map(BinCoder::source),
                        designs.stream().flatMap(design -> ownFilter(design).stream()))
                .distinct()
                .toList();
    }

    public Query query() {
        Query scan = Query.from(designs.get(0).plan.from()).where(Sql.and(sharedFilter));
        for (Expr column : columns) {
            scan = scan.select(nameOf(column), column);
        }
        return scan;
    }

    /** The cubes, in the order of their designs. */
    public List<Cube> run(Session session, WorkHandle handle) {
        List<CubeBuilder> builders = designs.stream()
                .map(design -> new CubeBuilder(design, bin -> Objects.requireNonNull(coders.get(bin))))
                .toList();
        session.scan(query(), handle, batch -> {
            coders.values().forEach(coder -> coder.read(batch.values(nameOf(coder.source())), batch.rowCount()));
            for (int cube = 0; cube < builders.size(); cube++) {
                builders.get(cube).add(batch.rowCount(), passes(designs.get(cube), batch));
            }
        });
        List<Cube> cubes = new ArrayList<>();
        for (CubeBuilder builder : builders) {
            handle.throwIfCancelled();
            cubes.add(builder.build());
        }
        return cubes;
    }

    private IntPredicate passes(CubeDesign design, Batch batch) {
        Optional<Expr> filter = ownFilter(design);
        if (filter.isEmpty()) {
            return row -> true;
        }
        ByteBuffer bits = batch.values(nameOf(filter.get()));
        return row -> ((bits.get(row >> 3) >> (row & 7)) & 1) != 0;
    }

    private Optional<Expr> ownFilter(CubeDesign design) {
        List<Expr> own = new ArrayList<>(filterOf(design));
        own.removeAll(sharedFilter);
        return own.isEmpty() ? Optional.empty() : Optional.of(Sql.call("coalesce", Sql.and(own), Sql.FALSE));
    }

    private String nameOf(Expr column) {
        return "column" + columns.indexOf(column);
    }

    private static List<Expr> filterOf(CubeDesign design) {
        return Sql.conjuncts(design.plan.where());
    }
}

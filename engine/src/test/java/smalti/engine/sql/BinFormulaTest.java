package smalti.engine.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.Fixtures;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.table.Catalog;

class BinFormulaTest {
    @TempDir
    Path folder;

    private final Database database = DuckDb.open(1L << 28);
    private final Session session = database.connect();

    @AfterEach
    void close() {
        session.close();
        database.close();
    }

    @Test
    void sqlAndJavaAgreeOnAndBesideEveryEdge() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            double offset =
                    List.of(0.0, -3.63, 1e9, random.nextGaussian(), 975_000.0).get(round % 5);
            double span = round % 2 == 0 ? 0.1 * (1 + random.nextInt(99)) : random.nextDouble() + 0.01;
            Bins bins = Bins.linear(offset, offset + span, 1 + random.nextInt(60));
            if (round % 2 == 1) {
                int level = random.nextInt(5) - 3;
                long closing = (long) Math.scalb((double) bins.count(), -level);
                bins = bins.lattice()
                        .bins(level, closing - List.of(0, 7, 40, 300).get(random.nextInt(4)), 40);
            }
            List<Double> values = new ArrayList<>(List.of(Double.NaN, 1 / 0.0, -1 / 0.0, 1e30));
            for (int edge = 0; edge <= bins.count(); edge++) {
                double at = bins.edge(edge);
                values.addAll(List.of(Math.nextDown(at), at, Math.nextUp(at)));
            }
            open(values);
            int from = random.nextInt(bins.count());
            int to = round % 3 == 0 ? bins.count() : from + random.nextInt(bins.count() - from + 1);

            for (List<Object> row : binned(bins, from, to)) {
                int expected = bins.indexOf((Double) row.get(0));
                assertThat(row.get(1)).as("%s in %s", row, bins).isEqualTo(expected < 0 ? null : expected);
                assertThat(row.get(2)).as("%s in %s", row, bins).isEqualTo(expected >= from && expected < to);
            }
        }
    }

    @Test
    void aLogAxisLeavesOutWhatItCannotPlace() {
        open(List.of(0.0, -1.0, 10.0, 1.0, 1000.0, Double.NaN));
        assertThat(binned(Bins.of(new Transform.Log(), 1, 1000, 3), 0, 3))
                .extracting(row -> row.get(1))
                .containsExactly(null, null, 1, 0, 2, null);
    }

    @Test
    void sqlAndJavaAgreeUnderEveryTransform() {
        open(new Random(2).doubles(300, -120, 120).boxed().toList());
        for (Transform transform : List.of(new Transform.Power(0.5), new Transform.Power(2), new Transform.Symlog(3))) {
            Bins bins = Bins.of(transform, -50, 100, 17);
            for (List<Object> row : binned(bins, 0, 17)) {
                int expected = bins.indexOf((Double) row.get(0));
                assertThat(row.get(1)).isEqualTo(expected < 0 ? null : expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"FLOAT", "SMALLINT", "BIGINT", "DECIMAL(9, 1)", "DECIMAL(30, 4)"})
    void aRangePicksTheRowsOfItsBinsWhateverTheColumnType(String type) {
        Path file = Fixtures.parquet(folder.resolve("t"), "SELECT CAST(range / 10 AS " + type + ") x FROM range(40)");
        new Catalog(database).open("t", file, new WorkHandle());
        Expr.Bin bin = Sql.bin(Sql.column("x"), Bins.linear(0, 4, 40));
        for (int from = 0; from < 37; from++) {
            assertThat(count(Sql.inBins(bin, from, from + 3)))
                    .isEqualTo(count(Sql.inRange(bin, Sql.whole(from), Sql.whole(from + 3))));
        }
    }

    private void open(List<Double> values) {
        List<Double[]> rows = values.stream().map(value -> new Double[] {value}).toList();
        new Catalog(database).open("t", Fixtures.parquet(folder.resolve("t"), List.of("x"), rows), new WorkHandle());
    }

    private List<List<Object>> binned(Bins bins, int from, int to) {
        Expr.Bin bin = Sql.bin(Sql.column("x"), bins);
        Query query = Query.from("t")
                .select("x", Sql.column("x"))
                .select("bin", bin)
                .select("picked", Sql.inBins(bin, from, to));
        try (Batch batch = session.query(query, new WorkHandle())) {
            return Fixtures.rows(batch, "x", "bin", "picked");
        }
    }

    private double count(Expr condition) {
        try (Batch batch =
                session.query(Query.from("t").select("n", Sql.count()).where(condition), new WorkHandle())) {
            return batch.numbers("n").applyAsDouble(0);
        }
    }
}

package smalti.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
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
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.Catalog;

/** Each pass is checked against the database's own GROUP BY. */
class PassTest {
    private static final int ROWS = 300_000;
    private static final Relation TABLE = new Relation.Named("t");
    private static final Expr.Bin A = Sql.bin(Sql.column("a"), Bins.linear(0, 10, 300));
    private static final Expr.Bin B = Sql.bin(Sql.column("b"), Bins.linear(0, 10, 7));
    private static final Expr.Bin LOG = Sql.bin(Sql.column("c"), Bins.of(new Transform.Log(), 1, 1000, 6));
    private static final Expr IS_EVEN = Operator.EQUAL.of(Sql.column("parity"), Sql.whole(0));

    @TempDir
    Path folder;

    private final Database database = DuckDb.open(1L << 28);
    private final Catalog catalog = new Catalog(database);
    private Session session;
    private CodeStore store = new CodeStore(1L << 28);

    @BeforeEach
    void open() {
        catalog.open("t", write(ROWS, 1), new WorkHandle());
        session = database.connect();
    }

    @AfterEach
    void close() {
        session.close();
        database.close();
    }

    /** Several row groups, so that the database reads them side by side. */
    private Path write(int rows, int salt) {
        return Fixtures.parquet(
                folder.resolve("t"),
                "SELECT CASE WHEN range % 17 > 0 THEN hash(range, " + salt + ") % 1200 / 100 - 1 END::FLOAT AS a,"
                        + " CASE WHEN range % 13 = 0 THEN 'NaN'::DOUBLE ELSE range * 11.0 / " + rows + " END AS b,"
                        + " range % 1500 - 9 AS c, nullif(range % 3, 2) AS parity FROM range(" + rows + ")");
    }

    private static Query counting(Expr where, Expr.Bin... keys) {
        Query query = Query.from(TABLE).where(where);
        for (int key = 0; key < keys.length; key++) {
            query = query.selectGroup("k" + key, keys[key]);
        }
        return query.select("n", Sql.count());
    }

    private Optional<Query> pass(int rows, Query... queries) {
        List<Tally> tallies = Stream.of(queries).map(Tally::new).toList();
        Optional<Query> scan = new Pass(store, TABLE, catalog.fingerprint(TABLE), rows)
                .run(session, tallies.stream().map(Tally::job).toList(), new WorkHandle(), share -> {});
        for (int index = 0; index < queries.length; index++) {
            try (Batch ours = tallies.get(index).answer(database.allocator());
                    Batch theirs = session.query(queries[index], new WorkHandle())) {
                assertThat(rowsOf(ours)).isNotEmpty().isEqualTo(rowsOf(theirs));
            }
        }
        return scan;
    }

    private static Set<List<Object>> rowsOf(Batch batch) {
        return new HashSet<>(Fixtures.rows(batch, batch.columnNames().toArray(String[]::new)));
    }

    @Test
    void aSecondPassOverTheSameBinsAsksTheDatabaseNothing() {
        assertThat(pass(ROWS, counting(Sql.TRUE, A, B), counting(Sql.TRUE, LOG)))
                .isPresent();
        assertThat(pass(
                        ROWS,
                        counting(Sql.inBins(LOG, 2, 5), B, A),
                        counting(Sql.and(Sql.inBins(A, 40, 290), Sql.inBins(B, 1, 7)), LOG)))
                .isEmpty();
    }

    @Test
    void onlyMissingColumnsAreScannedAndTheyLineUpWithTheKeptOnes() {
        pass(ROWS, counting(Sql.TRUE, A));
        assertThat(pass(ROWS, counting(Sql.inBins(A, 100, 200), B)).orElseThrow())
                .satisfies(scan -> assertThat(scan.outputs()).hasSize(1))
                .satisfies(scan -> assertThat(scan.where()).isEqualTo(Sql.TRUE));
        assertThat(pass(ROWS, counting(IS_EVEN, A, B)).orElseThrow().outputs()).hasSize(1);
    }

    @Test
    void aSharedFilterThatNoCodesCanJudgeGoesToTheDatabase() {
        pass(ROWS, counting(Sql.TRUE, A));
        Expr shared = Sql.and(IS_EVEN, Sql.inBins(B, 2, 4));
        assertThat(pass(ROWS, counting(shared, A), counting(Sql.and(shared, Sql.inBins(A, 0, 99)), LOG))
                        .orElseThrow()
                        .where())
                .isEqualTo(shared);
    }

    @Test
    void codesThatDoNotFitAreReadAgain() {
        store = new CodeStore(ROWS * 3 / 2);
        pass(ROWS, counting(Sql.TRUE, B));
        for (int round = 0; round < 2; round++) {
            assertThat(pass(ROWS, counting(Sql.TRUE, A, B)).orElseThrow().outputs())
                    .hasSize(1);
        }
    }

    @Test
    void aReplacedFileIsReadAgain() {
        pass(ROWS, counting(Sql.TRUE, A));
        write(ROWS, 2);
        assertThat(pass(ROWS, counting(Sql.TRUE, A))).isPresent();
    }

    @ParameterizedTest
    @ValueSource(ints = {ROWS - 1, ROWS + 1})
    void aFileThatChangesLengthFailsAndLeavesNoCodes(int counted) {
        assertThatThrownBy(() -> pass(counted, counting(Sql.TRUE, A)))
                .hasMessageContaining("changed while it was being read");
        assertThat(pass(ROWS, counting(Sql.TRUE, A))).isPresent();
    }

    @Test
    void onlyPlainCountsByBinsAreTallied() {
        Query plain = counting(IS_EVEN, A);
        assertThat(Tally.suits(plain)).isTrue();
        assertThat(List.of(
                        plain.limit(3),
                        plain.select("top", Sql.aggregate("max", Sql.column("c"))),
                        plain.groupBy(Sql.column("c")),
                        plain.where(Operator.LESS.of(Sql.call("random"), Sql.real(0.5))),
                        counting(IS_EVEN, Sql.bin(Sql.column("a"), Bins.linear(0, 1, 70_000)))))
                .noneMatch(Tally::suits);
    }
}

package smalti.engine.sqltext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlWriter;

class QueryTextTest {
    private static final Expr FILTER = Operator.GREATER.of(Sql.column("b"), Sql.whole(2));

    @TempDir
    static Path folder;

    private static Oracle oracle;

    @BeforeAll
    static void open() throws SQLException {
        oracle = new Oracle(folder, "b > 2");
    }

    @AfterAll
    static void close() throws SQLException {
        oracle.close();
    }

    static Stream<String> modelled() {
        return """
                SELECT * FROM t
                select A, T.b from T; -- done
                SELECT t.*, a + 1 FROM t
                SELECT r.a FROM main.t AS r WHERE r.b <> 3
                SELECT a, a, b AS A FROM t
                SELECT a + b * 2 - x / 4, a % 3, -a, -(-a), a - -1, s || '!' FROM t
                SELECT 1.50 * a, 1e-3, -2.5 FROM t
                SELECT a ^ 2, a * (b ^ 2) FROM t
                SELECT id FROM t WHERE d BETWEEN '2020-03-01' AND '2021-01-01' AND d < TIMESTAMP '2020-12-01 10:00:00'
                SELECT -k AS b, count(*) FROM t GROUP BY ALL HAVING b < 0
                SELECT -k AS k, count(*) FROM t GROUP BY ALL ORDER BY k
                SELECT k AS b, count(*) FROM t GROUP BY 1 HAVING b > 1
                SELECT -id AS id, row_number() OVER (ORDER BY id) FROM t
                SELECT "Sp. Def", t."select", sum("a""b") AS "x.y" FROM t GROUP BY "Sp. Def", 2 ORDER BY "x.y", 1, 2
                SELECT id FROM t WHERE s = 'O''Hare' OR s = 'a;b';
                SELECT id FROM t WHERE a BETWEEN 0 AND 4.5 AND x NOT BETWEEN 1 AND 2 OR id BETWEEN a AND b
                SELECT id FROM t WHERE a IN (1, 2, NULL) AND b != 1 OR k NOT IN (0, 1) AND NOT even
                SELECT a IS NULL, s IS NOT NULL, a IS DISTINCT FROM b, a IS NOT DISTINCT FROM b FROM t
                SELECT s LIKE 'O%', s NOT LIKE '_FK', s ILIKE '%HARE' FROM t
                SELECT a AND true FROM t WHERE true AND a > 0
                SELECT CASE WHEN a > 3 THEN 'high' WHEN a > 0 THEN 'low' END, CASE k WHEN 1 THEN a ELSE b END FROM t
                SELECT CASE WHEN k = 0 THEN x WHEN k = 1 THEN f ELSE 0.1 END FROM t
                SELECT CAST(x AS int), a::DECIMAL(9, 2), a::double / 3, CAST(d AS VARCHAR) FROM t
                SELECT extract(year FROM d), date_trunc('month', d) FROM t WHERE d >= DATE '2020-06-01'
                SELECT floor(x), coalesce(a, 0), nullif(b, 3), if(even, a, b), upper(trim(s)), left(s, 2), pi() FROM t
                SELECT count(*), count(a), count(DISTINCT a), sum(a) FILTER (WHERE even), max(x) - min(x) FROM t
                SELECT count(*) FILTER (WHERE a > 1), count(DISTINCT k) FILTER (WHERE a > 1) FROM t
                SELECT round(geomean(x), 9), round(regr_slope(x, a), 9), arg_max(id, id) FILTER (WHERE even) FROM t
                SELECT DISTINCT k FROM t
                SELECT DISTINCT k, even FROM t ORDER BY 2 DESC, k
                SELECT k, count(*) FROM t GROUP BY k HAVING avg(x) > 2.2
                SELECT k, count(*) FROM t GROUP BY 1 ORDER BY sum(x) DESC LIMIT 1
                SELECT sum(a) FROM t GROUP BY k
                SELECT k, count(*) FROM t GROUP BY ALL HAVING k > 0
                SELECT k, sum(a) AS a FROM t GROUP BY ALL HAVING a > 8 AND min(a) < 0
                SELECT k + 1 AS b, count(*) FROM t GROUP BY 1 HAVING sum(b) > 0 ORDER BY b DESC
                SELECT id, -id AS a FROM t ORDER BY a + 0, id
                SELECT id, -id AS a FROM t ORDER BY abs(a), id
                SELECT k, -sum(a) AS a FROM t GROUP BY k ORDER BY sum(a), k
                SELECT k AS b, b AS k FROM t GROUP BY b, k ORDER BY k, b
                SELECT DISTINCT -k AS k FROM t ORDER BY k
                SELECT a % 2 AS m, count(*) AS n FROM t GROUP BY m HAVING n > 1 AND m >= 0 ORDER BY n, m
                SELECT a % 2 AS a, count(*) FROM t GROUP BY a
                SELECT k + 1, even, 7, sum(a) FROM t GROUP BY ALL ORDER BY ALL DESC
                SELECT 7, count(*) FROM t WHERE a > 99 GROUP BY ALL
                SELECT 2 AS two, k, count(*) FROM t GROUP BY 1, 2 ORDER BY two, k DESC
                SELECT k, sum(a) AS a FROM t GROUP BY k HAVING a > 8
                SELECT k, sum(a) AS a FROM t GROUP BY k HAVING max(a) > 6 ORDER BY min(a), k
                SELECT -id AS id FROM t ORDER BY id
                SELECT -id AS id FROM t ORDER BY (id)
                SELECT -id AS id FROM t ORDER BY t.id
                SELECT -id AS id FROM t ORDER BY id + 0
                SELECT -k AS k, count(*) FROM t GROUP BY t.k ORDER BY k + 0
                SELECT -id AS opposite FROM t ORDER BY opposite + 0
                SELECT -b AS b FROM t WHERE b > 1
                SELECT a + 1 AS later, later * 2 AS twice, -a AS b, b FROM t WHERE twice > 4
                SELECT * FROM t ORDER BY 3 DESC NULLS FIRST, id ASC LIMIT 5 OFFSET 2
                SELECT id FROM t ORDER BY a NULLS LAST, 1 OFFSET 3
                SELECT id, row_number() OVER (PARTITION BY k ORDER BY id DESC), lag(a, 1, 0) OVER (ORDER BY id) FROM t
                SELECT id, count(*) OVER (), sum(a) OVER (ORDER BY k) FROM t
                SELECT k, sum(a) / sum(sum(a)) OVER (), rank() OVER (ORDER BY count(*), k) FROM t GROUP BY k
                SELECT max(n) FROM (SELECT k, count(*) AS n FROM t GROUP BY k)
                SELECT q."(a + 1)", a_1 FROM (SELECT a + 1, a, a FROM t) q
                SELECT sum(b) FROM (SELECT a AS b FROM t ORDER BY id LIMIT 5) AS source HAVING count(*) > 0
                WITH c AS (SELECT k, x * 2 AS y FROM t), e AS (SELECT * FROM c WHERE y > 1) SELECT k, avg(e.y) FROM e GROUP BY k
                WITH t AS (SELECT a AS b FROM t) SELECT sum(b) FROM t
                WITH c AS (SELECT a FROM t), t AS (SELECT 5 AS a FROM c) SELECT a FROM c
                """.lines();
    }

    static Stream<String> passedThrough() {
        return """
                SELECT id FROM t WHERE a // 2 = 1
                SELECT a // 2 FROM t; /* ; */
                SELECT a ** 2 FROM t -- squared
                SELECT id FROM t WHERE a == 1
                FROM t SELECT a
                SELECT a * b ^ 2 FROM t
                SELECT count(*) FROM t GROUP BY GROUPING SETS ((k), ())
                SELECT count(*) FROM t GROUP BY ()
                SELECT d + INTERVAL 1 DAY, [a, b], (a, b), +a, .5, E'a\\'b', $$;$$ FROM t
                SELECT list_transform([a], lambda v: v + 1) FROM t
                SELECT id FROM t ORDER BY id LIMIT 25%
                SELECT id FROM t ORDER BY id LIMIT ALL
                SELECT id FROM t ORDER BY id FETCH FIRST 2 ROWS ONLY
                SELECT sum(a) OVER w FROM t WINDOW w AS (PARTITION BY k)
                SELECT trim(LEADING 'O' FROM s) FROM t
                SELECT substring(s FROM 2 FOR 2) FROM t
                SELECT s.upper() FROM t
                SELECT COLUMNS('^[ab]$') FROM t
                (SELECT a FROM t) ORDER BY a
                SELECT a ** 2, a ** 2, "Sp. Def", "select", "a""b" FROM t WHERE s = 'O''Hare'
                SELECT id, a // 2 AS half FROM t AS r ORDER BY r.x DESC, id
                SELECT id // 1 FROM t ORDER BY -id LIMIT 4
                SELECT * EXCLUDE (a) FROM t
                SELECT p.a FROM t
                SELECT p.* FROM t
                SELECT DISTINCT ON (k) k, id FROM t ORDER BY k, id
                SELECT k, count(*) FROM t GROUP BY ROLLUP (k)
                SELECT 1 FROM t HAVING true
                SELECT k AS b, b AS k, count(*) FROM t GROUP BY 1, 2 HAVING k > 1 ORDER BY k, b
                SELECT k AS b, b AS k, count(*) FROM t GROUP BY ALL HAVING k > 1
                SELECT -k AS k, count(*) FROM t GROUP BY t.k HAVING k > 0
                SELECT -k AS b, count(*) FROM t GROUP BY k, b HAVING b > 1
                SELECT k + 1 AS k FROM t GROUP BY k + 1 HAVING k + 1 > 2
                SELECT id, -id FROM t ORDER BY -(-2)
                SELECT id AS n, -id AS n FROM t ORDER BY n
                SELECT id FROM t WHERE f BETWEEN 0.7 AND 2e0
                SELECT id FROM t QUALIFY row_number() OVER (PARTITION BY k ORDER BY id) = 1
                SELECT id, sum(a) OVER (ORDER BY id ROWS 1 PRECEDING) FROM t
                SELECT id, count(*) FILTER (WHERE even) OVER () FROM t
                SELECT string_agg(s, ',' ORDER BY id DESC) FROM t
                SELECT wavg(a, b) FROM t
                SELECT TRY_CAST(s AS INTEGER) FROM t
                SELECT id FROM t WHERE random() < 2
                SELECT id FROM t WHERE s LIKE 'a!;b' ESCAPE '!'
                SELECT id FROM t WHERE a > (SELECT avg(a) FROM t)
                SELECT a FROM t UNION ALL SELECT b FROM t
                SELECT l.id FROM t l ANTI JOIN t r ON l.id = r.a
                SELECT m FROM (SELECT a FROM t) q(m)
                WITH t AS (SELECT a // 2 AS b FROM t) SELECT sum(b) FROM t
                WITH c AS (SELECT * FROM t) SELECT count(*) FROM c, c AS other
                WITH RECURSIVE n(i) AS (SELECT count(*) FROM t UNION ALL SELECT i - 5 FROM n WHERE i > 0) FROM n
                """.lines();
    }

    @ParameterizedTest
    @MethodSource("modelled")
    void modelledTextKeepsItsRows(String sql) throws SQLException {
        Query query = SqlText.query(oracle.session, sql);
        assertThat(query.from()).as(sql).isNotInstanceOf(Relation.Raw.class);
        assertSameRows(query, sql);
    }

    @ParameterizedTest
    @MethodSource("passedThrough")
    void doubtfulTextIsPassedThroughAndKeepsItsRows(String sql) throws SQLException {
        Query query = SqlText.query(oracle.session, sql);
        assertThat(query.from()).as(sql).isInstanceOf(Relation.Raw.class);
        assertSameRows(query, sql);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT label, sum(a) FROM u JOIN t USING (k) GROUP BY label",
                "SELECT id FROM t ANTI JOIN u USING (k)",
                "WITH unused AS (SELECT * FROM t) SELECT * FROM u"
            })
    void amongSeveralTablesTheNamedOneIsFiltered(String sql) throws SQLException {
        assertSameRows(SqlText.query(oracle.session, sql, "t"), sql);
    }

    @Test
    void aliasesAndPositionsBecomeExpressionsOverTheRelation() {
        Expr half = Operator.DIVIDE.of(Sql.column("a"), Sql.whole(2));
        assertThat(SqlText.query(oracle.session, "SELECT A / 2 AS h, count(*) FROM t GROUP BY h ORDER BY 2 LIMIT 3"))
                .isEqualTo(Query.from("t")
                        .selectGroup("h", half)
                        .select("count_star()", Sql.count())
                        .orderBy(Sql.count())
                        .limit(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "a // 1 = 1"})
    void columnsHaveDuckDbsNamesWhetherModelledOrNot(String condition) {
        Query query = SqlText.query(oracle.session, "SELECT a, a, a+1, \"Sp. Def\" FROM t WHERE " + condition);
        assertThat(oracle.session.describe(query))
                .extracting(ColumnInfo::name)
                .containsExactly("a", "a_1", "(a + 1)", "Sp. Def");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT * FROM t JOIN u USING (k) | several tables (t, u); name the one
            SELECT 1                         | reads no table
            SELECT a // 2 FROM main.t        | with no schema
            SELECT nothing_here FROM t       | nothing_here
            SELECT a FROM missing            | missing does not exist
            SELECT a FROM t WHERE            | syntax error
            SELECT a FROM t) UNION (FROM t   | syntax error
            SELECT a FROM t WHERE a = $p     | cannot hold a param
            SELECT a FROM t; SELECT b FROM t | one statement, but found 2
            -- nothing                       | one statement, but found 0
            """)
    void badTextIsRefusedWithItsCause(String sql, String cause) {
        assertThatThrownBy(() -> SqlText.query(oracle.session, sql))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aTableThatTheTextDoesNotReadIsRefused() {
        assertThatThrownBy(() -> SqlText.query(oracle.session, "SELECT a FROM t", "u"))
                .hasMessageContaining("does not read the table \"u\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "COPY t TO 'FILE'",
                "ATTACH 'FILE' AS other",
                "SET default_order = 'DESC'",
                "DROP VIEW t",
                "SELECT a FROM t; DROP VIEW t",
                "COPY t TO 'FILE'; SELECT a FROM t",
                "WITH gone AS (DELETE FROM t RETURNING a) SELECT a FROM gone",
                "WITH made AS (COPY t TO 'FILE') SELECT a FROM t"
            })
    void otherStatementsAreRefusedAndHaveNoEffect(String sql) {
        Path file = folder.resolve("written");
        assertThatThrownBy(() -> SqlText.query(oracle.session, sql.replace("FILE", file.toString())))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining("only a SELECT");
        assertThat(file).doesNotExist();
        Query first = Query.from("t").orderBy(Sql.column("id")).limit(1);
        try (var row = oracle.session.query(first, new WorkHandle())) {
            assertThat(row.numbers("id").applyAsDouble(0)).isZero();
        }
    }

    private static void assertSameRows(Query query, String sql) throws SQLException {
        assertSameRows(Oracle.rows(oracle.whole, SqlWriter.write(query)), Oracle.rows(oracle.whole, sql), sql);
        assertSameRows(
                Oracle.rows(oracle.whole, SqlWriter.write(query.whereInTable(FILTER))),
                Oracle.rows(oracle.filtered, sql),
                sql);
    }

    private static void assertSameRows(List<String> actual, List<String> expected, String sql) {
        boolean isOrdered = sql.replaceAll("\\([^()]*\\)", "").contains("ORDER BY") && !sql.contains("OVER");
        if (isOrdered) {
            assertThat(actual).as(sql).containsExactlyElementsOf(expected);
        } else {
            assertThat(actual).as(sql).containsExactlyInAnyOrderElementsOf(expected);
        }
    }
}

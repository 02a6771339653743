package smalti.engine.sqltext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.Fixtures;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlWriter;
import smalti.engine.sql.Trees;

class ExpressionTextTest {
    private static final Database DATABASE = DuckDb.open(1L << 28);
    private static final Session SESSION = DATABASE.connect();
    private static final Map<String, Expr> STAND_INS = Map.of("p", Sql.column("$p"), "q", Sql.column("$q"));

    @AfterAll
    static void close() {
        SESSION.close();
        DATABASE.close();
    }

    private static Expr read(String sql) {
        return SqlText.expression(SESSION, sql, STAND_INS);
    }

    @Test
    void paramsAreFoundOutsideStringsNamesAndComments() {
        String sql = """
                $a + '$no''$no' + "$no""$no" + E'\\'$no' + $$ $no $$ + $x$ $no $x$ + c$no -- $no
                /* $no /* $no */ $no */ + $b_2*$a + $größe""";
        assertThat(SqlText.paramsOf(sql)).containsExactly("a", "b_2", "größe");
    }

    @Test
    void arithmeticIsReadWithItsParams() {
        assertThat(SqlText.expression(SESSION, "a + 2 * $p", Map.of("p", Sql.real(0.5))))
                .isEqualTo(Operator.PLUS.of(Sql.column("a"), Operator.TIMES.of(Sql.whole(2), Sql.real(0.5))));
    }

    @Test
    void aggregatesAreToldFromScalarsAndMacros() {
        Expr a = Sql.column("a");
        assertThat(read("SUM(a)")).isEqualTo(Sql.aggregate("sum", a));
        assertThat(read("geomean(a)")).isEqualTo(Sql.aggregate("geomean", a));
        assertThat(read("count(*) FILTER (WHERE a)")).isEqualTo(Sql.count().where(a));
        assertThat(read("abs(a)")).isEqualTo(Sql.call("abs", a));
        assertThat(read("nullif(a, -1)")).isEqualTo(Sql.call("nullif", a, Sql.whole(-1)));
    }

    @Test
    void oddNamesAndQuotesAreKept() {
        assertThat(read("concat(\"Sp. Def\", \"select\", \"a\"\"b\", 'O''Hare')"))
                .isEqualTo(Sql.call(
                        "concat", Sql.column("Sp. Def"), Sql.column("select"), Sql.column("a\"b"), Sql.text("O'Hare")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a // 2",
                "a // 2 -- halved",
                "a ** 2",
                "a == 2",
                "wavg(a, b)",
                "no_such_function(a)",
                "random()",
                "now()",
                "current_date",
                "unnest(a)",
                "point.x",
                "a[1]",
                "TRY_CAST(a AS INTEGER)",
                "first(a ORDER BY b)",
                "a BETWEEN 0.7 AND 1e0",
                "a IN (SELECT * FROM u)",
                "\"$p\" + $p"
            })
    void doubtfulTextIsPassedThroughUntouched(String sql) {
        assertThat(read(sql)).isEqualTo(new Expr.Raw(sql));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-- a",
                "a +",
                "a, b",
                "a AS b",
                "a b",
                "a FROM t",
                "FROM t",
                "a) + (b",
                "a) FROM t --",
                "a;",
                "1; SELECT 2",
                "1; DROP TABLE t",
                "1 UNION SELECT 2",
                "DISTINCT a",
                "SELECT 1",
                "a /* b",
                "'a",
                "*",
                "COLUMNS('a') + 1",
                "a + ?",
                "$1"
            })
    void anythingButOneExpressionIsRefused(String sql) {
        assertThatThrownBy(() -> read(sql))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining("is not one SQL expression");
    }

    @Test
    void longAndDeepExpressionsAreRead() {
        assertThat(Trees.nodes(read("a" + " + a".repeat(99)))).hasSize(199);
        assertThat(Trees.nodes(read("abs(1 + ".repeat(8) + "a" + ")".repeat(8))))
                .hasSize(25);
    }

    @Test
    void everyMacroOfDuckDbCanBeClassified() {
        String macros = "SELECT DISTINCT function_name FROM duckdb_functions() WHERE function_type = 'macro'";
        Functions functions = new Functions(SESSION);
        try (Batch names = SESSION.query(
                Query.from(new Relation.Function("query", Sql.text(macros), Map.of())), new WorkHandle())) {
            assertThat(Fixtures.rows(names, "function_name").stream()
                            .map(row -> row.get(0).toString()))
                    .filteredOn(name -> functions.kindOf(name) == Functions.Kind.SCALAR)
                    .contains("nullif", "fdiv", "list_sum")
                    .doesNotContain("wavg", "geometric_mean", "generate_subscripts", "json_group_array", "ago");
        }
    }

    @Test
    void aSyntaxErrorGivesDuckDbsReason() {
        assertThatThrownBy(() -> read("a + + FROM")).hasMessageContaining("syntax error");
    }

    @Test
    void anUnknownParamIsNamed() {
        assertThatThrownBy(() -> read("a + $other")).hasMessageContaining("unknown param $other");
    }

    @Test
    void bindReplacesStandInsInTheModel() {
        assertThat(SqlText.bind(read("$p < $q"), Map.of("p", Sql.whole(1))))
                .isEqualTo(Operator.LESS.of(Sql.whole(1), Sql.column("$q")));
    }

    @Test
    void bindReplacesStandInsInPassedTextButNotInItsStrings() {
        Expr first = SqlText.bind(read("a //$p || '$p' || \"$p\" || $q"), Map.of("q", Sql.text("O'Hare $p")));
        assertThat(SqlWriter.write(SqlText.bind(first, Map.of("p", Sql.whole(-2)))))
                .isEqualTo("(a //(-2) || '$p' || \"$p\" || ('O''Hare $p'))");
    }
}

package smalti.engine.sqltext;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.sql.Expr;
import smalti.engine.sql.SqlWriter;

/** With no parentheses, all depends on precedence, where the two parsers disagree. */
class RandomExpressionsTest {
    private static final List<String> ATOMS =
            List.of("a", "b", "k", "x", "2", "3", "1.5", "2e0", "-1", "-b", "a::DOUBLE");
    private static final List<String> ARITHMETIC =
            List.of("+", "+", "-", "-", "*", "*", "/", "/", "%", "%", "^", "^", "//", "**", "&", "<<", "||");
    private static final List<String> COMPARISONS =
            List.of("=", "<>", "<", "<=", ">", ">=", "==", "IS DISTINCT FROM", "IS NOT DISTINCT FROM");
    private static final List<String> TESTS =
            List.of("IS NULL", "IS NOT NULL", "IN (1, 2)", "NOT IN (3)", "BETWEEN 1 AND 3", "NOT BETWEEN 0 AND 2");
    private static final List<String> JOINERS = List.of("AND", "AND", "OR", "OR", "AND NOT", "OR NOT", "=");

    private final Random random = new Random(4);

    @Test
    void everyExpressionKeepsDuckDbsMeaning(@TempDir Path folder) throws SQLException {
        int modelled = 0;
        int passedThrough = 0;
        try (Oracle oracle = new Oracle(folder, "true")) {
            for (int round = 0; round < 400; round++) {
                String sql = random.nextBoolean() ? arithmetic(5) : logic();
                Optional<List<String>> expected = values(oracle, sql);
                if (expected.isPresent()) {
                    Expr read = SqlText.expression(oracle.session, sql, Map.of());
                    assertThat(values(oracle, SqlWriter.write(read))).as(sql).isEqualTo(expected);
                    modelled += read instanceof Expr.Raw ? 0 : 1;
                    passedThrough += read instanceof Expr.Raw ? 1 : 0;
                }
            }
        }
        assertThat(modelled).isGreaterThan(150);
        assertThat(passedThrough).isGreaterThan(50);
    }

    /** Nothing for an expression that DuckDB rejects. */
    private static Optional<List<String>> values(Oracle oracle, String sql) {
        try {
            return Optional.of(Oracle.rows(oracle.whole, "SELECT " + sql + " FROM t ORDER BY id"));
        } catch (SQLException rejected) {
            return Optional.empty();
        }
    }

    private String logic() {
        StringBuilder sql = new StringBuilder(random.nextInt(4) == 0 ? "NOT " : "").append(condition());
        for (int more = random.nextInt(3); more > 0; more--) {
            sql.append(pick(JOINERS)).append(condition());
        }
        return sql.toString();
    }

    private String condition() {
        return arithmetic(2) + (random.nextBoolean() ? pick(TESTS) : pick(COMPARISONS) + arithmetic(2));
    }

    private String arithmetic(int mostAtoms) {
        StringBuilder sql = new StringBuilder(pick(ATOMS));
        for (int more = random.nextInt(mostAtoms); more > 0; more--) {
            sql.append(pick(ARITHMETIC)).append(pick(ATOMS));
        }
        return sql.toString();
    }

    private String pick(List<String> words) {
        return words.get(random.nextInt(words.size())) + " ";
    }
}

package smalti.engine.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;

class SqlWriterTest {
    private final Database database = DuckDb.open(1L << 28);
    private final Session session = database.connect();
    private final Query oneRow = Query.from(new Relation.Function("range", Sql.whole(1), Map.of()));

    @AfterEach
    void close() {
        session.close();
        database.close();
    }

    @Test
    void writesAGroupedQuery() {
        Query query = Query.from("t")
                .selectGroup("x", Sql.column("k"))
                .select("n", Sql.count())
                .where(Sql.or(List.of(Sql.column("a"), Sql.column("b"))))
                .where(Operator.LESS.of(Operator.MINUS.of(Sql.column("v"), Sql.real(-1.5)), Sql.whole(3)));
        assertThat(SqlWriter.write(query))
                .isEqualTo("SELECT \"k\" AS \"x\", count(*) AS \"n\" FROM \"t\""
                        + " WHERE (\"a\" OR \"b\") AND (\"v\" - -1.5e0) < 3 GROUP BY 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sp. Def", "select", "a\"b", "O'Hare", "x'); DROP TABLE t; --", "é ☃", "$1 ?"})
    void awkwardNamesAndTextsStayText(String text) throws Exception {
        session.execute(new Command.CreateTable(text, oneRow.select(text, Sql.text(text))), new WorkHandle());
        Query query = Query.from(text).select(text, Sql.column(text));

        assertThat(CCJSqlParserUtil.parseStatements(SqlWriter.write(query))).hasSize(1);
        assertThat(value(query, text)).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, -0.30000000000000004, 1e-320, 1e308, 5, 12345678.9, Double.NaN, -1 / 0.0})
    void doublesReachTheDatabaseUnchanged(double number) {
        assertThat(value(oneRow.select("v", Sql.real(number)), "v")).isEqualTo(number);
    }

    @Test
    void whatCannotBeQuotedIsRefused() {
        assertThatThrownBy(() -> SqlWriter.write(Sql.call("f(); DROP"))).isInstanceOf(SmaltiException.class);
        assertThatThrownBy(() -> SqlWriter.write(Sql.text("a\0b"))).hasMessageContaining("NUL");
    }

    private Object value(Query query, String column) {
        try (Batch batch = session.query(query, new WorkHandle())) {
            return batch.column(column).getObject(0);
        }
    }
}

package smalti.engine.sqltext;

import java.util.Optional;
import java.util.function.Function;
import net.sf.jsqlparser.JSQLParserException;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import net.sf.jsqlparser.statement.select.PlainSelect;
import smalti.engine.db.Session;
import smalti.engine.error.SmaltiException;

/** Accepts JSqlParser's reading only where DuckDB parses it just as it parses the original. */
final class Guard {
    private Guard() {}

    /** Nothing on any doubt. {@code original} is DuckDB's parse of {@code sql}. */
    static <T> Optional<T> read(
            Session session, String sql, DuckParse original, Function<PlainSelect, Reading<T>> reader) {
        try {
            if (!(CCJSqlParserUtil.parse(Identifiers.hideDots(sql)) instanceof PlainSelect select)) {
                return Optional.empty();
            }
            Reading<T> reading = reader.apply(select);
            return Optional.of(reading.model())
                    .filter(model -> DuckParse.of(session, reading.spelling()).equals(original));
        } catch (JSQLParserException | Doubt | SmaltiException | NumberFormatException doubt) {
            return Optional.empty();
        }
    }
}

package smalti.engine.sqltext;

import net.sf.jsqlparser.statement.select.PlainSelect;
import smalti.engine.db.Session;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.SqlWriter;

/** Checks that text is one expression, and reads it with stand-ins for its params. */
final class ExpressionText {
    private static final String SELECT = "SELECT ";

    private ExpressionText() {}

    static Expr read(Session session, String sql) {
        String text = Params.asColumns(sql);
        DuckParse parse = parseOne(session, text);
        Expr untouched = new Expr.Raw(sql);
        return Params.hasLookalike(sql)
                ? untouched
                : Guard.read(session, SELECT + text, parse, select -> firstOutput(session, select))
                        .orElse(untouched);
    }

    /** Only one whole expression parses the same with and without parentheses around it. */
    private static DuckParse parseOne(Session session, String text) {
        if (text.isBlank()) {
            throw new SmaltiException("it is empty");
        }
        DuckParse bare = DuckParse.of(session, SELECT + text);
        if (bare.expands() || !bare.equals(DuckParse.of(session, SELECT + SqlWriter.write(new Expr.Raw(text))))) {
            throw new SmaltiException("it stands for several values");
        }
        if (bare.has("PARAMETER")) {
            throw new SmaltiException("a param is written $name");
        }
        return bare;
    }

    private static Reading<Expr> firstOutput(Session session, PlainSelect select) {
        Reading<Expr> value = new ExprReader(new Functions(session), Names.ANY_COLUMN)
                .read(select.getSelectItem(0).getExpression());
        return new Reading<>(value.model(), SELECT + value.spelling());
    }
}

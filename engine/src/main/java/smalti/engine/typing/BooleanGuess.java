package smalti.engine.typing;

import smalti.engine.rows.Remarks;
import smalti.engine.sql.SqlType;

/** That a column holds true and false. */
final class BooleanGuess extends Guess {
    @Override
    boolean accepts(String text, long line) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    }

    @Override
    CellReader reader(String column, Remarks remarks) {
        return CellReader.of(SqlType.BOOLEAN, DecimalMark.POINT, DateOrder.DMY);
    }
}

package smalti.engine.typing;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smalti.engine.rows.ReadOptions;

/** What one cell looks like on its own, which tells a header from the rows below it. */
public enum CellKind {
    MISSING,
    VALUE,
    WORDS;

    private static final MissingWords USUAL = new MissingWords(ReadOptions.NONE);

    public static CellKind of(@Nullable String cell) {
        String text = cell == null ? "" : cell.strip();
        if (text.isEmpty() || USUAL.amongValues(text)) {
            return MISSING;
        }
        boolean isValue = Stream.of(DecimalMark.values()).anyMatch(mark -> mark.respell(text) != null)
                || Stream.of(DateOrder.values()).anyMatch(order -> order.parse(text) != null)
                || new BooleanGuess().accepts(text, 0);
        return isValue ? VALUE : WORDS;
    }
}

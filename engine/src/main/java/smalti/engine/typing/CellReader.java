package smalti.engine.typing;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smalti.engine.rows.RowSink;
import smalti.engine.sql.SqlType;

/** Reads the cells of one column as one type. {@code parser} gives null for a cell that it cannot read. */
public record CellReader(SqlType type, Parser parser) {
    /** From a cell's text to what a {@link RowSink} takes. */
    public interface Parser {
        @Nullable
        Object parse(String text);
    }

    static final CellReader TEXT = new CellReader(SqlType.VARCHAR, text -> text);

    /** For a type that a file declares, or that its cells have shown. */
    public static CellReader of(SqlType type, DecimalMark mark, DateOrder order) {
        return new CellReader(
                type,
                switch (type.name()) {
                    case "BOOLEAN" -> CellReader::truth;
                    case "DOUBLE" -> number(mark, digits -> NumberInput.parseDouble(digits, true));
                    case "FLOAT" -> number(mark, digits -> NumberInput.parseFloat(digits, true));
                    case "TINYINT" -> number(mark, Byte::valueOf);
                    case "SMALLINT" -> number(mark, Short::valueOf);
                    case "INTEGER" -> number(mark, Integer::valueOf);
                    case "BIGINT" -> number(mark, Long::valueOf);
                    case "UBIGINT" ->
                        number(mark, digits -> new BigInteger(Long.toUnsignedString(Long.parseUnsignedLong(digits))));
                    case "DATE" -> order::parse;
                    case "TIMESTAMP", "TIMESTAMP_NS" -> time(order, OffsetDateTime::toLocalDateTime);
                    case "TIMESTAMPTZ" -> time(order, utc -> utc);
                    default -> TEXT.parser;
                });
    }

    private static @Nullable Boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "1" -> true;
            case "false", "f", "no", "n", "0" -> false;
            default -> null;
        };
    }

    private static Parser number(DecimalMark mark, Function<String, Object> parser) {
        return text -> {
            String digits = mark.respell(text);
            try {
                return digits == null ? null : parser.apply(digits);
            } catch (NumberFormatException ofAnotherType) {
                return null;
            }
        };
    }

    private static Parser time(DateOrder order, Function<OffsetDateTime, Object> finish) {
        return text -> {
            Temporal time = order.parse(text);
            return time == null ? null : finish.apply(inUtc(time));
        };
    }

    private static OffsetDateTime inUtc(Temporal time) {
        if (time instanceof OffsetDateTime zoned) {
            return zoned.withOffsetSameInstant(ZoneOffset.UTC);
        }
        return (time instanceof LocalDate date ? date.atStartOfDay() : (LocalDateTime) time).atOffset(ZoneOffset.UTC);
    }
}

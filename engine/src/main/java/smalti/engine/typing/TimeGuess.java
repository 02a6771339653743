package smalti.engine.typing;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Objects;
import java.util.Optional;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.SqlType;

/** That a column holds dates or times, in one order of day and month. */
final class TimeGuess extends Guess {
    private final DateOrder order;
    private final Occurrences zoneless = new Occurrences();
    private Optional<String> doubtful = Optional.empty();
    private Optional<String> shortYear = Optional.empty();
    private boolean hasClock;
    private boolean hasZone;
    private boolean hasNanos;

    TimeGuess(DateOrder order) {
        this.order = order;
    }

    DateOrder order() {
        return order;
    }

    /** A cell that the other order would read differently, or not at all. */
    Optional<String> doubtful() {
        return doubtful;
    }

    @Override
    boolean accepts(String text, long line) {
        Temporal time = order.parse(text);
        if (time == null) {
            return false;
        }
        boolean startsWithYear = DecimalMark.afterDigits(text, 0) == 4;
        if (!startsWithYear
                && doubtful.isEmpty()
                && !Objects.equals(DateOrder.DMY.parse(text), DateOrder.MDY.parse(text))) {
            doubtful = Optional.of(text);
        }
        if (!startsWithYear && shortYear.isEmpty() && DateOrder.hasShortYear(text)) {
            shortYear = Optional.of(text);
        }
        if (time instanceof OffsetDateTime) {
            hasZone = true;
        } else {
            zoneless.add(line, text);
        }
        if (!(time instanceof LocalDate)) {
            hasClock = true;
            hasNanos |= time.get(ChronoField.NANO_OF_SECOND) % 1000 != 0;
        }
        return true;
    }

    @Override
    CellReader reader(String column, Remarks remarks) {
        shortYear.ifPresent(text -> remarks.add("in " + column + ", " + Remarks.quoted(text) + " is read as "
                + order.parse(text) + ": a year of two digits comes last, and lies from " + DateOrder.FIRST_SHORT_YEAR
                + " to " + (DateOrder.FIRST_SHORT_YEAR + 99)));
        if (hasZone && zoneless.any()) {
            remarks.add(column + " has " + Remarks.counted(zoneless.count(), "time")
                    + " with no zone among others with one, read as UTC (" + zoneless.lines() + ")");
        }
        SqlType type = hasNanos
                ? SqlType.TIMESTAMP_NS
                : hasZone ? SqlType.TIMESTAMPTZ : hasClock ? SqlType.TIMESTAMP : SqlType.DATE;
        return CellReader.of(type, DecimalMark.POINT, order);
    }
}

package smalti.engine.typing;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.SqlType;

/** Decides each column's type from its survey. What one column leaves in doubt, the file's others may settle. */
final class Verdicts {
    private final Optional<DecimalMark> usualMark;
    private final Remarks remarks;
    private final Set<DecimalMark> provenMarks = EnumSet.noneOf(DecimalMark.class);
    private final Set<DateOrder> provenOrders = EnumSet.noneOf(DateOrder.class);

    Verdicts(List<ColumnSurvey> surveys, Optional<DecimalMark> usualMark, Remarks remarks) {
        this.usualMark = usualMark;
        this.remarks = remarks;
        for (ColumnSurvey survey : surveys) {
            onlyOne(survey.numbers()).ifPresent(guess -> provenMarks.add(guess.mark()));
            onlyOne(survey.times()).ifPresent(guess -> provenOrders.add(guess.order()));
        }
    }

    /** A column that is not all of one type stays text, which loses nothing. */
    CellReader readerFor(String name, ColumnSurvey survey) {
        if (survey.holdsOnlyNaN()) {
            return CellReader.of(SqlType.DOUBLE, DecimalMark.POINT, DateOrder.DMY);
        }
        if (survey.numbers().stream().anyMatch(Guess::holds)) {
            return number(name, survey)
                    .filter(guess -> mayBeNumbers(name, guess))
                    .map(guess -> reader(name, survey, guess))
                    .orElse(CellReader.TEXT);
        }
        if (survey.times().stream().anyMatch(Guess::holds)) {
            return time(name, survey).map(guess -> reader(name, survey, guess)).orElse(CellReader.TEXT);
        }
        if (survey.booleans().holds()) {
            return reader(name, survey, survey.booleans());
        }
        remarkNearMiss(name, survey, best(survey.numbers()).get(0), "number");
        remarkNearMiss(name, survey, best(survey.times()).get(0), "time");
        return CellReader.TEXT;
    }

    /** For a column whose kind the user has named. */
    CellReader readerFor(String name, ColumnSurvey survey, String kind) {
        Optional<? extends Guess> guess = switch (kind) {
            case "number" -> number(name, survey);
            case "time" -> time(name, survey);
            case "boolean" -> Optional.of(survey.booleans());
            default -> Optional.empty();
        };
        return guess.map(chosen -> reader(name, survey, chosen)).orElse(CellReader.TEXT);
    }

    private CellReader reader(String name, ColumnSurvey survey, Guess guess) {
        Occurrences unusual = survey.unusuallyMissing();
        if (unusual.any()) {
            remarks.add(Remarks.quoted(name) + " has " + Remarks.counted(unusual.count(), "value") + " like "
                    + Remarks.quoted(unusual.example()) + ", read as missing (" + unusual.lines() + ")");
        }
        return guess.reader(Remarks.quoted(name), remarks);
    }

    private Optional<NumberGuess> number(String name, ColumnSurvey survey) {
        List<NumberGuess> best = best(survey.numbers());
        String cell = best.get(0).marked().orElse(null);
        if (best.size() == 1 || cell == null) {
            return Optional.of(best.get(0));
        }
        // Such a cell is 1.234 or 1,234, which both marks can read.
        boolean hasPoint = cell.contains(".");
        Optional<DecimalMark> mark = hasPoint && usualMark.equals(Optional.of(DecimalMark.POINT))
                ? usualMark
                : provenMarks.size() == 1
                        ? provenMarks.stream().findFirst()
                        : hasPoint ? Optional.of(DecimalMark.POINT) : usualMark;
        if (mark.isEmpty()) {
            remarks.add(Remarks.quoted(name) + " stays text, because " + Remarks.quoted(cell)
                    + " may be a fraction or thousands; --decimal comma or --decimal point settles it");
        } else if (provenMarks.size() != 1 && usualMark.equals(Optional.of(DecimalMark.COMMA))) {
            remarks.add("in " + Remarks.quoted(name) + ", " + Remarks.quoted(cell)
                    + " is read as a fraction; --decimal " + (hasPoint ? "comma" : "point") + " makes it thousands");
        }
        return best.stream()
                .filter(guess -> mark.equals(Optional.of(guess.mark())))
                .findFirst();
    }

    private boolean mayBeNumbers(String name, NumberGuess guess) {
        Optional<String> reason = guess.reasonToStayText();
        reason.ifPresent(why -> remarks.add(Remarks.quoted(name) + " stays text, because " + why + "; "
                + typeOption(name, "number") + " makes it numbers"));
        return reason.isEmpty();
    }

    private Optional<TimeGuess> time(String name, ColumnSurvey survey) {
        List<TimeGuess> best = best(survey.times());
        String cell = best.get(0).doubtful().orElse(null);
        if (best.size() == 1 || cell == null) {
            return Optional.of(best.get(0));
        }
        // Nobody writes the month first with dots.
        Set<DateOrder> orders = cell.matches("\\d+\\..*") ? Set.of(DateOrder.DMY) : provenOrders;
        if (orders.size() != 1) {
            remarks.add(Remarks.quoted(name) + " stays text, because " + Remarks.quoted(cell)
                    + " may start with the day or the month; --dates dmy or --dates mdy settles it");
        }
        return best.stream()
                .filter(guess -> orders.equals(Set.of(guess.order())))
                .findFirst();
    }

    private void remarkNearMiss(String name, ColumnSurvey survey, Guess guess, String kind) {
        if (guess.hits() > 0 && 2 * guess.hits() >= survey.values()) {
            Occurrences misses = guess.misses();
            remarks.add(Remarks.quoted(name) + " stays text, because " + misses.count() + " of its "
                    + Remarks.counted(survey.values(), "value")
                    + " cannot be read as a " + kind + " like the rest, such as " + Remarks.quoted(misses.example())
                    + " (" + misses.lines() + "); "
                    + typeOption(name, kind) + " takes those for missing");
        }
    }

    private static String typeOption(String name, String kind) {
        return "--types " + Remarks.quoted(name) + "=" + kind;
    }

    /** Those that read the most cells. */
    private static <T extends Guess> List<T> best(List<T> guesses) {
        long most = guesses.stream().mapToLong(Guess::hits).max().orElseThrow();
        return guesses.stream().filter(guess -> guess.hits() == most).toList();
    }

    private static <T extends Guess> Optional<T> onlyOne(List<T> guesses) {
        List<T> holding = guesses.stream().filter(Guess::holds).toList();
        return holding.size() == 1 ? Optional.of(holding.get(0)) : Optional.empty();
    }
}

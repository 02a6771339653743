package smalti.engine.typing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;

/** What all the cells of one column could be. For one thread. */
final class ColumnSurvey {
    private final MissingWords missing;
    private final List<NumberGuess> numbers;
    private final List<TimeGuess> times;
    private final BooleanGuess booleans = new BooleanGuess();
    private final Guess[] all;
    private final Occurrences unusuallyMissing = new Occurrences();
    private long values;
    private boolean hasMissingWords;
    private boolean hasNaN;
    private boolean areAllCodes = true;

    ColumnSurvey(ReadOptions options, MissingWords missing) {
        this.missing = missing;
        this.numbers = allowed(DecimalMark.values(), options.get(ReadOption.DECIMAL))
                .map(NumberGuess::new)
                .toList();
        this.times = allowed(DateOrder.values(), options.get(ReadOption.DATES))
                .map(TimeGuess::new)
                .toList();
        this.all = Stream.of(numbers, times, List.of(booleans))
                .flatMap(List::stream)
                .toArray(Guess[]::new);
    }

    /** Takes a cell that is not blank. */
    void add(String text, long line) {
        if (missing.amongValues(text)) {
            hasMissingWords = true;
            hasNaN |= text.equalsIgnoreCase("nan");
            if (missing.isUnusual(text)) {
                unusuallyMissing.add(line, text);
            }
            return;
        }
        values++;
        areAllCodes &=
                text.length() == 2 && Character.isUpperCase(text.charAt(0)) && Character.isUpperCase(text.charAt(1));
        for (Guess guess : all) {
            guess.add(text, line);
        }
    }

    List<NumberGuess> numbers() {
        return numbers;
    }

    List<TimeGuess> times() {
        return times;
    }

    Guess booleans() {
        return booleans;
    }

    /** The cells that are neither blank nor a word for a missing value. */
    long values() {
        return values;
    }

    boolean isBlank() {
        return values == 0 && !hasMissingWords;
    }

    boolean holdsOnlyNaN() {
        return values == 0 && hasNaN && !unusuallyMissing.any();
    }

    /** Whether all values are two capitals, as the codes of countries are. NA is then Namibia. */
    boolean holdsCodes() {
        return values > 0 && areAllCodes;
    }

    Occurrences unusuallyMissing() {
        return unusuallyMissing;
    }

    private static <T extends Enum<T>> Stream<T> allowed(T[] choices, Optional<String> given) {
        return Stream.of(choices)
                .filter(choice -> given.map(choice.name()::equalsIgnoreCase).orElse(true));
    }
}

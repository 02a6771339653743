package smalti.engine.rows;

import java.util.List;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/** Picks one of the tables in a file. */
public final class TableChoice {
    private TableChoice() {}

    /** The index of the table that {@code --table} names, or else of the first, with a remark if there are others. */
    public static int among(List<String> names, ReadOptions options, Remarks remarks) {
        if (names.isEmpty()) {
            throw new SmaltiException("it holds no table");
        }
        String wanted = options.get(ReadOption.TABLE).orElse(null);
        if (wanted == null) {
            if (names.size() > 1) {
                remarks.add("this is the first of " + names.size() + " tables (" + Remarks.listed(names)
                        + "); --table picks another");
            }
            return 0;
        }
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(index -> names.get(index).equalsIgnoreCase(wanted)),
                        IntStream.range(0, names.size()).filter(index -> wanted.equals(Integer.toString(index + 1))))
                .findFirst()
                .orElseThrow(() -> new SmaltiException(Spelling.unknown("table", wanted, names)));
    }
}

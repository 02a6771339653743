package smalti.engine.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import smalti.engine.sql.SqlType;

/** Counts something that a file has now and then, and keeps its first places. For one thread at a time. */
public final class Occurrences {
    private static final int MOST_KEPT = 10;

    private final List<Long> lines = new ArrayList<>();
    private long count;
    private String example = "";

    public void add(long line, String text) {
        if (count++ == 0) {
            example = text;
        }
        if (lines.size() < MOST_KEPT) {
            lines.add(line);
        }
    }

    public long count() {
        return count;
    }

    public boolean any() {
        return count > 0;
    }

    /** The first one's text. */
    public String example() {
        return example;
    }

    /** Such as {@code "n/a" on line 4}. */
    public String first() {
        return Remarks.quoted(example) + " on line " + lines.get(0);
    }

    /** Such as "lines 4, 9 and 3 more". */
    public String lines() {
        return (count == 1 ? "line " : "lines ")
                + lines.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + (count > lines.size() ? " and " + (count - lines.size()) + " more" : "");
    }

    /** If there are any, says that so many rows are left out. {@code why} is like "with too few fields". */
    public void remarkLeftOut(String why, Remarks remarks) {
        if (any()) {
            remarks.add("left out " + Remarks.counted(count, "row") + " " + why + " (" + lines() + ")");
        }
    }

    /** If there are any, says that so many cells of a column could not be read. */
    public void remarkUnreadable(String column, SqlType type, Remarks remarks) {
        if (any()) {
            remarks.add(Remarks.quoted(column) + " has " + Remarks.counted(count, "value") + " that cannot be "
                    + type.name() + ", such as " + Remarks.quoted(example) + ", read as missing (" + lines() + ")");
        }
    }
}

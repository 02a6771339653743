package smalti.engine.db;

import java.util.regex.Pattern;

/** A column's name and its type as the database spells it. */
public record ColumnInfo(String name, String type) {
    private static final Pattern NUMBER =
            Pattern.compile("U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\\([0-9, ]+\\)");

    public boolean isWhole() {
        return isNumeric() && type.contains("INT");
    }

    public boolean isNumeric() {
        return NUMBER.matcher(type).matches();
    }
}

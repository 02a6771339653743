package smalti.engine.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Makes a file's names for its columns fit for a table. */
public final class ColumnNames {
    private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$|\\x00");

    private ColumnNames() {}

    /** Without the spaces and invisible marks around it. */
    public static String trimmed(String name) {
        return PADDING.matcher(name).replaceAll("");
    }

    /** Trims the names, numbers the blank ones, and tells apart those that SQL, which ignores case, would confuse. */
    public static List<String> tidy(List<String> names, Remarks remarks) {
        Set<String> written = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.forEach(name -> written.add(trimmed(name)));
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> tidy = new ArrayList<>();
        for (String raw : names) {
            String own = trimmed(raw);
            String stem = own.isEmpty() ? "column" + (tidy.size() + 1) : own;
            String name = stem;
            for (int copy = 2; taken.contains(name) || (!name.equals(own) && written.contains(name)); copy++) {
                name = stem + "_" + copy;
            }
            if (!own.isEmpty() && !name.equals(own)) {
                remarks.add("column " + (tidy.size() + 1) + " repeats the name " + Remarks.quoted(own)
                        + ", so it is called " + Remarks.quoted(name));
            }
            taken.add(name);
            tidy.add(name);
        }
        return tidy;
    }
}

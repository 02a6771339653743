package smalti.engine.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.Remarks;

/** Compares the columns of the files that are to be one table. For one thread. */
final class Schemas {
    private final Set<List<ColumnInfo>> distinct = new LinkedHashSet<>();
    private String firstFile = "";

    /** Throws if this file has little to do with the first. */
    void add(String file, List<ColumnInfo> columns) {
        if (distinct.isEmpty()) {
            firstFile = file;
        }
        if (distinct.add(columns)) {
            List<ColumnInfo> first = distinct.iterator().next();
            long shared = columns.stream()
                    .filter(column -> find(first, column.name()).isPresent())
                    .count();
            if (2 * shared < Math.min(first.size(), columns.size()) || shared == 0) {
                throw new SmaltiException(
                        firstFile + " and " + file + " have different columns, so they are not parts of one table");
            }
        }
    }

    boolean areAlike() {
        return distinct.size() == 1;
    }

    void remark(Remarks remarks) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        distinct.forEach(columns -> columns.forEach(column -> names.add(column.name())));
        List<String> partial = names.stream()
                .filter(name -> distinct.stream()
                        .anyMatch(columns -> find(columns, name).isEmpty()))
                .toList();
        if (!partial.isEmpty()) {
            remarks.add(
                    "some files have no values of " + Remarks.listed(partial) + ", which are missing in their rows");
        }
        for (String name : names) {
            List<String> types = distinct.stream()
                    .flatMap(columns -> find(columns, name).stream())
                    .map(ColumnInfo::type)
                    .distinct()
                    .toList();
            if (types.size() > 1) {
                remarks.add(Remarks.quoted(name) + " is " + String.join(" or ", types)
                        + " by file, and gets the widest of these types");
            }
        }
    }

    private static Optional<ColumnInfo> find(List<ColumnInfo> columns, String name) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst();
    }
}

package smalti.engine.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/**
 * A data file that is open as a table.
 *
 * @param rows how many it had when it was opened
 * @param isSynthetic whether the file says that it holds generated data
 */
public record Table(String name, Path file, List<ColumnInfo> columns, long rows, boolean isSynthetic) {
    public Table {
        columns = List.copyOf(columns);
    }

    /** Finds a column as SQL does, ignoring letter case. Throws with the nearest name where there is none. */
    public ColumnInfo column(String wanted) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(wanted))
                .min(Comparator.comparing(column -> !column.name().equals(wanted)))
                .orElseThrow(() -> new SmaltiException("unknown column \"" + wanted + "\" in " + file.getFileName()
                        + Spelling.hint(
                                wanted, columns.stream().map(ColumnInfo::name).toList())));
    }

    /** Like {@link #column}, and also throws unless the column holds numbers. */
    public ColumnInfo numericColumn(String wanted) {
        ColumnInfo column = column(wanted);
        if (!column.isNumeric()) {
            throw new SmaltiException("the column \"" + column.name() + "\" in " + file.getFileName() + " holds "
                    + column.type() + ", not numbers"
                    + (column.type().equals("VARCHAR") ? "; one value such as NA or 1,5 makes a CSV column text" : ""));
        }
        return column;
    }
}

package smalti.demos.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import smalti.engine.db.Batch;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Database;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.table.Catalog;
import smalti.engine.table.Table;

/** The rows of a real file, held in memory to be drawn from. Read-only once made, and closed by whoever read it. */
final class Sample implements AutoCloseable {
    /** A longer file is thinned at random to about this many rows, which bounds the memory and favours no row. */
    static final int MOST_ROWS = 4_000_000;

    /** The types whose values come back from Arrow as they went in. */
    private static final Pattern COPYABLE = Pattern.compile("U?(TINY|SMALL|BIG)INT|U?INTEGER|FLOAT|DOUBLE|BOOLEAN"
            + "|DECIMAL\\([0-9, ]+\\)|VARCHAR|UUID|BLOB|DATE|TIME|TIMESTAMP(_S|_MS|_NS| WITH TIME ZONE)?");

    private final List<FieldVector> columns = new ArrayList<>();
    private final List<String> recipeNames;
    private int rowCount;

    private Sample(List<String> recipeNames) {
        this.recipeNames = recipeNames;
    }

    static Sample read(Database database, Path file, Recipe recipe, int mostRows, WorkHandle handle) {
        Table table = new Catalog(database).open("sample", file, handle);
        Sample sample = new Sample(recipe.columns().stream()
                .map(wanted -> table.column(wanted.getName()).name())
                .toList());
        long rows = table.rows();
        if (rows == 0) {
            throw new SmaltiException(file + " has no rows to draw from");
        }
        Query query = query(table, recipe);
        Dice dice = new Dice(0, 0);
        try (Session session = database.connect()) {
            session.scan(
                    query,
                    handle,
                    batch -> sample.keep(batch, query, (double) mostRows / rows, dice, database.allocator()));
        } catch (RuntimeException failure) {
            sample.close();
            throw failure;
        }
        sample.columns.forEach(column -> column.setValueCount(sample.rowCount));
        return sample;
    }

    static void refuseToOverwrite(Path sample, Path output) {
        try {
            if (Files.exists(output) && Files.isSameFile(sample, output)) {
                throw new SmaltiException("cannot write " + output + ": it is the sample itself");
            }
        } catch (IOException failure) {
            throw SmaltiException.of("cannot write " + output, failure);
        }
    }

    int rowCount() {
        return rowCount;
    }

    List<FieldVector> columns() {
        return columns;
    }

    /** Where the recipe has this column, or -1. */
    int placeInRecipe(FieldVector column) {
        return recipeNames.indexOf(column.getName());
    }

    @Override
    public void close() {
        columns.forEach(FieldVector::close);
    }

    private static Query query(Table table, Recipe recipe) {
        List<ColumnInfo> jittered = new ArrayList<>();
        for (Field wanted : recipe.columns()) {
            ColumnInfo found = table.column(wanted.getName());
            boolean isText = wanted.getType() instanceof ArrowType.Utf8;
            if (isText ? !COPYABLE.matcher(found.type()).matches() : !found.isNumeric()) {
                throw new SmaltiException("column \"" + found.name() + "\" in "
                        + table.label() + " holds " + found.type() + ", not "
                        + (isText ? "text" : "numbers"));
            }
            if (!isText) {
                jittered.add(found);
            }
        }
        Query query = Query.from(table.name());
        for (ColumnInfo column : table.columns()) {
            Expr value = Sql.column(column.name());
            boolean copyable = COPYABLE.matcher(column.type()).matches();
            if (jittered.contains(column) && (!copyable || column.type().startsWith("DECIMAL"))) {
                query = query.select(column.name(), Sql.cast(value, SqlType.DOUBLE));
            } else if (copyable) {
                query = query.select(column.name(), value);
            } else {
                throw new SmaltiException("cannot copy the column \"" + column.name() + "\" in " + table.label()
                        + ", which holds " + column.type());
            }
        }
        return query;
    }

    private void keep(Batch batch, Query query, double share, Dice dice, BufferAllocator allocator) {
        List<FieldVector> from = query.outputs().stream()
                .map(output -> batch.column(output.name()))
                .toList();
        if (columns.isEmpty()) {
            from.forEach(column -> columns.add(column.getField().createVector(allocator)));
            columns.forEach(FieldVector::allocateNew);
        }
        for (int row = 0; row < batch.rowCount(); row++) {
            if (dice.chance(share)) {
                for (int column = 0; column < from.size(); column++) {
                    columns.get(column).copyFromSafe(row, rowCount, from.get(column));
                }
                rowCount++;
            }
        }
    }
}

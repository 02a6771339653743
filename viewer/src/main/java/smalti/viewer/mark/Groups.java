package smalti.viewer.mark;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Figures;
import smalti.viewer.plot.Field;

/** The number of rows and some aggregates of them for each category that has rows. NaN stands for NULL. Immutable. */
final class Groups {
    private static final int MOST = 10_000;

    /** Asks for them. */
    record Question(String table, Field key, List<Expr> aggregates) implements Supply.Question<Groups> {
        @Override
        public Query query(Expr filter) {
            Query query = Query.from(table)
                    .selectGroup("key", key.asText())
                    .select("count", Sql.count())
                    .where(filter);
            for (int index = 0; index < aggregates.size(); index++) {
                query = aggregates.get(index).equals(Sql.count())
                        ? query
                        : query.select(nameOf(index), aggregates.get(index));
            }
            return query;
        }

        @Override
        public Groups read(Batch answer, Scope scope) {
            if (answer.rowCount() > MOST) {
                throw new SmaltiException(key.label() + " has " + Figures.count(answer.rowCount())
                        + " values, and an axis can show " + Figures.count(MOST));
            }
            FieldVector keys = answer.column("key");
            List<IntToDoubleFunction> columns = new ArrayList<>(List.of(answer.numbers("count")));
            for (int index = 0; index < aggregates.size(); index++) {
                columns.add(answer.numbers(nameOf(index)));
            }
            Groups groups = new Groups();
            boolean isNumeric = key.isNumeric();
            for (int row = 0; row < answer.rowCount(); row++) {
                groups.numbers.put(categoryAt(keys, row, isNumeric), numbersAt(columns, row));
            }
            return groups;
        }

        private static Category categoryAt(FieldVector keys, int row, boolean isNumeric) {
            if (keys.isNull(row)) {
                return Category.NULL;
            }
            String text = keys instanceof VarCharVector texts
                    ? new String(texts.get(row), StandardCharsets.UTF_8)
                    : String.valueOf(keys.getObject(row));
            return Category.of(text, isNumeric);
        }

        private static double[] numbersAt(List<IntToDoubleFunction> columns, int row) {
            double[] numbers = new double[columns.size()];
            for (int column = 0; column < numbers.length; column++) {
                numbers[column] = columns.get(column).applyAsDouble(row);
            }
            return numbers;
        }

        private String nameOf(int index) {
            return aggregates.get(index).equals(Sql.count()) ? "count" : "value" + index;
        }
    }

    /** The count of rows, then the aggregates. */
    private final Map<Category, double[]> numbers = new HashMap<>();

    private Groups() {}

    Set<Category> categories() {
        return Collections.unmodifiableSet(numbers.keySet());
    }

    long rows(Category category) {
        double[] row = numbers.get(category);
        return row == null ? 0 : (long) row[0];
    }

    /** NaN for a category with no rows. */
    double value(Category category, int aggregate) {
        double[] row = numbers.get(category);
        return row == null ? Double.NaN : row[1 + aggregate];
    }
}

package smalti.viewer.mark;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.arrow.vector.FieldVector;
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
            Groups groups = new Groups();
            FieldVector keys = answer.column("key");
            IntToDoubleFunction counts = answer.numbers("count");
            List<IntToDoubleFunction> columns = IntStream.range(0, aggregates.size())
                    .mapToObj(index -> answer.numbers(nameOf(index)))
                    .toList();
            IntStream.range(0, answer.rowCount()).forEach(row -> {
                Category category = keys.isNull(row)
                        ? Category.NULL
                        : Category.of(String.valueOf(keys.getObject(row)), key.isNumeric());
                groups.counts.put(category, (long) counts.applyAsDouble(row));
                groups.values.put(
                        category,
                        columns.stream()
                                .mapToDouble(column -> column.applyAsDouble(row))
                                .toArray());
            });
            return groups;
        }

        private String nameOf(int index) {
            return aggregates.get(index).equals(Sql.count()) ? "count" : "value" + index;
        }
    }

    private final Map<Category, Long> counts = new HashMap<>();
    private final Map<Category, double[]> values = new HashMap<>();

    private Groups() {}

    Set<Category> categories() {
        return Collections.unmodifiableSet(counts.keySet());
    }

    long rows(Category category) {
        return counts.getOrDefault(category, 0L);
    }

    /** NaN for a category with no rows. */
    double value(Category category, int aggregate) {
        double[] row = values.get(category);
        return row == null ? Double.NaN : row[aggregate];
    }
}

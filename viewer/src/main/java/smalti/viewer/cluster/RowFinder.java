package smalti.viewer.cluster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import smalti.engine.Engine;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.tiles.cluster.ClusterPlan;
import smalti.tiles.cluster.Member;
import smalti.viewer.axis.Category;
import smalti.viewer.plot.Field;

/** Reads the whole rows behind objects from their table, in which it knows them by their positions. Every call scans that. */
record RowFinder(Engine engine, Table table, ClusterPlan plan, Expr filter) {
    /** Of the rows at one position, no more are listed. */
    static final int MOST_AT_ONE_PLACE = 1000;

    record Position(double x, double y) {
        Position {
            x += 0;
            y += 0;
        }

        static Position of(Member member) {
            return new Position(member.x(), member.y());
        }
    }

    /** {@code cells} are those of the table's own columns. */
    record Row(Position position, double importance, List<Category> cells) {}

    List<Field> fields() {
        return table.columns().stream().map(Field::of).toList();
    }

    /** Up to so many of the rows at each position, in the layout's order, so that the first is the object. */
    Map<Position, List<Row>> at(Collection<Position> positions, int most, WorkHandle handle) {
        Map<Position, List<Row>> found = new HashMap<>();
        positions.forEach(position -> found.put(position, new ArrayList<>()));
        if (!positions.isEmpty()) {
            scan(
                    rows().where(new Expr.In(
                                    plan.x().field(),
                                    positions.stream()
                                            .map(position -> Sql.real(position.x()))
                                            .distinct()
                                            .toList()))
                            .where(new Expr.In(
                                    plan.y().field(),
                                    positions.stream()
                                            .map(position -> Sql.real(position.y()))
                                            .distinct()
                                            .toList())),
                    handle,
                    row -> Optional.ofNullable(found.get(row.position())).ifPresent(rows -> {
                        int place = rows.size();
                        while (place > 0 && rows.get(place - 1).importance() < row.importance()) {
                            place--;
                        }
                        rows.add(place, row);
                        rows.subList(Math.min(most, rows.size()), rows.size()).clear();
                    }));
        }
        return found;
    }

    /** The most important row with a text or whole number that is this in any letter case, or else with a text that has it. */
    Optional<Row> named(String name, WorkHandle handle) {
        Expr wanted = Sql.call("lower", Sql.text(name.strip()));
        Expr isExact = Sql.or(fields().stream()
                .filter(field -> field.type().matches("VARCHAR|UUID|ENUM.*")
                        || (field.isWhole() && name.strip().matches("-?\\d+")))
                .map(field -> Operator.SAME.of(Sql.call("lower", field.asText()), wanted))
                .toList());
        Expr isWithin = Sql.or(fields().stream()
                .filter(field -> field.type().equals("VARCHAR"))
                .map(field -> Sql.call("contains", Sql.call("lower", field.value()), wanted))
                .toList());
        List<Row> found = new ArrayList<>();
        Expr isShown = plan.text()
                .map(text -> Sql.call("contains", Sql.call("lower", text), wanted))
                .orElse(Sql.FALSE);
        for (Expr condition : List.of(isExact, Sql.or(List.of(isWithin, isShown)))) {
            if (found.isEmpty()) {
                scan(
                        rows().where(condition)
                                .where(Sql.call(
                                        "isfinite",
                                        Operator.PLUS.of(
                                                plan.x().field(), plan.y().field())))
                                .orderBy(new Query.Order(
                                        Sql.call("nullif", plan.importance(), Sql.real(Double.NaN)), true, false))
                                .orderBy(plan.x().field())
                                .orderBy(plan.y().field())
                                .limit(1),
                        handle,
                        found::add);
            }
        }
        return found.stream().findFirst();
    }

    private Query rows() {
        List<Field> fields = fields();
        return Query.from(table.name())
                .where(filter)
                .withOutputs(IntStream.range(0, fields.size())
                        .mapToObj(column -> new Query.Output(
                                "cell" + column, fields.get(column).asText()))
                        .toList())
                .select("x", plan.x().field())
                .select("y", plan.y().field())
                .select("importance", plan.importance());
    }

    private void scan(Query query, WorkHandle handle, Consumer<Row> receiver) {
        List<Field> fields = fields();
        try (Session session = engine.connect()) {
            session.scan(
                    query,
                    handle,
                    batch -> IntStream.range(0, batch.rowCount()).forEach(row -> {
                        double importance = batch.numbers("importance").applyAsDouble(row);
                        receiver.accept(new Row(
                                new Position(
                                        batch.numbers("x").applyAsDouble(row),
                                        batch.numbers("y").applyAsDouble(row)),
                                Double.isNaN(importance) ? Double.NEGATIVE_INFINITY : importance,
                                IntStream.range(0, fields.size())
                                        .mapToObj(column -> batch.text("cell" + column, row)
                                                .map(text -> Category.of(
                                                        text, fields.get(column).isNumeric()))
                                                .orElse(Category.NULL))
                                        .toList()));
                    }));
        }
    }
}

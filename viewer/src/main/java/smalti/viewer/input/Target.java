package smalti.viewer.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Identity;
import smalti.engine.selection.IntervalScale;
import smalti.engine.selection.Intervals;
import smalti.engine.selection.Param;
import smalti.engine.selection.Points;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.viewer.axis.Category;
import smalti.viewer.interactor.Link;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.Params;

/** What a slider sets. */
sealed interface Target {
    /** Empty while it filters nothing. */
    OptionalDouble value();

    void set(double value);

    default void activate() {}

    static Target read(Keys options, String label, Stops stops, InputContext context) {
        boolean isInterval = options.get("select")
                .map(node -> node.oneOf("kind of clause", Map.of("interval", true, "point", false)))
                .orElse(false);
        Link link = context.link();
        Optional<Field> filtered = context.field(options, "DOUBLE");
        if (filtered.isEmpty()) {
            Param<Node> param = link.value().orElseGet(() -> new Param<>(Params.NOTHING));
            if (!param.get().isNumber() && !param.get().isNull()) {
                throw new SmaltiException("a slider can only set a param that holds a number");
            }
            return new OfParam(param);
        }
        Field field = filtered.get();
        link.filtered().forEach(table -> table.numericColumn(field.label()));
        double start = stops.value(0);
        IntervalScale scale = new IntervalScale(
                field.type().equals("FLOAT") ? asWritten(field.value(), start) : field.value(),
                Transform.LINEAR,
                start,
                stops.value(stops.count()),
                stops.count(),
                IntervalScale.Rounding.CEIL);
        return new OfSelection(
                link,
                new Identity(label),
                start,
                isInterval
                        ? value -> new Intervals(List.of(scale.snap(start, value)))
                        : value -> Points.of(field.value(), field.constant(Category.of(Numbers.exact(value), true))));
    }

    /**
     * The least number that would be stored as this FLOAT, but not below the slider's start. So a stop of 12.8 includes the
     * rows written as 12.8, which are really 12.8000002, as SQL's own comparison does.
     */
    private static Expr asWritten(Expr value, double start) {
        Expr below = Sql.call("nextafter", value, Sql.cast(Sql.real(Double.NEGATIVE_INFINITY), SqlType.FLOAT));
        Expr halfway = Operator.DIVIDE.of(
                Operator.PLUS.of(Sql.cast(value, SqlType.DOUBLE), Sql.cast(below, SqlType.DOUBLE)), Sql.real(2));
        return new Expr.When(
                Operator.AT_LEAST.of(value, Sql.cast(Sql.real(start), SqlType.FLOAT)),
                Sql.call("greatest", halfway, Sql.real(start)));
    }

    /** A param that holds the slider's value. */
    record OfParam(Param<Node> param) implements Target {
        @Override
        public OptionalDouble value() {
            return param.get().isNumber() ? OptionalDouble.of(param.get().number()) : OptionalDouble.empty();
        }

        @Override
        public void set(double value) {
            param.set(Params.valueOf(Numbers.exact(value)));
        }
    }

    /** A clause of a selection. Owned by the UI thread. */
    final class OfSelection implements Target {
        private final Link link;
        private final Identity source;
        private final DoubleFunction<Condition> conditions;
        private double last;

        OfSelection(Link link, Identity source, double example, DoubleFunction<Condition> conditions) {
            this.link = link;
            this.source = source;
            this.last = example;
            this.conditions = conditions;
        }

        @Override
        public OptionalDouble value() {
            return link.selection().clauses().from(source).isPresent()
                    ? OptionalDouble.of(last)
                    : OptionalDouble.empty();
        }

        @Override
        public void set(double value) {
            last = value;
            link.publish(clause(), () -> Params.valueOf(Numbers.exact(value)));
        }

        @Override
        public void activate() {
            link.selection().activate(clause());
        }

        private Clause clause() {
            return new Clause(source, Set.of(), conditions.apply(last));
        }
    }
}

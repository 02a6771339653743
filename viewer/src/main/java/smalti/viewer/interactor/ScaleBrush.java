package smalti.viewer.interactor;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Scale;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Direction;

/** A brush along a scale that is not one of a plot's two: a legend's ramp, or a parallel axis. The selection holds its only state. */
public final class ScaleBrush {
    private final Direction direction;
    private final Link link;
    private final Identity source;
    private final Set<Identity> exempt;
    private final Supplier<Field> field;

    public ScaleBrush(Direction direction, Link link, Identity source, Set<Identity> exempt, Supplier<Field> field) {
        this.direction = direction;
        this.link = link;
        this.source = source;
        this.exempt = Set.copyOf(exempt);
        this.field = field;
        link.filtered().forEach(field.get()::requireIn);
    }

    public void activate(Scale scale) {
        link.selection().activate(new Clause(source, exempt, List.of(Interval.whole(axis(scale)))));
    }

    public Interactor.Gesture press(Scale scale, Point2D point) {
        return new BrushDrag(grips(scale, point), point, this::set, this::clear);
    }

    public int cursorAt(Scale scale, Point2D point) {
        return Grip.cursorFor(grips(scale, point));
    }

    public void clear() {
        link.clear(source);
    }

    public Optional<Interval> interval() {
        return link.selection()
                .clauses()
                .from(source)
                .map(clause -> ((Intervals) clause.condition()).each().get(0));
    }

    public void adopt(ScaleBrush earlier) {
        earlier.interval()
                .filter(unused -> earlier.field.get().equals(field.get()))
                .map(List::of)
                .ifPresent(this::set);
    }

    public Optional<String> describe() {
        return interval()
                .map(range -> field.get().label() + " "
                        + field.get().notation().range(range.axis().bins(), range.from(), range.to()));
    }

    void set(List<Interval> intervals) {
        link.publish(new Clause(source, exempt, intervals), () -> Link.valueOf(intervals.get(0), field.get()));
    }

    private List<Grip> grips(Scale scale, Point2D point) {
        Grip.Track track = new Grip.Track(direction, scale, axis(scale));
        return List.of(
                interval().flatMap(range -> Grip.on(track, range, point)).orElseGet(() -> Grip.fresh(track, point)));
    }

    Expr.Bin axis(Scale scale) {
        return Sql.bin(
                field.get().value(),
                Bins.of(scale.transform(), scale.domain().lo(), scale.domain().hi(), (int)
                        Math.max(2, scale.length())));
    }
}

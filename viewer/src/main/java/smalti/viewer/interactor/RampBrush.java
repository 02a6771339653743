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

/** A brush along the ramp of a legend. The selection holds its only state. */
public final class RampBrush {
    private final Link link;
    private final Identity source;
    private final Set<Identity> exempt;
    private final Supplier<Field> field;

    public RampBrush(Link link, Identity source, Set<Identity> exempt, Supplier<Field> field) {
        this.link = link;
        this.source = source;
        this.exempt = Set.copyOf(exempt);
        this.field = field;
        link.filtered().forEach(field.get()::requireIn);
    }

    public void activate(Scale ramp) {
        link.selection().activate(new Clause(source, exempt, List.of(Interval.whole(axis(ramp)))));
    }

    public Interactor.Gesture press(Scale ramp, Point2D point) {
        return new BrushDrag(grips(ramp, point), point, this::set, this::clear);
    }

    public int cursorAt(Scale ramp, Point2D point) {
        return Grip.cursorFor(grips(ramp, point));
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

    public void adopt(RampBrush earlier) {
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

    private void set(List<Interval> intervals) {
        link.publish(new Clause(source, exempt, intervals), () -> Link.valueOf(intervals.get(0), field.get()));
    }

    private List<Grip> grips(Scale ramp, Point2D point) {
        Grip.Track track = new Grip.Track(Direction.X, ramp, axis(ramp));
        return List.of(
                interval().flatMap(range -> Grip.on(track, range, point)).orElseGet(() -> Grip.fresh(track, point)));
    }

    private Expr.Bin axis(Scale ramp) {
        return Sql.bin(
                field.get().value(),
                Bins.of(ramp.transform(), ramp.domain().lo(), ramp.domain().hi(), (int) Math.max(2, ramp.length())));
    }
}

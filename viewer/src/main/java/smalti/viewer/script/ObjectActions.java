package smalti.viewer.script;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.viewer.cluster.ObjectPick;
import smalti.viewer.geo.LonLat;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;

/** The actions on the objects of the mark {@code clusters}, and the pointer's. */
final class ObjectActions {
    private ObjectActions() {}

    static Consumer<Stage> find(Step step) {
        step.expectArguments("PLOT NAME", 2);
        return stage -> {
            Plot plot = stage.dashboard().plot(step.arguments().get(0));
            ObjectPick pick = pickOf(plot);
            pick.visit(pick.find(step.arguments().get(1), pick.mark(), new WorkHandle()))
                    .forEach(plot.navigator()::show);
            stage.dashboard().request();
        };
    }

    static Consumer<Stage> members(Step step) {
        step.expectArguments("PLOT", 1);
        return stage -> {
            Plot plot = stage.dashboard().plot(step.arguments().get(0));
            stage.print(plot, pickOf(plot).mark(), pickOf(plot)::writeMembers);
        };
    }

    static Consumer<Stage> hover(Step step) {
        step.expectArguments("PLOT X Y", 3);
        Actions.requirePositions(step);
        return stage -> {
            Plot plot = stage.dashboard().plot(step.arguments().get(0));
            Optional<Point2D> point = Optional.of(pointOf(step, plot));
            plot.interactors().forEach(interactor -> interactor.hover(plot.frame(), point));
            plot.setPointer(point);
        };
    }

    /** {@code pick PLOT X Y}, as a click there. */
    static void pick(Step step, Plot plot) {
        step.expectArguments("PLOT X Y", 3);
        pickOf(plot)
                .clickAt(plot.frame(), pointOf(step, plot))
                .orElseThrow(() -> new SmaltiException("no object is drawn there"))
                .run();
    }

    private static Point2D pointOf(Step step, Plot plot) {
        List<Double> given = Actions.positions(
                step,
                axis -> plot.frame()
                        .scale(axis == 0 ? Direction.X : Direction.Y)
                        .notation());
        Point2D onAxes = plot.chart()
                .map(map -> map.toAxes(new LonLat(given.get(0), given.get(1))))
                .orElse(new Point2D.Double(given.get(0), given.get(1)));
        return new Point2D.Double(
                plot.frame().x().toPixel(onAxes.getX()), plot.frame().y().toPixel(onAxes.getY()));
    }

    private static ObjectPick pickOf(Plot plot) {
        return Actions.interactorOf(plot, ObjectPick.class, "mark clusters");
    }
}

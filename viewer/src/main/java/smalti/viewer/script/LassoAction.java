package smalti.viewer.script;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import smalti.engine.selection.Lasso;
import smalti.viewer.interactor.LassoBrush;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;

/** {@code lasso PLOT X Y X Y X Y...}. */
final class LassoAction {
    private LassoAction() {}

    static Consumer<Stage> read(Step step) {
        int words = step.arguments().size();
        if (words < 7 || words % 2 == 0) {
            throw step.place().error("expected lasso PLOT X Y X Y X Y..., with three corners or more");
        }
        Actions.requirePositions(step);
        return stage -> {
            Plot plot = stage.dashboard().plot(step.arguments().get(0));
            LassoBrush lasso = Actions.interactorOf(plot, LassoBrush.class, "lasso or intervalXY brush");
            List<Double> positions = Actions.positions(
                    step,
                    at -> plot.frame()
                            .scale(at % 2 == 0 ? Direction.X : Direction.Y)
                            .notation());
            List<Lasso.Vertex> corners = IntStream.range(0, words / 2)
                    .mapToObj(
                            corner -> MapActions.corner(plot, positions.get(2 * corner), positions.get(2 * corner + 1)))
                    .toList();
            // As a pointer that rests on the plot would, so that the route taken never depends on a race.
            lasso.activate(plot.frame());
            stage.settle();
            lasso.set(plot.frame(), corners);
            if (lasso.isEmpty()) {
                stage.warn("the lasso on " + plot.spec().name() + " holds no pixel in view, so it selects no rows");
            }
        };
    }
}

package smalti.viewer.script;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Lasso;
import smalti.viewer.interactor.LassoBrush;
import smalti.viewer.plot.Plot;

/** {@code lasso PLOT X Y X Y X Y...}. */
final class LassoAction {
    private LassoAction() {}

    static Consumer<Stage> read(Step step) {
        int words = step.arguments().size();
        if (words < 7 || words % 2 == 0) {
            throw step.place().error("expected lasso PLOT X Y X Y X Y..., with three corners or more");
        }
        List<Lasso.Vertex> corners = IntStream.range(0, words / 2)
                .mapToObj(corner -> new Lasso.Vertex(step.number(1 + 2 * corner), step.number(2 + 2 * corner)))
                .toList();
        return stage -> {
            Plot plot = stage.dashboard().plot(step.arguments().get(0));
            LassoBrush lasso = plot.interactors().stream()
                    .filter(LassoBrush.class::isInstance)
                    .map(LassoBrush.class::cast)
                    .findFirst()
                    .orElseThrow(() -> new SmaltiException(
                            "the plot " + plot.spec().name() + " has no lasso or intervalXY brush"));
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

package smalti.viewer.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Interval;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Numbers;

/** The actions, by name. Each is read before anything runs, so a slip in a script's last line costs no waiting. */
final class Actions {
    private static final Map<String, Function<Step, Consumer<Stage>>> READERS = Map.of(
            "brush", Actions::brush,
            "clear", Actions::clear,
            "shot", Actions::shot,
            "values", Actions::values);

    private Actions() {}

    static Consumer<Stage> read(Step step) {
        Function<Step, Consumer<Stage>> reader = READERS.get(step.action());
        if (reader == null) {
            throw step.place().error(Spelling.unknown("action", step.action(), READERS.keySet()));
        }
        return reader.apply(step);
    }

    private static Consumer<Stage> brush(Step step) {
        step.expectArguments("PLOT LO HI [LO HI]", 3, 5);
        List<Double> ends = IntStream.range(1, step.arguments().size())
                .mapToObj(step::number)
                .toList();
        return stage -> {
            Plot plot = plotOf(step, stage);
            IntervalBrush brush = plot.interactors().stream()
                    .filter(IntervalBrush.class::isInstance)
                    .map(IntervalBrush.class::cast)
                    .findFirst()
                    .orElseThrow(
                            () -> new SmaltiException("the plot " + plot.spec().name() + " has no interval brush"));
            List<Interval> intervals = brush.snap(plot.frame(), ends);
            // As a pointer that rests on the plot would, so that the route taken never depends on a race.
            brush.activate(plot.frame());
            stage.settle();
            brush.set(intervals);
        };
    }

    private static Consumer<Stage> clear(Step step) {
        step.expectArguments("PLOT", 1);
        return stage -> plotOf(step, stage).interactors().forEach(Interactor::clear);
    }

    private static Consumer<Stage> shot(Step step) {
        step.expectArguments("FILE", 1);
        return stage -> stage.writePicture(Path.of(step.arguments().get(0)));
    }

    private static Consumer<Stage> values(Step step) {
        step.expectArguments("PLOT [N]", 1, 2);
        double number = step.arguments().size() == 2 ? step.number(1) : 1;
        return stage -> {
            Plot plot = plotOf(step, stage);
            int marks = plot.marks().size();
            if (number < 1 || number > marks || number != Math.rint(number)) {
                throw new SmaltiException("the plot " + plot.spec().name() + " has " + marks + " data mark"
                        + (marks == 1 ? "" : "s") + ", so there is no mark " + Numbers.exact(number));
            }
            stage.printValues(plot.marks().get((int) number - 1));
        };
    }

    private static Plot plotOf(Step step, Stage stage) {
        return stage.dashboard().plot(step.arguments().get(0));
    }
}

package smalti.viewer.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Interval;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Times;
import smalti.viewer.cluster.ObjectPick;
import smalti.viewer.dashboard.Controls;
import smalti.viewer.interactor.AxisBrushes;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.interactor.Picker;
import smalti.viewer.interactor.Picking;
import smalti.viewer.legend.Legend;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.MapMoves;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Numbers;

/** The actions, by name. Each is read before anything runs, so a slip in a script's last line costs no waiting. */
final class Actions {
    private static final Map<String, Function<Step, Consumer<Stage>>> READERS = Map.ofEntries(
            Map.entry("brush", Actions::brush),
            Map.entry("pick", Actions::pick),
            Map.entry("set", Actions::set),
            Map.entry("clear", Actions::clear),
            Map.entry("view", Actions::view),
            Map.entry("pan", Actions::pan),
            Map.entry("zoom", Actions::zoom),
            Map.entry("shot", Actions::shot),
            Map.entry("values", Actions::values),
            Map.entry("lasso", LassoAction::read),
            Map.entry("find", ObjectActions::find),
            Map.entry("members", ObjectActions::members),
            Map.entry("hover", ObjectActions::hover),
            Map.entry("save", SaveAction::read),
            Map.entry("export", ExportAction::read));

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
        requirePositions(step);
        return stage -> {
            Plot plot = plotOf(step, stage);
            if (plot.globe().isPresent()) {
                MapActions.brush(step, plot, stage);
                return;
            }
            if (plot.interactors().stream().anyMatch(AxisBrushes.class::isInstance)) {
                interactorOf(plot, AxisBrushes.class, "brush")
                        .set(
                                plot.frame(),
                                step.arguments().subList(1, step.arguments().size()))
                        .ifPresent(ends -> stage.warn(snapped(plot) + ends));
                return;
            }
            IntervalBrush brush = interactorOf(plot, IntervalBrush.class, "interval brush");
            brush.requireEnds(step.arguments().size() - 1);
            IntFunction<Notation> notation =
                    end -> plot.frame().scale(brush.directions().get(end / 2)).notation();
            List<Double> ends = positions(step, notation);
            List<Interval> intervals = brush.snap(plot.frame(), ends);
            // As a pointer that rests on the plot would, so that the route taken never depends on a race.
            brush.activate(plot.frame());
            stage.settle();
            brush.set(intervals);
            List<Double> snapped = intervals.stream()
                    .flatMap(interval -> Stream.of(interval.lo(), interval.hi()))
                    .toList();
            if (!snapped.stream().allMatch(end -> ends.stream().anyMatch(asked -> asked.doubleValue() == end))) {
                stage.warn(snapped(plot)
                        + IntStream.range(0, snapped.size())
                                .mapToObj(end -> notation.apply(end)
                                        .write(snapped.get(end))
                                        .orElse(""))
                                .collect(Collectors.joining(" ")));
            }
        };
    }

    private static String snapped(Plot plot) {
        return "the brush on " + plot.spec().name() + " snapped to its pixels: ";
    }

    private static Consumer<Stage> pick(Step step) {
        if (step.arguments().size() < 2) {
            throw step.place().error("expected pick PLOT VALUE...");
        }
        return stage -> {
            Plot plot = plotOf(step, stage);
            if (plot.interactors().stream().anyMatch(ObjectPick.class::isInstance)
                    && plot.interactors().stream().noneMatch(Picking.class::isInstance)) {
                ObjectActions.pick(step, plot);
                return;
            }
            Picker picker = Stream.concat(
                            plot.interactors().stream()
                                    .filter(Picking.class::isInstance)
                                    .map(each -> ((Picking) each).picker()),
                            legendsOf(plot, stage).flatMap(legend -> legend.picker().stream()))
                    .findFirst()
                    .orElseThrow(() -> new SmaltiException(
                            "the plot " + plot.spec().name() + " has no toggle, nearest or legend that picks"));
            List<List<Category>> picks =
                    picker.named(step.arguments().subList(1, step.arguments().size()));
            picker.activate();
            stage.settle();
            picker.set(picks);
        };
    }

    private static Consumer<Stage> set(Step step) {
        step.expectArguments("NAME VALUE", 2);
        String name = step.arguments().get(0);
        return stage -> {
            Controls controls = stage.dashboard().controls();
            String word = step.arguments().get(1);
            controls.input(name)
                    .ifPresentOrElse(
                            input -> {
                                input.activate();
                                stage.settle();
                                input.set(word).ifPresent(stage::warn);
                            },
                            () -> controls.set(name, word));
        };
    }

    private static Consumer<Stage> clear(Step step) {
        step.expectArguments("PLOT", 1);
        return stage -> {
            Plot plot = plotOf(step, stage);
            plot.interactors().forEach(Interactor::clear);
            legendsOf(plot, stage).forEach(Legend::clear);
        };
    }

    private static Stream<Legend> legendsOf(Plot plot, Stage stage) {
        return stage.dashboard().controls().all(Legend.class).stream()
                .filter(legend -> legend.plot().equals(plot));
    }

    private static Consumer<Stage> view(Step step) {
        step.expectArguments("PLOT X0 X1 [Y0 Y1]", 3, 5);
        requirePositions(step);
        return move(step, plot -> {
            if (plot.chart().isPresent()) {
                MapMoves.show(plot, MapActions.box(step));
                return;
            }
            List<Double> ends = positions(
                    step,
                    end -> plot.frame()
                            .scale(end < 2 ? Direction.X : Direction.Y)
                            .notation());
            plot.navigator().show(Direction.X, Extent.between(ends.get(0), ends.get(1)));
            if (ends.size() == 4) {
                plot.navigator().show(Direction.Y, Extent.between(ends.get(2), ends.get(3)));
            }
        });
    }

    private static Consumer<Stage> pan(Step step) {
        step.expectArguments("PLOT DX DY", 3);
        List<Double> pixels = numbers(step);
        return move(step, plot -> plot.navigator().pan(plot.frame(), pixels.get(0), pixels.get(1)));
    }

    private static Consumer<Stage> zoom(Step step) {
        step.expectArguments("PLOT FACTOR", 2);
        double factor = step.number(1);
        if (!(factor > 0) || Double.isInfinite(factor)) {
            throw step.place().error("expected a factor above 0");
        }
        return move(step, plot -> plot.navigator().zoom(plot.frame(), factor));
    }

    private static Consumer<Stage> move(Step step, Consumer<Plot> move) {
        return stage -> {
            Plot plot = plotOf(step, stage);
            if (!plot.navigator().canMove()) {
                throw new SmaltiException("the plot " + plot.spec().name() + " cannot be moved");
            }
            // As a pause between two moves would, so that what was prefetched never depends on a race.
            stage.dashboard().tiles().idle().join();
            move.accept(plot);
            stage.dashboard().request();
        };
    }

    /** Whether each must be a number or a time is known only once the plot is. */
    static void requirePositions(Step step) {
        IntStream.range(1, step.arguments().size())
                .filter(index -> Times.read(step.arguments().get(index)).isEmpty())
                .forEach(step::number);
    }

    static List<Double> positions(Step step, IntFunction<Notation> notations) {
        return IntStream.range(1, step.arguments().size())
                .mapToObj(index ->
                        notations.apply(index - 1).parse(step.arguments().get(index)))
                .toList();
    }

    static <T> T interactorOf(Plot plot, Class<T> kind, String name) {
        return plot.interactors().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> new SmaltiException("the plot " + plot.spec().name() + " has no " + name));
    }

    private static List<Double> numbers(Step step) {
        return IntStream.range(1, step.arguments().size())
                .mapToObj(step::number)
                .toList();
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
            int marks = plot.dataMarks().size();
            if (number < 1 || number > marks || number != Math.rint(number)) {
                throw new SmaltiException("the plot " + plot.spec().name() + " has " + marks + " data mark"
                        + (marks == 1 ? "" : "s") + ", so there is no mark " + Numbers.exact(number));
            }
            Mark mark = plot.dataMarks().get((int) number - 1);
            stage.print(plot, mark, mark::writeValues);
        };
    }

    private static Plot plotOf(Step step, Stage stage) {
        return stage.dashboard().plot(step.arguments().get(0));
    }
}

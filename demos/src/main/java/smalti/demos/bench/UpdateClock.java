package smalti.demos.bench;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Resolution;
import smalti.viewer.plot.Plot;
import smalti.viewer.script.Stage;
import smalti.viewer.spec.MarkSpec;

/** Times updates, from publishing a clause until the last view holds its new data. For the benchmark's thread. */
final class UpdateClock {
    private record Answer(Route route, long nanos) {}

    private final Stage stage;
    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private final Map<Route, Integer> routes = new EnumMap<>(Route.class);

    UpdateClock(Stage stage) {
        this.stage = stage;
        stage.dashboard().onReport(report -> {
            if (report.kind() == Report.Kind.ANSWER) {
                answers.add(new Answer(report.route(), System.nanoTime()));
            }
        });
    }

    /** Throws unless every view that the mover filters was answered afresh. */
    double move(Mover mover, Mover.Position position) {
        answers.clear();
        long start = System.nanoTime();
        mover.moveTo(position);
        stage.settle();
        long filtered = stage.dashboard().plots().stream()
                .flatMap(plot -> plot.spec().marks().stream()
                        .filter(mark -> mark.filterBy().isPresent() && !isSpared(plot, mark, mover)))
                .count();
        if (answers.size() != filtered || answers.stream().anyMatch(answer -> answer.route() == Route.CACHE)) {
            throw new SmaltiException("moving " + mover.name() + " filters " + filtered + " views, but was answered by "
                    + answers.stream().map(answer -> answer.route().id()).toList());
        }
        answers.forEach(answer -> routes.merge(answer.route(), 1, Integer::sum));
        return (double) (answers.stream().mapToLong(Answer::nanos).max().orElseThrow() - start) / 1e6;
    }

    /** How many answers each route has given. */
    Findings routes() {
        Findings findings = new Findings();
        routes.forEach((route, count) -> findings.put(route.id(), count));
        return findings;
    }

    private boolean isSpared(Plot plot, MarkSpec mark, Mover mover) {
        Resolution resolution =
                stage.dashboard().spec().selections().get(mark.filterBy().orElseThrow());
        return Objects.requireNonNull(resolution).cross() && plot.spec().name().equals(mover.name());
    }
}

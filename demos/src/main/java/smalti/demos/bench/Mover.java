package smalti.demos.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.input.Slider;
import smalti.viewer.interactor.IntervalBrush;

/** A brush or a slider, as a benchmark moves it. For the thread that owns its dashboard. */
sealed interface Mover permits BrushMover, SliderMover {
    /** Where it stands, in a form that suits the same mover of another dashboard: a slider's value, or a brush's edges. */
    record Position(List<Double> numbers) {}

    /** The plots' brushes in reading order, then the sliders. */
    static List<Mover> allOf(Dashboard dashboard) {
        Stream<Mover> brushes = dashboard.plots().stream()
                .flatMap(plot -> plot.interactors().stream()
                        .filter(IntervalBrush.class::isInstance)
                        .map(brush -> new BrushMover(plot, (IntervalBrush) brush)));
        return Stream.concat(
                        brushes, dashboard.controls().all(Slider.class).stream().map(SliderMover::new))
                .toList();
    }

    String name();

    /** As the pointer does when it arrives. */
    void activate();

    /** Every {@code stride}th of the positions that the peer visits. */
    List<Position> sweep(int stride);

    Position anywhere(Random random);

    /** The widest of the sweep's brushes, in the middle of its plot. */
    Position middle();

    void moveTo(Position position);

    /** Makes it select every row. */
    void release();
}

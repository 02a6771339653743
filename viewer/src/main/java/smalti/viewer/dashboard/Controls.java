package smalti.viewer.dashboard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.viewer.input.Slider;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.Params;

/** A dashboard's params and inputs, and the work of bringing its marks up to date with them. Owned by the UI thread. */
public final class Controls {
    private final Map<String, Param<Node>> params;
    private final List<Slider> sliders;
    private final List<Plot> plots;
    private final WorkHandle handle = new WorkHandle();
    private final AtomicBoolean isDue = new AtomicBoolean();
    private final ExecutorService background = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "smalti-params");
        thread.setDaemon(true);
        return thread;
    });

    Controls(Map<String, Param<Node>> params, List<Slider> sliders, List<Plot> plots) {
        this.params = params;
        this.sliders = sliders;
        this.plots = plots;
    }

    public List<Slider> sliders() {
        return sliders;
    }

    /** The slider with this label, unless a param has that name. Throws if neither does. */
    public Optional<Slider> slider(String name) {
        List<Slider> found =
                sliders.stream().filter(slider -> slider.label().equals(name)).toList();
        if (params.containsKey(name)) {
            return Optional.empty();
        }
        if (found.size() != 1) {
            throw new SmaltiException(
                    found.isEmpty()
                            ? Spelling.unknown(
                                    "param or input",
                                    name,
                                    Stream.concat(
                                                    params.keySet().stream(),
                                                    sliders.stream().map(Slider::label))
                                            .toList())
                            : found.size() + " inputs have the label \"" + name + "\"");
        }
        return Optional.of(found.get(0));
    }

    /** Thread-safe. */
    Optional<Node> valueOf(String name) {
        return Optional.ofNullable(params.get(name)).map(Param::get);
    }

    /** Puts each slider where the one with its label stood before a refresh. */
    void adopt(Controls earlier) {
        sliders.forEach(slider -> earlier.sliders.stream()
                .filter(before -> before.label().equals(slider.label()))
                .forEach(slider::adopt));
    }

    /** A param that holds a number takes only numbers. The marks follow with {@link #refit}. */
    public void set(String name, String word) {
        Param<Node> param = params.get(name);
        if (param == null) {
            throw new SmaltiException(Spelling.unknown("param", name, params.keySet()));
        }
        if (param.get().isNumber() && !Double.isFinite(Numbers.parse(word).orElse(Double.NaN))) {
            throw new SmaltiException("expected a number for " + name + ", but found \"" + word + "\"");
        }

        param.set(Params.toSql(param.get()) instanceof Expr.Text ? Params.text(word) : Params.valueOf(word));
    }

    /** Makes anew the marks whose params have changed, and waits for that. Not for the Swing thread. The caller then asks for data. */
    public void refit() {
        prepare().forEach(Runnable::run);
    }

    /** Like {@link #refit}, but in the background, for the newest values only. {@code ui} is given the last step to run. */
    public void refitLater(Executor ui) {
        if (!params.isEmpty() && !background.isShutdown() && !isDue.getAndSet(true)) {
            background.execute(() -> {
                isDue.set(false);
                try {
                    List<Runnable> steps = prepare();
                    if (!steps.isEmpty()) {
                        ui.execute(() -> steps.forEach(Runnable::run));
                    }
                } catch (CancellationException closing) {
                    // The dashboard is being closed, so nobody waits for this.
                }
            });
        }
    }

    /** Stops the background work and waits for it. */
    void close() {
        handle.cancel();
        background.shutdown();
        try {
            background.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private List<Runnable> prepare() {
        return plots.stream()
                .flatMap(plot -> plot.marks().stream()
                        .flatMap(mark -> mark.refit(handle).stream())
                        .<Runnable>map(step -> () -> plot.change(step)))
                .toList();
    }
}

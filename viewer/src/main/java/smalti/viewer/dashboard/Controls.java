package smalti.viewer.dashboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import smalti.viewer.axis.Times;
import smalti.viewer.input.Control;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.PlotSpec;

/** A dashboard's params, inputs and legends, and the work of bringing its marks up to date with them. Owned by the UI thread. */
public final class Controls {
    private final Map<String, Param<Node>> params;
    private final Set<String> declared;
    private final List<Control> all;
    private final List<Plot> plots;
    private final WorkHandle handle = new WorkHandle();
    private final AtomicBoolean isDue = new AtomicBoolean();
    private final AtomicBoolean hasChanged = new AtomicBoolean();
    private final ExecutorService background = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "smalti-params");
        thread.setDaemon(true);
        return thread;
    });

    /** {@code declared} names those of the params that are no selections. */
    Controls(Map<String, Param<Node>> params, Set<String> declared, List<Control> all, List<Plot> plots) {
        this.params = params;
        this.declared = Set.copyOf(declared);
        this.all = all;
        this.plots = plots;
        params.values().forEach(param -> param.addListener(() -> hasChanged.set(true)));
    }

    /** In reading order. */
    public List<Control> all() {
        return all;
    }

    public <T extends Control> List<T> all(Class<T> kind) {
        return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The input with this label, unless a param has that name. Throws if neither does. */
    public Optional<Control> input(String name) {
        List<Control> found = all.stream()
                .filter(input -> !name.isEmpty() && input.label().equals(name))
                .toList();
        if (declared.contains(name)) {
            return Optional.empty();
        }
        if (found.size() != 1) {
            throw new SmaltiException(
                    found.isEmpty()
                            ? Spelling.unknown(
                                    "param or input",
                                    name,
                                    Stream.concat(
                                                    declared.stream(),
                                                    all.stream()
                                                            .map(Control::label)
                                                            .filter(label -> !label.isEmpty()))
                                            .toList())
                            : found.size() + " inputs have the label \"" + name + "\"");
        }
        return Optional.of(found.get(0));
    }

    /** Thread-safe. */
    Optional<Node> valueOf(String name) {
        return Optional.ofNullable(params.get(name)).map(Param::get);
    }

    /** Gives each control the state of the one of its kind and label before a refresh. Several are matched in order. */
    void adopt(Controls earlier) {
        List<Control> left = new ArrayList<>(earlier.all);
        for (Control control : all) {
            left.stream()
                    .filter(before -> before.getClass() == control.getClass()
                            && before.label().equals(control.label()))
                    .findFirst()
                    .ifPresent(before -> {
                        left.remove(before);
                        control.adopt(before);
                    });
        }
    }

    /** A param that holds a number takes only numbers. The marks follow with {@link #refit}. */
    public void set(String name, String word) {
        Param<Node> param = params.get(name);
        if (param == null) {
            throw new SmaltiException(Spelling.unknown("param", name, params.keySet()));
        }
        if (param.get().isTime()) {
            Times.require(word);
        }
        if (param.get().isNumber() && !Double.isFinite(Numbers.parse(word).orElse(Double.NaN))) {
            throw new SmaltiException("expected a number for " + name + ", but found \"" + word + "\"");
        }

        param.set(Params.like(param.get(), word));
    }

    /** Makes anew the marks whose params have changed, and waits for that. Not for the Swing thread. Returns whether any had, and the caller then asks for data. */
    public boolean refit() {
        boolean isStale = hasChanged.getAndSet(false);
        if (isStale) {
            prepare().forEach(Runnable::run);
        }
        return isStale;
    }

    /** Like {@link #refit}, but in the background, for the newest values only. {@code ui} is given the last step to run. */
    public void refitLater(Executor ui) {
        if (hasChanged.getAndSet(false) && !background.isShutdown() && !isDue.getAndSet(true)) {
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
        Map<String, Node> values = Params.valuesOf(params);
        List<Runnable> steps = new ArrayList<>();
        for (Plot plot : plots) {
            List<Runnable> own = new ArrayList<>(plot.marks().stream()
                    .flatMap(mark -> mark.refit(handle).stream())
                    .toList());
            try {
                PlotSpec next = plot.spec().with(values);
                if (!next.equals(plot.spec())) {
                    own.add(0, () -> plot.follow(next));
                }
            } catch (SmaltiException wrong) {
                // Its marks have met the same fault, and show it.
            }
            if (!own.isEmpty()) {
                steps.add(() -> plot.change(() -> own.forEach(Runnable::run)));
            }
        }
        return steps;
    }
}

package smalti.demos.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import smalti.engine.coordinator.Report;

/** The times of one kind of step. For one thread. */
final class Timings {
    private final List<Double> millis = new ArrayList<>();

    <T> T time(Supplier<T> step) {
        long start = System.nanoTime();
        T result = step.get();
        millis.add(Report.millisSince(start));
        return result;
    }

    static double millisOf(Runnable step) {
        long start = System.nanoTime();
        step.run();
        return Report.millisSince(start);
    }

    void add(double stepMillis) {
        millis.add(stepMillis);
    }

    void addAll(Timings others) {
        millis.addAll(others.millis);
    }

    double median() {
        return percentile(0.5);
    }

    Findings summary() {
        return new Findings()
                .put("count", millis.size())
                .put("p50", median())
                .put("p95", percentile(0.95))
                .put("p99", percentile(0.99));
    }

    private double percentile(double share) {
        List<Double> sorted = millis.stream().sorted().toList();
        return sorted.get(Math.min(sorted.size() - 1, (int) (share * sorted.size())));
    }
}

package smalti.viewer.inspector;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import smalti.engine.coordinator.Report;

/** The latest reports, bounded in number and in the length of their SQL. Thread-safe, and quick to add to. */
final class History {
    static final int MOST_REPORTS = 2_000;

    /** A lasso's SQL spells out its pixels, so it can run to hundreds of kilobytes. */
    static final long MOST_LETTERS = 8_000_000;

    /** {@code total} also counts the reports that have been dropped. */
    record Snapshot(List<Report> newestFirst, long total) {}

    private final Deque<Report> reports = new ArrayDeque<>();
    private long letters;
    private long total;

    synchronized void add(Report report) {
        reports.addFirst(report);
        letters += lettersOf(report);
        total++;
        while (reports.size() > MOST_REPORTS || (letters > MOST_LETTERS && reports.size() > 1)) {
            letters -= lettersOf(reports.removeLast());
        }
    }

    synchronized Snapshot snapshot() {
        return new Snapshot(List.copyOf(reports), total);
    }

    private static int lettersOf(Report report) {
        return report.sql().map(String::length).orElse(0);
    }
}

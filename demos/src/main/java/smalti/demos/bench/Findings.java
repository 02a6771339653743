package smalti.demos.bench;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A benchmark's results: named numbers, texts and groups of them, in the order of their adding. For one thread. */
final class Findings {
    private static final List<String> SUMMARY = List.of("count", "p50", "p95", "p99");

    private sealed interface Entry {}

    private record Value(String text, String json) implements Entry {}

    private record Group(Findings members) implements Entry {}

    /** A line of the table. It has one cell, or those of a summary. */
    private record Line(String name, List<String> cells) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    Findings put(String name, double number) {
        String digits = BigDecimal.valueOf(number)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
        entries.put(name, new Value(digits, digits));
        return this;
    }

    Findings put(String name, String text) {
        entries.put(name, new Value(text, quoted(text)));
        return this;
    }

    Findings put(String name, Findings group) {
        entries.put(name, new Group(group));
        return this;
    }

    String toJson() {
        return entries.entrySet().stream()
                .map(entry -> quoted(entry.getKey()) + ":"
                        + (entry.getValue() instanceof Group group
                                ? group.members().toJson()
                                : ((Value) entry.getValue()).json()))
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** The single values, and below them the summaries of timings under their heading. */
    List<String> toTable() {
        List<Line> lines = new ArrayList<>(lines("")
                .sorted(Comparator.comparing(line -> line.cells().size()))
                .toList());
        int singles =
                (int) lines.stream().filter(line -> line.cells().size() == 1).count();
        if (singles < lines.size()) {
            lines.addAll(singles, List.of(new Line("", List.of()), new Line("", SUMMARY)));
        }
        int width = lines.stream().mapToInt(line -> line.name().length()).max().orElse(0);
        return lines.stream()
                .map(line -> line.cells().stream()
                        .map(cell -> String.format(Locale.ROOT, "  %10s", cell))
                        .collect(Collectors.joining(
                                "", line.name() + " ".repeat(width - line.name().length()), ""))
                        .stripTrailing())
                .toList();
    }

    private Stream<Line> lines(String prefix) {
        return entries.entrySet().stream().flatMap(entry -> {
            String name = prefix + entry.getKey();
            if (!(entry.getValue() instanceof Group group)) {
                return Stream.of(new Line(name, List.of(((Value) entry.getValue()).text())));
            }
            Stream<Line> members = group.members().lines(name + " ");
            return List.copyOf(group.members().entries.keySet()).equals(SUMMARY)
                    ? Stream.of(new Line(
                            name, members.map(line -> line.cells().get(0)).toList()))
                    : members;
        });
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}

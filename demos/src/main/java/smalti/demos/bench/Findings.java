package smalti.demos.bench;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A benchmark's results: named numbers, texts and groups of them, in the order of their adding. For one thread. */
final class Findings {
    private sealed interface Entry {}

    private record Value(String text, String json) implements Entry {}

    private record Group(Findings members) implements Entry {}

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
        entries.put(
                name,
                new Value(text, '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'));
        return this;
    }

    Findings put(String name, Findings group) {
        entries.put(name, new Group(group));
        return this;
    }

    String toJson() {
        return entries.entrySet().stream()
                .map(entry -> '"' + entry.getKey() + "\":"
                        + (entry.getValue() instanceof Group group
                                ? group.members().toJson()
                                : ((Value) entry.getValue()).json()))
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** A line for each value, or for each summary of timings. */
    Stream<String> toLines(String prefix) {
        return entries.entrySet().stream().flatMap(entry -> {
            String name = prefix + entry.getKey();
            if (entry.getValue() instanceof Group group
                    && !group.members().entries.containsKey("p50")) {
                return group.members().toLines(name + " ");
            }
            return Stream.of(String.format(Locale.ROOT, "%-36s %s", name, inOneLine(entry.getValue()))
                    .stripTrailing());
        });
    }

    private static String inOneLine(Entry entry) {
        return entry instanceof Group group
                ? group.members().entries.entrySet().stream()
                        .map(member ->
                                String.format(Locale.ROOT, "%s %-10s", member.getKey(), inOneLine(member.getValue())))
                        .collect(Collectors.joining())
                : ((Value) entry).text();
    }
}

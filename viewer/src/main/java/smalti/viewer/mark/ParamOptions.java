package smalti.viewer.mark;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import smalti.engine.sqltext.SqlText;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;

/** Finds the params in a mark's options, and puts their values in. SQL text takes its own, in {@link Channels}. */
final class ParamOptions {
    /** Elsewhere a text that starts with $ is a column's name. */
    private static final Set<String> TAKE_PARAMS =
            Set.of("column", "ci", "step", "steps", "stroke", "strokeWidth", "strokeOpacity", "fillOpacity", "inset");

    private ParamOptions() {}

    static Set<String> namesIn(Node options) {
        Set<String> names = new TreeSet<>();
        if (options instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, entry) -> {
                Node value = entry.value();
                reference(key, value).ifPresent(names::add);
                names.addAll(
                        key.equals("sql") ? value.place().blame(() -> SqlText.paramsOf(value.text())) : namesIn(value));
            });
        }
        return names;
    }

    static Node bind(Node options, MarkContext context) {
        if (!(options instanceof Node.Mapping mapping)) {
            return options;
        }
        Map<String, Node.Entry> bound = new LinkedHashMap<>();
        mapping.entries()
                .forEach((key, entry) -> bound.put(
                        key,
                        new Node.Entry(
                                entry.place(),
                                reference(key, entry.value())
                                        .map(name -> Params.at(entry.value().place(), context.param(name)))
                                        .orElseGet(() -> bind(entry.value(), context)))));
        return new Node.Mapping(mapping.place(), bound);
    }

    private static Optional<String> reference(String key, Node value) {
        return TAKE_PARAMS.contains(key)
                        && value instanceof Node.Scalar scalar
                        && scalar.written().startsWith("$")
                ? Optional.of(scalar.written().substring(1))
                : Optional.empty();
    }
}

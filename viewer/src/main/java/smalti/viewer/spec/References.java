package smalti.viewer.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import smalti.engine.sqltext.SqlText;

/** Finds the params in options, and puts their values in. SQL text keeps its own, for whoever reads it. */
public final class References {
    private static final Pattern NAME = Pattern.compile("\\$[\\p{L}_][\\p{L}\\d_-]*");

    private References() {}

    /** Every {@code $name}, also in SQL. One that is no param's may be a column's name or a format. */
    public static Set<String> in(Node node) {
        Set<String> names = new TreeSet<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.entries()
                    .forEach((key, entry) -> names.addAll(
                            isSql(key) && entry.value().isText()
                                    ? SqlText.paramsOf(entry.value().text())
                                    : in(entry.value())));
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> names.addAll(in(item)));
        } else {
            nameOf(node).ifPresent(names::add);
        }
        return names;
    }

    /** A name that has no value stays as it is written. */
    public static Node bind(Node node, Map<String, Node> values) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Node.Entry> bound = new LinkedHashMap<>();
            mapping.entries()
                    .forEach((key, entry) -> bound.put(
                            key, isSql(key) ? entry : new Node.Entry(entry.place(), bind(entry.value(), values))));
            return new Node.Mapping(mapping.place(), bound);
        }
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.place(),
                    list.items().stream().map(item -> bind(item, values)).toList());
        }
        return nameOf(node)
                .map(values::get)
                .map(value -> Params.at(node.place(), value))
                .orElse(node);
    }

    /** Binds the options of something that is made only once, and warns of each param that it will not follow. */
    public static Keys bindOnce(Node options, Map<String, Node> values, Consumer<String> warn) {
        in(options).stream()
                .filter(values::containsKey)
                .forEach(name -> warn.accept("keeps the first value of $" + name));
        return new Keys(bind(options, values));
    }

    public static Optional<String> nameOf(Node node) {
        return node.isText() && NAME.matcher(node.text()).matches()
                ? Optional.of(node.text().substring(1))
                : Optional.empty();
    }

    /** The name in a reference to a selection, or throws. */
    static String selection(Node reference) {
        if (!reference.text().startsWith("$")) {
            throw reference.expected("a selection such as $" + reference.text());
        }
        return reference.text().substring(1);
    }

    private static boolean isSql(String key) {
        return key.equals("sql") || key.equals("agg");
    }
}

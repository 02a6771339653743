package smalti.viewer.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Resolution;

/** Reads the section {@code params}, and checks the layout's references to selections against it. */
final class ParamReader {
    private static final Map<String, Resolution> KINDS = Map.of(
            "intersect",
            Resolution.INTERSECT,
            "crossfilter",
            Resolution.CROSSFILTER,
            "union",
            new Resolution(Resolution.Method.UNION, false, false),
            "single",
            new Resolution(Resolution.Method.LAST, false, false));

    /** Shorter names are all close to each other. */
    private static final int SHORTEST_SLIP = 4;

    private final Map<String, Resolution> selections = new HashMap<>();
    private final Map<String, Node> values = new HashMap<>();
    private final Map<String, List<Node>> includes = new LinkedHashMap<>();
    private final Map<String, Node> lists = new HashMap<>();
    private final List<Node> reads = new ArrayList<>();
    private final List<Node> writes = new ArrayList<>();

    ParamReader(Node.Mapping params) {
        params.entries().forEach((name, entry) -> declare(name, entry.value()));
        Map<String, Node> plain = Map.copyOf(values);
        plain.forEach((name, value) -> {
            if (value instanceof Node.Sequence) {
                lists.put(name, value);
                values.put(name, References.bind(value, plain));
            }
        });
    }

    /** The first values of the params that are no selections. */
    Map<String, Node> values() {
        return values;
    }

    /** Notes that something follows a selection, and gives its name. */
    String reads(Node reference) {
        reads.add(reference);
        return References.selection(reference);
    }

    /** Notes that something sets a param or a selection, and gives its name. */
    String writes(Node reference) {
        writes.add(reference);
        return References.selection(reference);
    }

    /**
     * As in Mosaic, a selection need not be declared. But one that nothing sets is a slip of the pen, and so is one that
     * nothing follows if its name is nearly another's.
     *
     * @param mentions how often the layout names a selection, in any way
     */
    Map<String, Resolution> selections(ToIntFunction<String> mentions, Warnings warnings) {
        Set<String> known = new HashSet<>(selections.keySet());
        writes.stream()
                .map(References::selection)
                .filter(name -> !values.containsKey(name))
                .forEach(name -> selections.putIfAbsent(name, Resolution.INTERSECT));
        Map<String, Resolution> byReference = new HashMap<>();
        selections.forEach((name, resolution) -> byReference.put("$" + name, resolution));
        for (Node reference : reads) {
            if (values.containsKey(References.selection(reference))) {
                throw reference.place().error(reference.text() + " holds a value, and a selection is needed here");
            }
            reference.oneOf("selection", byReference);
            known.add(References.selection(reference));
        }
        for (Node reference : writes) {
            String name = References.selection(reference);
            if (!known.contains(name) && !values.containsKey(name) && mentions.applyAsInt(name) < 2) {
                Spelling.suggestion(
                                reference.text(),
                                known.stream().map(other -> "$" + other).toList())
                        .filter(hint -> name.length() >= SHORTEST_SLIP)
                        .ifPresent(hint -> {
                            throw reference.place().error("unknown selection " + reference.describe() + hint);
                        });
                warnings.add(reference.place(), "nothing follows the selection " + reference.text());
            }
        }
        return selections;
    }

    Params params() {
        Map<String, List<String>> names = new HashMap<>();
        includes.forEach((name, references) -> {
            Params soFar = new Params(values, names, lists);
            for (Node reference : references) {
                if (soFar.reaches(name, References.selection(reference))) {
                    throw reference.place().error("the selection " + name + " would include itself");
                }
            }
            names.put(
                    name,
                    references.stream().map(References::selection).distinct().toList());
        });
        return new Params(values, names, lists);
    }

    private void declare(String name, Node param) {
        if (!(param instanceof Node.Mapping)) {
            values.put(name, param);
            return;
        }
        Keys keys = new Keys(param);
        if (keys.has("date")) {
            Node date = keys.require("date");
            if (!date.text().matches("\\d{4}-\\d\\d-\\d\\d([T ].+)?")) {
                throw date.expected("a time such as 2024-05-17 or 2024-05-17T09:30:00");
            }
            values.put(name, Params.at(date.place(), Params.time(date.text())));
        } else if (keys.get("select")
                .map(kind -> kind.isText("value"))
                .orElseGet(() -> param.mapping().entries().containsKey("value"))) {
            values.put(name, keys.get("value").orElse(Params.NOTHING));
        } else {
            Resolution named = keys.require("select").oneOf("kind of selection", KINDS);
            selections.put(
                    name,
                    new Resolution(
                            named.method(),
                            keys.get("cross").map(Node::bool).orElse(named.cross()),
                            keys.flag("empty")));
            keys.get("include").ifPresent(node -> {
                includes.put(name, node.items());
                reads.addAll(node.items());
            });
        }
        keys.finish(values.containsKey(name) ? "param option" : "selection option");
    }
}

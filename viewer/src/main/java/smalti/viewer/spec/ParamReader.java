package smalti.viewer.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.selection.Resolution;

/** Reads the section {@code params}, and checks the layout's references against it. */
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

    private final Map<String, Resolution> selections = new HashMap<>();
    private final Map<String, Node> values = new HashMap<>();
    private final Map<String, List<Node>> includes = new LinkedHashMap<>();

    /** As in Mosaic, a selection need not be declared. But one that links nothing to nothing is a slip of the pen. */
    ParamReader(Node.Mapping params, PlotReader plots) {
        params.entries().forEach((name, entry) -> declare(name, entry.value()));
        List<Node> uses = new ArrayList<>(plots.filters());
        includes.values().forEach(uses::addAll);
        List<Node> targets = new ArrayList<>(plots.targets());
        plots.inputs().stream()
                .filter(target -> !values.containsKey(PlotReader.selectionName(target)))
                .forEach(targets::add);
        Set<String> used = uses.stream().map(PlotReader::selectionName).collect(Collectors.toSet());
        Stream.concat(
                        targets.stream().filter(target -> used.contains(PlotReader.selectionName(target))),
                        plots.links().stream())
                .forEach(
                        reference -> selections.putIfAbsent(PlotReader.selectionName(reference), Resolution.INTERSECT));

        Map<String, Resolution> byReference = new HashMap<>();
        selections.forEach((name, resolution) -> byReference.put("$" + name, resolution));
        Stream.of(uses, targets, plots.links()).flatMap(List::stream).forEach(reference -> {
            if (values.containsKey(PlotReader.selectionName(reference))) {
                throw reference.place().error(reference.text() + " holds a value, and a selection is needed here");
            }
            reference.oneOf("selection", byReference);
        });
    }

    Map<String, Resolution> selections() {
        return selections;
    }

    Params params() {
        Map<String, List<String>> names = new HashMap<>();
        includes.forEach((name, references) -> {
            Params soFar = new Params(values, names);
            for (Node reference : references) {
                if (soFar.reaches(name, PlotReader.selectionName(reference))) {
                    throw reference.place().error("the selection " + name + " would include itself");
                }
            }
            names.put(
                    name,
                    references.stream()
                            .map(PlotReader::selectionName)
                            .distinct()
                            .toList());
        });
        return new Params(values, names);
    }

    private void declare(String name, Node param) {
        if (param instanceof Node.Scalar) {
            values.put(name, param);
            return;
        }
        if (!(param instanceof Node.Mapping)) {
            throw param.expected("one value, or a selection such as {select: crossfilter}");
        }
        Keys keys = new Keys(param);
        Resolution named = keys.require("select").oneOf("kind of selection", KINDS);
        selections.put(
                name,
                new Resolution(
                        named.method(),
                        keys.get("cross").map(Node::bool).orElse(named.cross()),
                        keys.get("empty").map(Node::bool).orElse(false)));
        keys.get("include")
                .ifPresent(node -> includes.put(name, node instanceof Node.Sequence ? node.list() : List.of(node)));
        keys.finish("selection option");
    }
}

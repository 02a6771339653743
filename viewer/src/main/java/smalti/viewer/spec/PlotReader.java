package smalti.viewer.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the plots of one specification, in reading order. */
final class PlotReader {
    private static final Pattern UNSUPPORTED_MARKS = Pattern.compile(
            "geo|sphere|graticule|waffle[XY]|voronoi(Mesh)?|delaunay(Link|Mesh)|hull|arrow|vector[XY]?|spike|image");

    private final Node.Mapping defaults;
    private final DataReader data;
    private final ParamReader params;
    private final Warnings warnings;
    private final Set<String> names = new HashSet<>();
    private int position;

    PlotReader(Node.Mapping defaults, DataReader data, ParamReader params, Warnings warnings) {
        this.defaults = defaults;
        this.data = data;
        this.params = params;
        this.warnings = warnings;
    }

    /** The plot, and to its right any legends that it lists. */
    Layout read(Node.Mapping own) {
        Map<String, Node.Entry> merged = new LinkedHashMap<>(defaults.entries());
        merged.putAll(own.entries());
        Keys plot = new Keys(new Node.Mapping(own.place(), merged));
        String name = name(plot);
        List<MarkSpec> marks = new ArrayList<>();
        List<Node> guides = new ArrayList<>();
        List<InteractorSpec> interactors = new ArrayList<>();
        List<Layout> parts = new ArrayList<>();
        for (Node entry : plot.require("plot").list()) {
            Keys keys = new Keys(entry);
            // A mark may have the option select.
            switch (keys.has("mark") ? "mark" : keys.requireOneOf(List.of("mark", "select", "legend"))) {
                case "legend" -> parts.add(legend(keys, Params.text(name)));
                case "select" -> addInteractor(keys, marks, interactors);
                default -> {
                    if (GuideReader.isGuide(keys.require("mark"))) {
                        guides.add(entry);
                    } else {
                        if (keys.require("mark").isText(InteractorSpec.OF_CLUSTERS)) {
                            interactors.add(new InteractorSpec(
                                    keys.require("mark"),
                                    marks.size(),
                                    keys.get("as")
                                            .map(target -> Map.of("as", params.writes(target)))
                                            .orElse(Map.of()),
                                    new Node.Mapping(entry.place(), Map.of())));
                        }
                        marks.add(mark(keys));
                    }
                }
            }
        }
        Stream.of("width", "height", "projectionType", "projectionRotate")
                .forEach(key -> plot.peek(key)
                        .filter(node -> !References.in(node).isEmpty())
                        .ifPresent(node -> warnings.add(node.place(), key + " keeps the first value of its param")));
        PlotAttributes attributes = new PlotAttributes(plot.rest(), guides);
        parts.add(0, attributes.read(name, marks, interactors, firstValues(attributes), warnings));
        return parts.size() == 1 ? parts.get(0) : new Layout.Stack(Direction.X, parts);
    }

    LegendSpec legend(Keys legend, Node plot) {
        Aesthetic scale = legend.require("legend")
                .oneOf(
                        "legend",
                        Map.of("color", Aesthetic.COLOR, "opacity", Aesthetic.OPACITY, "symbol", Aesthetic.SYMBOL));
        return new LegendSpec(scale, plot, legend.get("as").map(params::writes), legend.rest());
    }

    /** What stands for a domain or a range and is no param must be a selection, which is empty at first. */
    private Map<String, Node> firstValues(PlotAttributes plot) {
        Map<String, Node> values = new HashMap<>(params.values());
        plot.attributes()
                .entries()
                .forEach((key, entry) -> References.nameOf(entry.value())
                        .filter(name -> !values.containsKey(name) && !key.matches(".*(Format|Label)"))
                        .ifPresent(name -> values.put(params.reads(entry.value()), Params.NOTHING)));
        return values;
    }

    private String name(Keys plot) {
        position++;
        Optional<Node> name = plot.get("name");
        if (name.isPresent() && !names.add(name.get().text())) {
            throw name.get().place().error("two plots are named " + name.get().describe());
        }
        return name.map(Node::text).orElse(Integer.toString(position));
    }

    private MarkSpec mark(Keys mark) {
        Node type = mark.require("mark");
        if (UNSUPPORTED_MARKS.matcher(type.text()).matches()) {
            throw type.place().error("Smalti does not draw the mark " + type.describe());
        }
        return new MarkSpec(type, mark.get("data").map(this::source), mark.rest(), Optional.empty());
    }

    private MarkSpec.Data source(Node node) {
        if (node instanceof Node.Sequence) {
            return new MarkSpec.Data(data.listed(node), Optional.empty(), Optional.empty(), Optional.empty());
        }
        Keys source = new Keys(node);
        Node from = source.require("from");
        MarkSpec.Data read = new MarkSpec.Data(
                data.table(References.bind(from, params.values())),
                References.nameOf(from).filter(params.values()::containsKey),
                source.get("filterBy").map(params::reads),
                source.get("optimize").map(Node::bool));
        source.finish("data option", Vocabulary.SOURCE, warnings);
        return read;
    }

    private void addInteractor(Keys keys, List<MarkSpec> marks, List<InteractorSpec> interactors) {
        Node type = keys.require("select");
        if (type.isText("region")) {
            throw type.place().error("Smalti does not have the interactor " + type.describe());
        }
        int mark = IntStream.range(0, marks.size())
                .filter(index -> marks.get(index).table().isPresent())
                .max()
                .orElse(marks.size() - 1);
        Map<String, String> selections = new HashMap<>();
        if (type.isText("highlight")) {
            selections.put("by", params.reads(keys.require("by")));
            if (mark < 0) {
                throw type.place().error("a highlight must follow the mark that it works on");
            }
            marks.set(mark, marks.get(mark).highlighted(new InteractorSpec(type, mark, selections, keys.rest())));
            return;
        }
        keys.get("as").ifPresent(target -> selections.put("as", params.writes(target)));
        for (String axis : List.of("x", "y")) {
            keys.get(axis).ifPresent(link -> {
                params.reads(link);
                selections.put(axis, params.writes(link));
            });
        }
        interactors.add(new InteractorSpec(type, mark, selections, keys.rest()));
    }
}

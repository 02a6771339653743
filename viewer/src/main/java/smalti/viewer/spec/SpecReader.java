package smalti.viewer.spec;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Resolution;
import smalti.engine.table.Location;

/** Reads a Mosaic specification. Every mistake is reported with its place, before any data is touched. */
public final class SpecReader {
    private static final int MOST_PARTS = 1000;

    private final Warnings warnings = new Warnings();
    private final DataReader data;
    private final ParamReader params;
    private final PlotReader plots;
    private int parts;

    private SpecReader(Location source, Node.Mapping data, Node.Mapping params, Node.Mapping defaults) {
        this.data = new DataReader(data, source, warnings);
        this.params = new ParamReader(params);
        this.plots = new PlotReader(defaults, this.data, this.params, warnings);
    }

    public static DashboardSpec read(Path file) {
        return parse(Location.of(file), TextFiles.read(file));
    }

    /** Reads a specification's text. {@code source} is what messages call it, and its files are looked for beside that first. */
    public static DashboardSpec parse(Location source, String text) {
        Node root = YamlParser.parse(source.text(), text);
        Node.Mapping nothing = new Node.Mapping(root.place(), Map.of());
        Keys document = new Keys(root);
        Function<String, Node.Mapping> section =
                key -> document.get(key).map(Node::mapping).orElse(nothing);
        document.find("$schema");
        // Mosaic lets meta and config hold anything.
        Keys meta = new Keys(section.apply("meta"));
        Keys config = new Keys(section.apply("config"));
        Node.Mapping data = section.apply("data");
        Node.Mapping params = section.apply("params");
        Node.Mapping defaults = section.apply("plotDefaults");
        refuseMisspeltSection(document.rest());
        config.get("extensions").filter(names -> !names.items().isEmpty()).ifPresent(names -> {
            throw names.place().error("Smalti loads no DuckDB extensions, and this asks for " + Params.spelling(names));
        });
        SpecReader reader = new SpecReader(source, data, params, defaults);
        config.rest()
                .entries()
                .forEach((key, entry) -> reader.warnings.ignore(entry.place(), "the setting \"" + key + "\""));
        Layout layout = reader.layout(document.rest());
        if (layout.parts().isEmpty()) {
            throw root.place().error("the specification has no plot");
        }
        reader.requireLegendsPlots(layout);
        Map<String, Resolution> selections = reader.params.selections(
                name -> (int) Pattern.compile(Pattern.quote("$" + name) + "(?![\\w-])")
                        .matcher(text)
                        .results()
                        .count(),
                reader.warnings);
        return new DashboardSpec(
                meta.get("title").map(Node::text).orElse(source.name()),
                meta.get("description").map(Node::text).orElse("").strip(),
                reader.data.spec(),
                selections,
                reader.params.params(),
                layout,
                new DashboardSpec.Document(source, text),
                reader.warnings.all());
    }

    /** Said first, since the errors that follow from a missing section would point elsewhere. */
    private static void refuseMisspeltSection(Node.Mapping rest) {
        rest.entries()
                .forEach((key, entry) -> Spelling.suggestion(key, List.of("data", "params", "plotDefaults"))
                        .ifPresent(hint -> {
                            throw entry.place().error("unknown key \"" + key + "\"" + hint);
                        }));
    }

    private void requireLegendsPlots(Layout layout) {
        Map<String, PlotSpec> byName = new HashMap<>();
        layout.plots().forEach(plot -> byName.put(plot.name(), plot));
        layout.parts().stream()
                .filter(LegendSpec.class::isInstance)
                .forEach(legend -> ((LegendSpec) legend).plot().oneOf("plot", byName));
    }

    private Layout layout(Node.Mapping node) {
        if (++parts > MOST_PARTS) {
            throw node.place().error("the layout has more than " + MOST_PARTS + " parts");
        }
        Keys keys = new Keys(node);
        String kind =
                keys.requireOneOf(List.of("plot", "mark", "input", "legend", "hconcat", "vconcat", "hspace", "vspace"));
        return switch (kind) {
            case "plot" -> plots.read(node);
            case "mark" ->
                plots.read(new Node.Mapping(
                        node.place(),
                        Map.of("plot", new Node.Entry(node.place(), new Node.Sequence(node.place(), List.of(node))))));
            case "input" -> input(keys);
            case "legend" -> plots.legend(keys, keys.require("for"));
            case "hspace", "vspace" -> {
                keys.finish("key");
                yield new Layout.Space(keys.pixels("hspace", 0), keys.pixels("vspace", 0));
            }
            default -> {
                keys.finish("key");
                yield new Layout.Stack(
                        kind.equals("hconcat") ? Direction.X : Direction.Y,
                        keys.require(kind).list().stream()
                                .map(child -> layout(child.mapping()))
                                .toList());
            }
        };
    }

    private InputSpec input(Keys keys) {
        Optional<String> target = keys.get("as").map(params::writes);
        Optional<String> filter = keys.get("filterBy").map(params::reads);
        Optional<String> table = keys.get("from").map(name -> data.table(References.bind(name, params.values())));
        keys.peek("from")
                .flatMap(References::nameOf)
                .ifPresent(name ->
                        warnings.add(keys.place(), "an input keeps the table that $" + name + " names at first"));
        return new InputSpec(
                keys.require("input"),
                target,
                table,
                filter,
                keys.require("input").isText("table") ? keys.get("highlightBy").map(params::reads) : Optional.empty(),
                keys.rest());
    }
}

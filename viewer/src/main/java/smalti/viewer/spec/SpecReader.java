package smalti.viewer.spec;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Resolution;

/** Reads a Mosaic specification. Every mistake is reported with its place, before any data is touched. */
public final class SpecReader {
    private static final Map<String, Resolution> SELECTIONS = Map.of(
            "intersect",
            Resolution.INTERSECT,
            "crossfilter",
            Resolution.CROSSFILTER,
            "union",
            new Resolution(Resolution.Method.UNION, false, false),
            "single",
            new Resolution(Resolution.Method.LAST, false, false));

    private SpecReader() {}

    public static DashboardSpec read(Path file) {
        return parse(file.toString(), TextFiles.read(file), file.resolveSibling(""));
    }

    /**
     * Reads a specification's text.
     *
     * @param source what messages call it
     * @param folder where its files are looked for first
     */
    public static DashboardSpec parse(String source, String text, Path folder) {
        Node root = YamlParser.parse(source, text);
        Node.Mapping nothing = new Node.Mapping(root.place(), Map.of());
        Keys document = new Keys(root);
        Function<String, Node.Mapping> section =
                key -> document.get(key).map(Node::mapping).orElse(nothing);
        document.find("$schema");

        // Mosaic lets meta hold anything.
        Keys meta = new Keys(section.apply("meta"));
        Node.Mapping data = section.apply("data");
        Node.Mapping params = section.apply("params");
        Node.Mapping defaults = section.apply("plotDefaults");
        refuseMisspeltSection(document.rest());

        List<TableSpec> tables = tables(data, folder);
        PlotReader plots = new PlotReader(defaults, tables);
        Layout layout = layout(document.rest(), plots);
        if (layout.plots().isEmpty()) {
            throw root.place().error("the specification has no plot");
        }
        return new DashboardSpec(
                meta.get("title").map(Node::text).orElse(new File(source).getName()),
                meta.get("description").map(Node::text).orElse("").strip(),
                tables,
                selections(params, plots),
                layout);
    }

    /** Said first, since the errors that follow from a missing section would point elsewhere. */
    private static void refuseMisspeltSection(Node.Mapping rest) {
        rest.entries()
                .forEach((key, entry) -> Spelling.suggestion(key, List.of("data", "params", "plotDefaults"))
                        .ifPresent(hint -> {
                            throw entry.place().error("unknown key \"" + key + "\"" + hint);
                        }));
    }

    private static List<TableSpec> tables(Node.Mapping data, Path folder) {
        Map<String, TableSpec> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        data.entries().forEach((name, entry) -> {
            Keys table = new Keys(entry.value());
            Node file = table.require("file");
            table.finish("table option");
            if (tables.put(name, new TableSpec(name, locate(file, folder), Optional.of(file.place()))) != null) {
                throw entry.place().error("two tables are named \"" + name + "\", and SQL ignores letter case");
            }
        });
        return List.copyOf(tables.values());
    }

    /** Beside the specification, or else in the working directory. */
    private static Path locate(Node file, Path folder) {
        try {
            Path beside = folder.resolve(file.text());
            return Files.exists(beside) || !Files.exists(Path.of(file.text())) ? beside : Path.of(file.text());
        } catch (InvalidPathException invalid) {
            throw file.expected("a file name");
        }
    }

    private static Layout layout(Node.Mapping node, PlotReader plots) {
        Keys keys = new Keys(node);
        String kind = keys.requireOneOf(List.of("plot", "hconcat", "vconcat", "hspace", "vspace"));
        if (kind.equals("plot")) {
            return plots.read(node);
        }
        keys.finish("key");
        if (kind.endsWith("space")) {
            return new Layout.Space(PlotReader.pixels(keys, "hspace", 0), PlotReader.pixels(keys, "vspace", 0));
        }
        List<Layout> children = new ArrayList<>();
        keys.require(kind).list().forEach(child -> children.add(layout(child.mapping(), plots)));
        return new Layout.Stack(kind.equals("hconcat") ? Direction.X : Direction.Y, children);
    }

    /** As in Mosaic, a selection need not be declared. But one that links nothing to nothing is a slip of the pen. */
    private static Map<String, Resolution> selections(Node.Mapping params, PlotReader plots) {
        Map<String, Resolution> selections = new HashMap<>();
        params.entries().forEach((name, entry) -> selections.put(name, resolution(entry.value())));
        Set<String> filtering =
                plots.filters().stream().map(PlotReader::selectionName).collect(Collectors.toSet());
        plots.targets().stream()
                .map(PlotReader::selectionName)
                .filter(filtering::contains)
                .forEach(name -> selections.putIfAbsent(name, Resolution.INTERSECT));
        plots.links().forEach(link -> selections.putIfAbsent(PlotReader.selectionName(link), Resolution.INTERSECT));
        Map<String, Resolution> byReference = new HashMap<>();
        selections.forEach((name, resolution) -> byReference.put("$" + name, resolution));
        Stream.concat(plots.filters().stream(), plots.targets().stream())
                .forEach(reference -> reference.oneOf("selection", byReference));
        return selections;
    }

    private static Resolution resolution(Node param) {
        if (!(param instanceof Node.Mapping)) {
            throw param.expected("a selection such as {select: crossfilter}");
        }
        Keys keys = new Keys(param);
        Resolution named = keys.require("select").oneOf("kind of selection", SELECTIONS);
        Resolution resolution = new Resolution(
                named.method(),
                keys.get("cross").map(Node::bool).orElse(named.cross()),
                keys.get("empty").map(Node::bool).orElse(false));
        keys.finish("selection option");
        return resolution;
    }
}

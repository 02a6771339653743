package smalti.viewer.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import smalti.engine.error.Spelling;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.Location;

/** Reads a Mosaic specification. Every mistake is reported with its place, before any data is touched. */
public final class SpecReader {

    private SpecReader() {}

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

        // Mosaic lets meta hold anything.
        Keys meta = new Keys(section.apply("meta"));
        Node.Mapping data = section.apply("data");
        Node.Mapping params = section.apply("params");
        Node.Mapping defaults = section.apply("plotDefaults");
        refuseMisspeltSection(document.rest());

        List<TableSpec> tables = tables(data, source);
        PlotReader plots = new PlotReader(defaults, tables);
        Layout layout = layout(document.rest(), plots);
        if (layout.plots().isEmpty()) {
            throw root.place().error("the specification has no plot");
        }
        ParamReader declared = new ParamReader(params, plots);
        return new DashboardSpec(
                meta.get("title").map(Node::text).orElse(source.name()),
                meta.get("description").map(Node::text).orElse("").strip(),
                tables,
                declared.selections(),
                declared.params(),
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

    private static List<TableSpec> tables(Node.Mapping data, Location source) {
        Map<String, TableSpec> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        data.entries().forEach((name, entry) -> {
            Keys table = new Keys(entry.value());
            Node file = table.require("file");
            ReadOptions options = readOptions(table);
            table.finish("table option");
            if (tables.put(name, new TableSpec(name, locate(file, source), options, Optional.of(file.place())))
                    != null) {
                throw entry.place().error("two tables are named \"" + name + "\", and SQL ignores letter case");
            }
        });
        return List.copyOf(tables.values());
    }

    /** Beside the specification, or else in the working directory. */
    private static Location locate(Node file, Location source) {
        if (file.text().isEmpty() || file.text().indexOf('\0') >= 0) {
            throw file.expected("a file name");
        }
        return file.place().blame(() -> {
            Location beside = source.sibling(file.text());
            Location here = new Location(file.text());
            return beside.exists() || !here.exists() ? beside : here;
        });
    }

    private static ReadOptions readOptions(Keys table) {
        ReadOptions options = ReadOptions.NONE;
        for (ReadOption option : ReadOption.values()) {
            ReadOptions before = options;
            options = table.get(option.id())
                    .map(value -> value.place().blame(() -> before.with(option, value.text())))
                    .orElse(before);
        }
        return options;
    }

    private static Layout layout(Node.Mapping node, PlotReader plots) {
        Keys keys = new Keys(node);
        String kind = keys.requireOneOf(List.of("plot", "input", "hconcat", "vconcat", "hspace", "vspace"));
        if (kind.equals("plot")) {
            return plots.read(node);
        }
        if (kind.equals("input")) {
            plots.inputs().add(keys.require("as"));
            return InputSpec.read(keys);
        }
        keys.finish("key");
        if (kind.endsWith("space")) {
            return new Layout.Space(PlotReader.pixels(keys, "hspace", 0), PlotReader.pixels(keys, "vspace", 0));
        }
        List<Layout> children = new ArrayList<>();
        keys.require(kind).list().forEach(child -> children.add(layout(child.mapping(), plots)));
        return new Layout.Stack(kind.equals("hconcat") ? Direction.X : Direction.Y, children);
    }
}

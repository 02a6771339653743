package smalti.viewer.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import smalti.engine.table.Location;

/** Reads the section {@code data}, and takes in the rows that marks list themselves. */
final class DataReader {
    private final Location source;
    private final Warnings warnings;
    private final List<TableSpec> files = new ArrayList<>();
    private final List<DataSpec.Definition> definitions = new ArrayList<>();
    private final Map<String, DataSpec.Cut> cuts = new HashMap<>();
    private final Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    DataReader(Node.Mapping data, Location source, Warnings warnings) {
        this.source = source;
        this.warnings = warnings;
        data.entries().forEach((name, entry) -> {
            if (names.put(name, name) != null) {
                throw entry.place().error("two tables are named \"" + name + "\", and SQL ignores letter case");
            }
            if (entry.value() instanceof Node.Mapping options) {
                read(name, new Keys(options));
            } else {
                definitions.add(new DataSpec.Definition(name, entry.value()));
            }
        });
    }

    DataSpec spec() {
        return new DataSpec(files, definitions, cuts);
    }

    /** The name of the table that this refers to, or throws. */
    String table(Node name) {
        return name.oneOf("table", names);
    }

    /** Makes a table of a mark's own rows, and gives its name. */
    String listed(Node rows) {
        String name = MarkSpec.LISTED + definitions.size();
        definitions.add(new DataSpec.Definition(name, rows));
        return name;
    }

    private void read(String name, Keys table) {
        table.get("type").ifPresent(type -> {
            if (type.isText("spatial")) {
                throw type.place().error("spatial data needs a DuckDB extension, and Smalti loads none");
            }
            // Files are known by their contents.
            type.oneOf("type of data", Map.of("table", true, "parquet", true, "csv", true, "json", true));
        });
        String kind = table.requireOneOf(List.of("file", "query", "data"));
        Node body = table.require(kind);
        if (kind.equals("file")) {
            files.add(new TableSpec(
                    name,
                    body.place().blame(() -> SpecFiles.locate(body.text(), source)),
                    TableSpec.readOptions(table),
                    Optional.of(body.place())));
        } else {
            definitions.add(new DataSpec.Definition(name, body));
        }
        List<Node> select = table.get("select").map(Node::items).orElse(List.of());
        Optional<Node> where = table.get("where");
        if (!select.isEmpty() || where.isPresent()) {
            cuts.put(name, new DataSpec.Cut(select, where));
        }
        table.finish("table option", Vocabulary.TABLE, warnings);
    }
}

package smalti.viewer.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.Location;

/**
 * A dashboard's tables.
 *
 * @param definitions the tables that are no files, each of which may read the files and those before it
 * @param cuts for some tables of either kind, the part of it that goes by its name
 */
public record DataSpec(List<TableSpec> files, List<Definition> definitions, Map<String, Cut> cuts) {
    /** A table that is written into the specification. {@code body} is a query's text, or a list of rows. */
    public record Definition(String name, Node body) {}

    /** SQL text for the columns to keep, which are all if there is none, and for the rows. */
    public record Cut(List<Node> select, Optional<Node> where) {
        public Cut {
            select = List.copyOf(select);
        }
    }

    public DataSpec {
        files = List.copyOf(files);
        definitions = List.copyOf(definitions);
        cuts = Map.copyOf(cuts);
    }

    /** With other files for some tables. The key "" stands for the only file. */
    DataSpec withFiles(Map<String, Location> others) {
        List<String> names = Stream.concat(
                        files.stream().map(TableSpec::name),
                        definitions.stream().map(Definition::name))
                .toList();
        Map<String, TableSpec> replaced = new LinkedHashMap<>();
        files.forEach(file -> replaced.put(file.name(), file));
        others.forEach((given, file) -> {
            String name = given.isEmpty() && (files.size() == 1 || names.size() == 1) ? names.get(0) : given;
            if (!names.contains(name)) {
                throw new SmaltiException(
                        name.isEmpty()
                                ? "--data needs TABLE=FILE, where TABLE is one of: " + String.join(", ", names)
                                : "--data: " + Spelling.unknown("table", name, names));
            }
            ReadOptions options = Optional.ofNullable(replaced.get(name))
                    .map(TableSpec::options)
                    .orElse(ReadOptions.NONE);
            replaced.put(name, new TableSpec(name, file, options, Optional.empty()));
        });
        return new DataSpec(
                List.copyOf(replaced.values()),
                definitions.stream()
                        .filter(table -> !replaced.containsKey(table.name()))
                        .toList(),
                cuts);
    }
}

package smalti.viewer.workspace;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.Location;
import smalti.engine.table.UserFiles;
import smalti.viewer.pane.Edits;
import smalti.viewer.pane.Group;
import smalti.viewer.pane.Pane;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Nodes;
import smalti.viewer.spec.SpecFiles;
import smalti.viewer.spec.TableSpec;

/** A workspace as it is stored: YAML, whose first key gives the version of its format. */
public final class WorkspaceFile {
    public static final String ENDING = ".smalti";

    private static final String MARK = "smaltiWorkspace";
    private static final int VERSION = 1;

    private WorkspaceFile() {}

    /** By its name, or else by how it starts. */
    public static boolean recognises(Path file) {
        return Files.isRegularFile(file)
                && (file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING)
                        || new String(UserFiles.head(file, MARK.length() + 1), StandardCharsets.ISO_8859_1)
                                .equals(MARK + ":"));
    }

    /** Data in or below the file's folder is named from there, so that both can be moved together. */
    public static void write(Workspace workspace, Path file) {
        Location data = workspace.data().absolute();
        String folder =
                file.toAbsolutePath().normalize().resolveSibling("_").toString().replaceFirst("_$", "");
        String path = data.address().isPresent() || data.isPattern()
                ? data.text()
                : Path.of(data.text()).normalize().toString();
        Map<String, Object> table = new LinkedHashMap<>(Map.of(
                "file",
                path.startsWith(folder) ? path.substring(folder.length()).replace(File.separatorChar, '/') : path));
        workspace.reading().given().forEach((option, value) -> table.put(option.id(), value));
        Map<String, Object> document = new LinkedHashMap<>(Map.of(MARK, VERSION));
        document.put("data", table);
        document.put("panes", stored(workspace.panes(), workspace.states()));
        String text = Nodes.write(Nodes.of(document).mapping());
        UserFiles.writeAtomically(file, partial -> Files.writeString(partial, text));
    }

    /** {@code source} is what messages call it, and its data is looked for beside that. */
    public static Workspace read(Location source, String text) {
        Keys document = new Keys(Nodes.parse(source.text(), text));
        Node version = document.require(MARK);
        if (version.number() != VERSION) {
            throw version.place()
                    .error("this workspace is of version " + version.text() + ", and this Smalti reads version "
                            + VERSION);
        }
        Keys data = new Keys(document.require("data"));
        Node file = data.require("file");
        ReadOptions reading = TableSpec.readOptions(data);
        data.finish("data option");
        Map<String, Node> states = new LinkedHashMap<>();
        PaneTree panes = tree(document.require("panes"), states, new HashSet<>());
        document.finish("key");
        return new Workspace(
                file.place().blame(() -> SpecFiles.locate(file.text(), source)),
                reading,
                document.place().blame(() -> Edits.named(panes)),
                states);
    }

    private static Map<String, Object> stored(PaneTree tree, Map<String, Node> states) {
        Map<String, Object> entries = new LinkedHashMap<>();
        if (tree instanceof Pane pane) {
            entries.put("name", pane.name());
            entries.put("type", pane.type());
            entries.put("columns", pane.columns());
            Optional.of(pane.options())
                    .filter(options -> !options.isEmpty())
                    .ifPresent(options -> entries.put("options", options));
            Optional.ofNullable(states.get(pane.name())).ifPresent(state -> entries.put("state", state));
        } else if (tree instanceof Group group) {
            group.direction().ifPresent(direction -> entries.put("direction", direction.id()));
            entries.put(
                    "group",
                    group.children().stream()
                            .map(child -> stored(child, states))
                            .toList());
        }
        if (tree.weight() != 1) {
            entries.put("weight", tree.weight());
        }
        return entries;
    }

    private static PaneTree tree(Node node, Map<String, Node> states, Set<String> names) {
        Keys keys = new Keys(node);
        String kind = keys.requireOneOf(List.of("group", "columns"));
        List<Node> parts = keys.require(kind).list();
        if (parts.isEmpty()) {
            throw keys.require(kind).place().error("expected one or more");
        }
        double weight = keys.get("weight").map(Node::positive).orElse(1.0);
        PaneTree tree;
        if (kind.equals("group")) {
            tree = new Group(
                    parts.stream().map(child -> tree(child, states, names)).toList(),
                    keys.get("direction")
                            .map(along -> along.oneOf("direction", Map.of("x", Direction.X, "y", Direction.Y))),
                    weight);
        } else {
            String name = keys.require("name").text();
            if (!names.add(name)) {
                throw keys.require("name").place().error("two panes are named \"" + name + "\"");
            }
            Map<String, String> options = new HashMap<>();
            keys.get("options")
                    .ifPresent(given -> given.mapping()
                            .entries()
                            .forEach((key, entry) ->
                                    options.put(key, entry.value().text())));
            keys.get("state").ifPresent(state -> states.put(name, state));
            tree = new Pane(
                    name,
                    keys.require("type").text(),
                    parts.stream().map(Node::text).toList(),
                    options,
                    weight);
        }
        keys.finish("key");
        return tree;
    }
}

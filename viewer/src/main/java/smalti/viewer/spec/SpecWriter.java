package smalti.viewer.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spells out a dashboard that has no file of its own, such as a demo or a first view, so that it can be edited and saved. */
public final class SpecWriter {
    private static final int LONGEST_INLINE = 48;
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:true|false|null)$)[A-Za-z_$][\\w$ ./-]*(?<! )");

    private SpecWriter() {}

    /** As YAML, with each table's file named in full. */
    public static String write(DashboardSpec spec) {
        Node.Mapping root = YamlParser.parse(
                        spec.document().source().text(), spec.document().text())
                .mapping();
        for (TableSpec table : spec.tables()) {
            root = with(
                    root,
                    List.of("data", table.name(), "file"),
                    Params.text(table.file().absolute().text()));
        }
        root = with(root, List.of("meta", "title"), Params.text(spec.title()));
        return write(root);
    }

    static String write(Node.Mapping document) {
        return String.join("\n", lines(document)) + "\n";
    }

    private static Node.Mapping with(Node.Mapping mapping, List<String> path, Node value) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>(mapping.entries());
        Node before = new Keys(mapping).get(path.get(0)).orElse(new Node.Mapping(mapping.place(), Map.of()));
        entries.put(
                path.get(0),
                new Node.Entry(
                        mapping.place(),
                        path.size() == 1 ? value : with(before.mapping(), path.subList(1, path.size()), value)));
        return new Node.Mapping(mapping.place(), entries);
    }

    private static List<String> lines(Node node) {
        List<String> lines = new ArrayList<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, entry) -> {
                if (isShort(entry.value())) {
                    lines.add(text(key) + ": " + inline(entry.value()));
                } else {
                    lines.add(text(key) + ":");
                    lines(entry.value()).forEach(line -> lines.add("  " + line));
                }
            });
        } else {
            for (Node item : node.list()) {
                List<String> own = isShort(item) ? List.of(inline(item)) : lines(item);
                IntStream.range(0, own.size()).forEach(index -> lines.add((index == 0 ? "- " : "  ") + own.get(index)));
            }
        }
        return lines;
    }

    private static boolean isShort(Node node) {
        return node instanceof Node.Scalar || inline(node).length() <= LONGEST_INLINE;
    }

    private static String inline(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return node.isText() ? text(scalar.written()) : node.isNull() ? "null" : scalar.written();
        }
        return node instanceof Node.Mapping mapping
                ? mapping.entries().entrySet().stream()
                        .map(entry -> text(entry.getKey()) + ": "
                                + inline(entry.getValue().value()))
                        .collect(Collectors.joining(", ", "{ ", " }"))
                : node.list().stream().map(SpecWriter::inline).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String text(String text) {
        return PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    /** A text as a specification spells it, whatever letters it has. */
    public static String quoted(String text) {
        return text.codePoints()
                .mapToObj(letter -> (letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\')
                                || Character.isLetter(letter)
                                || letter == '°'
                        ? Character.toString(letter)
                        : "\\U%08x".formatted(letter))
                .collect(Collectors.joining("", "\"", "\""));
    }
}

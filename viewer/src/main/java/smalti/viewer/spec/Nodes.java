package smalti.viewer.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Values as YAML, both ways, for the files that Smalti writes itself. */
public final class Nodes {
    private static final Place NOWHERE = Place.of("a value");

    private Nodes() {}

    /** From maps with texts as keys, lists, texts, finite numbers, booleans and nodes. An empty Optional is null. */
    public static Node of(Object value) {
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(Nodes::of).orElse(Params.NOTHING);
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Node.Entry> entries = new LinkedHashMap<>();
            map.forEach((key, entry) -> entries.put(String.valueOf(key), new Node.Entry(NOWHERE, of(entry))));
            return new Node.Mapping(NOWHERE, entries);
        }
        if (value instanceof List<?> list) {
            return Params.list(list.stream().map(Nodes::of).toList());
        }
        return value instanceof String text
                ? Params.text(text)
                : Params.valueOf(
                        value instanceof Number number ? Numbers.exact(number.doubleValue()) : value.toString());
    }

    /** {@code source} is what messages call the text. */
    public static Node parse(String source, String text) {
        return YamlParser.parse(source, text);
    }

    public static String write(Node.Mapping document) {
        return SpecWriter.write(document);
    }
}

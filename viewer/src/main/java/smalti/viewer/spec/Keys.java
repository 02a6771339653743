package smalti.viewer.spec;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/**
 * Reads one mapping, and remembers which keys were asked for. So the reading code is itself the list of valid keys, and
 * {@link #finish} can refuse the rest: nothing in a specification is ignored in silence. For one thread.
 */
public final class Keys {
    static final int LARGEST_SIDE = 32_000;

    private static final Pattern LENGTH = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?|\\.\\d+)(px|r?em)");
    private static final int EM = 16;

    private final Node.Mapping mapping;
    private final Set<String> known = new HashSet<>();

    public Keys(Node node) {
        this.mapping = node.mapping();
    }

    /** Present even if the key's value is null. */
    public Optional<Node> find(String key) {
        known.add(key);
        return Optional.ofNullable(mapping.entries().get(key)).map(Node.Entry::value);
    }

    /** Empty if the key is absent or its value is null. */
    public Optional<Node> get(String key) {
        return find(key).filter(value -> !value.isNull());
    }

    public Node require(String key) {
        return get(key).orElseThrow(() -> missing(List.of(key)));
    }

    /** The one key among these that the mapping has. */
    public String requireOneOf(List<String> choices) {
        List<String> present =
                choices.stream().filter(key -> find(key).isPresent()).toList();
        if (present.size() > 1) {
            throw mapping.place().error(String.join(" and ", present) + " cannot stand together");
        }
        return present.stream().findFirst().orElseThrow(() -> missing(choices));
    }

    /** The entries not yet asked for, which another reader then has to answer for. */
    public Node.Mapping rest() {
        Map<String, Node.Entry> rest = new LinkedHashMap<>(mapping.entries());
        rest.keySet().removeAll(known);
        return new Node.Mapping(mapping.place(), rest);
    }

    /** Throws at the first key that nobody asked for; {@code kind} says what such a key would be. */
    public void finish(String kind) {
        rest().entries().forEach((key, entry) -> {
            throw entry.place().error(Spelling.unknown(kind, key, known));
        });
    }

    /** The same, but a key that Mosaic knows only gives a warning. */
    public void finish(String kind, Vocabulary mosaic, Warnings warnings) {
        rest().entries().forEach((key, entry) -> {
            if (mosaic.keys().contains(key) && !entry.value().isNull()) {
                warnings.ignore(entry.place(), "the " + kind + " \"" + key + "\"");
            }
        });
        known.addAll(mosaic.keys());
        finish(kind);
    }

    /** Whether it has a value for a key, which does not count as asking for it. */
    public boolean has(String key) {
        return peek(key).isPresent();
    }

    /** Like {@link #get}, but does not count as asking. */
    public Optional<Node> peek(String key) {
        return Optional.ofNullable(mapping.entries().get(key))
                .map(Node.Entry::value)
                .filter(value -> !value.isNull());
    }

    public double number(String key, double otherwise) {
        return get(key).map(Node::number).orElse(otherwise);
    }

    public boolean flag(String key) {
        return get(key).map(Node::bool).orElse(false);
    }

    /** A length, which may also be written as CSS does, in px or em. */
    public int pixels(String key, int otherwise) {
        return get(key).map(node -> {
                    Matcher css = LENGTH.matcher(node.text());
                    return css.matches()
                            ? Double.parseDouble(css.group(1)) * (css.group(2).equals("px") ? 1 : EM)
                            : node.between(0, LARGEST_SIDE);
                })
                .map(length -> (int) Math.round(length))
                .orElse(otherwise);
    }

    public Place place() {
        return mapping.place();
    }

    private SmaltiException missing(List<String> choices) {
        for (Map.Entry<String, Node.Entry> entry : rest().entries().entrySet()) {
            Optional<String> slip = Spelling.suggestion(entry.getKey(), choices);
            // Every short key is close to every other, so "y" must not pass for a misspelt "x".
            if (slip.isPresent() && entry.getKey().length() > 2) {
                return entry.getValue().place().error("unknown key \"" + entry.getKey() + "\"" + slip.get());
            }
        }
        return mapping.place().error("expected the key " + String.join(" or ", choices) + " in " + mapping.describe());
    }
}

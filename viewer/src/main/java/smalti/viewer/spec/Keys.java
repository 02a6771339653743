package smalti.viewer.spec;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/**
 * Reads one mapping, and remembers which keys were asked for. So the reading code is itself the list of valid keys, and
 * {@link #finish} can refuse the rest: nothing in a specification is ignored in silence. For one thread.
 */
public final class Keys {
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

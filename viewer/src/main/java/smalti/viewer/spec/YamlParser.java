package smalti.viewer.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import smalti.engine.error.SmaltiException;

/** Turns YAML 1.2, and so JSON, into nodes that know their places. One instance parses one text. */
final class YamlParser {
    private static final int DEEPEST = 100;

    /** Counted with aliases expanded, since a few lines of them can stand for billions of values. */
    private static final int MOST_VALUES = 500_000;

    private static final Map<Tag, Node.Scalar.Kind> KINDS = Map.of(
            Tag.NULL, Node.Scalar.Kind.NULL,
            Tag.BOOL, Node.Scalar.Kind.BOOLEAN,
            Tag.INT, Node.Scalar.Kind.NUMBER,
            Tag.FLOAT, Node.Scalar.Kind.NUMBER);

    private final String source;
    private int values;

    private YamlParser(String source) {
        this.source = source;
    }

    static Node parse(String source, String text) {
        // JSON may be indented with tabs, and YAML may not. A JSON string cannot hold a raw one.
        boolean isJson = text.stripLeading().startsWith("{");
        return new YamlParser(source).parseDocument(isJson ? text.replace('\t', ' ') : text, isJson ? "JSON" : "YAML");
    }

    private Node parseDocument(String text, String language) {
        LoadSettings settings =
                LoadSettings.builder().setSchema(new CoreSchema()).build();
        try {
            return new Compose(settings)
                    .composeString(text)
                    .map(root -> convert(root, 0))
                    .orElseThrow(() -> Place.of(source).error("the specification is empty"));
        } catch (MarkedYamlEngineException broken) {
            String context = broken.getContextMark()
                    .map(start -> " (" + broken.getContext() + " that starts on line " + (start.getLine() + 1) + ")")
                    .orElse("");
            throw placeOf(broken.getProblemMark()).error("broken " + language + ": " + broken.getProblem() + context);
        } catch (YamlEngineException broken) {
            throw Place.of(source).error("broken " + language + ": " + broken.getMessage());
        } catch (StackOverflowError tooDeep) {
            throw tooDeep(Place.of(source));
        }
    }

    private Node convert(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
        Place place = placeOf(node.getStartMark());
        if (depth > DEEPEST) {
            throw tooDeep(place);
        }
        if (++values > MOST_VALUES) {
            throw place.error("the specification has more than " + MOST_VALUES + " values");
        }
        if (node instanceof SequenceNode sequence) {
            return new Node.Sequence(
                    place,
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList());
        }
        if (node instanceof MappingNode mapping) {
            Map<String, Node.Entry> entries = new LinkedHashMap<>();
            for (NodeTuple pair : mapping.getValue()) {
                Node key = convert(pair.getKeyNode(), depth + 1);
                if (entries.put(key.text(), new Node.Entry(key.place(), convert(pair.getValueNode(), depth + 1)))
                        != null) {
                    throw key.place().error("the key \"" + key.text() + "\" is given twice");
                }
            }
            return new Node.Mapping(place, entries);
        }
        return new Node.Scalar(
                place, KINDS.getOrDefault(node.getTag(), Node.Scalar.Kind.TEXT), ((ScalarNode) node).getValue());
    }

    private static SmaltiException tooDeep(Place place) {
        return place.error("the specification is nested more than " + DEEPEST + " deep");
    }

    private Place placeOf(Optional<Mark> mark) {
        return mark.map(at -> new Place(source, at.getLine() + 1, at.getColumn() + 1))
                .orElse(Place.of(source));
    }
}

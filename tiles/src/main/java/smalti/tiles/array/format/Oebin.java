package smalti.tiles.array.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;

/** Reads the continuous streams out of an Open Ephys {@code structure.oebin}. */
final class Oebin {
    record Channel(String name, double bitVolts, String units) {}

    /** A number that the file does not give is NaN. */
    record Continuous(String folder, String name, double rate, double channelCount, List<Channel> channels) {}

    private Oebin() {}

    static List<Continuous> streams(Path file) {
        try (JsonParser parser = new JsonFactory().createParser(Extents.header(file))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw bad(file, "it is not a JSON object");
            }
            return objects(object(parser), "continuous").map(Oebin::stream).toList();
        } catch (JsonProcessingException malformed) {
            String where = malformed.getLocation() == null
                    ? ""
                    : " at line " + malformed.getLocation().getLineNr();
            throw bad(file, "its JSON is cut short or malformed" + where);
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + file, failure);
        }
    }

    static SmaltiException bad(Path file, String problem) {
        return new SmaltiException("cannot read " + file + " as an Open Ephys header: " + problem);
    }

    private static Continuous stream(Map<?, ?> fields) {
        List<Channel> channels = objects(fields, "channels")
                .map(channel -> new Channel(
                        text(channel, "channel_name"), number(channel, "bit_volts"), text(channel, "units")))
                .toList();
        return new Continuous(
                text(fields, "folder_name").replaceFirst("[/\\\\]+$", ""),
                text(fields, "stream_name"),
                number(fields, "sample_rate"),
                number(fields, "num_channels"),
                channels);
    }

    private static Stream<Map<?, ?>> objects(Map<?, ?> fields, String key) {
        List<?> items = fields.get(key) instanceof List<?> list ? list : List.of();
        return items.stream().<Map<?, ?>>map(item -> item instanceof Map<?, ?> map ? map : Map.of());
    }

    private static String text(Map<?, ?> fields, String key) {
        return fields.get(key) instanceof String text ? text : "";
    }

    private static double number(Map<?, ?> fields, String key) {
        return fields.get(key) instanceof Double number ? number : Double.NaN;
    }

    private static Map<String, Object> object(JsonParser parser) throws IOException {
        Map<String, Object> fields = new HashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            fields.put(name, value(parser));
        }
        return fields;
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            return object(parser);
        }
        if (parser.isExpectedStartArrayToken()) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        }
        return parser.currentToken().isNumeric() ? parser.getDoubleValue() : parser.getValueAsString("");
    }
}

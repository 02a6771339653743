package smalti.viewer.spec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;

/** Tells a specification from a data file, and finds the files that one names. */
public final class SpecFiles {
    private static final Set<String> LAYOUTS = Set.of("plot", "hconcat", "vconcat");

    private static final Pattern YAML_LAYOUT = Pattern.compile("(?m)^(plot|[hv]concat|input|mark):\\s");
    private static final Pattern JSON_START = Pattern.compile("\\s*\\{");
    private static final Pattern TABLE_FILE =
            Pattern.compile("\"?data\"?\\s*:\\s*\\{\\s*\"?\\w+\"?\\s*:\\s*\\{\\s*\"?file\\b");

    private SpecFiles() {}

    /** By its name if that is YAML's, and otherwise by its keys, since JSON may be either. */
    public static boolean recognises(Path file) {
        if (Files.isDirectory(file)) {
            return false;
        }
        if (String.valueOf(file.getFileName()).matches("(?is).*\\.ya?ml")) {
            return true;
        }
        String text;
        try {
            text = Files.isRegularFile(file) && Files.size(file) <= TextFiles.MOST_BYTES ? TextFiles.read(file) : "";
        } catch (IOException | SmaltiException noText) {
            return false;
        }
        return JSON_START.matcher(text).lookingAt()
                ? hasSpecKeys(text)
                : YAML_LAYOUT.matcher(text).find();
    }

    /** Beside the specification, or else in the working directory. */
    public static Location locate(String file, Location specification) {
        if (file.isEmpty() || file.indexOf('\0') >= 0) {
            throw new SmaltiException("expected a file name");
        }
        Location beside = specification.sibling(file);
        Location here = new Location(file);
        return beside.exists() || !here.exists() ? beside : here;
    }

    private static boolean hasSpecKeys(String text) {
        boolean found = false;
        try (JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken value = json.nextToken();

                if (value == JsonToken.START_ARRAY && LAYOUTS.contains(key)) {
                    // A column of data may be called plot too, but holds no objects.
                    found |= json.nextToken() == JsonToken.START_OBJECT;
                    while (json.currentToken() != JsonToken.END_ARRAY) {
                        json.skipChildren().nextToken();
                    }
                }
                found |= value == JsonToken.VALUE_STRING
                        && key.equals("$schema")
                        && json.getText().contains("mosaic");
                json.skipChildren();
            }
            return json.nextToken() == null
                    && (found || TABLE_FILE.matcher(text).find());
        } catch (IOException broken) {
            // Its reader will say what is wrong.
            return found || TABLE_FILE.matcher(text).find();
        }
    }
}

package smalti.engine.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowFormat;
import smalti.engine.rows.RowSink;
import smalti.engine.typing.Typing;

/** JSON and JSON Lines, in any of the {@link JsonOutline shapes} that tables take there. */
public final class JsonFormat implements RowFormat {
    private static final String COMMENTS = "(?s)(?:\\s|//[^\\r\\n]*+|/\\*.*?\\*/|```\\w*+)*+";
    private static final Pattern SURE_START =
            Pattern.compile(COMMENTS + "(?:\\[" + COMMENTS + "[\\[{\\]]|\\{" + COMMENTS + "[\"}])");
    private static final Pattern LIKELY_START = Pattern.compile(COMMENTS + "[\\[{]");

    @Override
    public String name() {
        return "JSON";
    }

    @Override
    public boolean recognises(InputFile file) {
        Pattern start = file.isNamed("(geo|nd)?jsonl?") ? LIKELY_START : SURE_START;
        // The first of JSON Lines may be broken like any other.
        return TextFile.start(file)
                .filter(text ->
                        start.matcher(text).lookingAt() || (file.isNamed("jsonl|ndjson") && text.contains("\n{")))
                .isPresent();
    }

    @Override
    public Set<ReadOption> options() {
        Set<ReadOption> options = EnumSet.of(ReadOption.TABLE, ReadOption.ENCODING);
        options.addAll(Typing.OPTIONS);
        return options;
    }

    @Override
    public void read(InputFile file, ReadOptions options, RowSink sink, Remarks remarks) throws IOException {
        try {
            TextFile text = TextFile.of(file, options, remarks);
            Typing.read(new JsonRows(text, JsonOutline.of(text, options, remarks)), options, sink, remarks);
        } catch (JsonProcessingException broken) {
            String line = broken.getLocation() == null
                    ? ""
                    : " on line " + broken.getLocation().getLineNr();
            String cause = broken.getOriginalMessage();
            throw new SmaltiException(
                    cause.contains("end-of-input")
                            ? "it is cut short" + line
                            : "it is broken" + line + ": "
                                    + cause.replaceFirst("(?s)(: was expecting|: expected| \\(for ).*", ""),
                    broken);
        }
    }
}

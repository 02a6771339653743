package smalti.engine.fetch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What tells one version of a remote file from another: its ETag, or else its date. It is kept beside the copy. */
record Validator(boolean isTag, String value) {
    private static final String TAG = "ETag";
    private static final String DATE = "Last-Modified";

    static Optional<Validator> in(Reply reply) {
        return reply.header(TAG)
                .map(tag -> new Validator(true, tag))
                .or(() -> reply.header(DATE).map(date -> new Validator(false, date)));
    }

    /** Empty if there is no such copy, or nothing is known of it. */
    static Optional<Validator> of(Path copy) throws IOException {
        if (!Files.exists(copy) || !Files.exists(beside(copy))) {
            return Optional.empty();
        }
        Matcher line = Pattern.compile("(" + TAG + "|" + DATE + "): ([ -~]+)\n")
                .matcher(Files.readString(beside(copy), StandardCharsets.ISO_8859_1));
        return line.matches() ? Optional.of(new Validator(line.group(1).equals(TAG), line.group(2))) : Optional.empty();
    }

    static void store(Optional<Validator> version, Path copy) throws IOException {
        Files.deleteIfExists(beside(copy));
        if (version.isPresent()) {
            Files.writeString(beside(copy), (version.get().isTag ? TAG : DATE) + ": " + version.get().value + "\n");
        }
    }

    /** A weak tag does not promise the same bytes. */
    boolean allowsResuming() {
        return !value.startsWith("W/");
    }

    Map<String, String> toResume(long from) {
        return Map.of("Range", "bytes=" + from + "-", "If-Range", value);
    }

    Map<String, String> toRevalidate() {
        return Map.of(isTag ? "If-None-Match" : "If-Modified-Since", value);
    }

    private static Path beside(Path copy) {
        return Path.of(copy + ".version");
    }
}

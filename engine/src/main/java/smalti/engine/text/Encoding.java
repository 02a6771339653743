package smalti.engine.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** How bytes become text. With {@code hasStrayBytes}, a byte that the charset forbids is a letter of windows-1252. */
record Encoding(Charset charset, boolean hasStrayBytes) {
    static final Charset WESTERN = Charset.forName("windows-1252");

    /** UTF-16 or UTF-32, if a file that starts so is one of them. */
    static Optional<Charset> wide(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .filter(charset -> {
                    String text = new String(head, charset);
                    long plain = text.chars()
                            .filter(letter -> letter < 0x7f && (letter >= ' ' || Character.isWhitespace(letter)))
                            .count();
                    return text.contains("\n") && plain > 0.8 * text.length();
                })
                .findFirst();
    }
}

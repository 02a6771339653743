package smalti.engine.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.Remarks;
import smalti.engine.typing.Typing;

/** Finds the encoding of a file that has no mark. Anything but clean UTF-8 is a guess, and is told to the user. */
final class EncodingSurvey {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Pattern FOREIGN_WORD = Pattern.compile("[\\w]{0,20}[^\\x00-\\x7f][^\\s,;|\"]{0,20}");

    /** Western words have an accent here and there. Other scripts fill whole words with such bytes. */
    private static final Pattern FOREIGN_RUN = Pattern.compile("[\\x80-\\xff]{3}|(?:[\\x81-\\x9f][\\x40-\\x7e]){3}");

    private EncodingSurvey() {}

    static Encoding of(InputFile file, Remarks remarks) throws IOException {
        Encoding mixed = new Encoding(StandardCharsets.UTF_8, true);
        long foreign = 0;
        long stray;
        try (StrictReader text = new StrictReader(file.open(0, Typing.START), mixed)) {
            char[] letters = new char[SAMPLE_BYTES];
            for (int count = text.read(letters); count >= 0; count = text.read(letters)) {
                for (int at = 0; at < count; at++) {
                    foreign += letters[at] >= 0x80 ? 1 : 0;
                }
            }
            stray = text.strayBytes();
        }
        if (stray == 0) {
            return new Encoding(StandardCharsets.UTF_8, false);
        }
        if (foreign >= 2 * stray) {
            remarks.add("the text is UTF-8 but for " + Remarks.counted(stray, "byte") + ", read as " + Encoding.WESTERN
                    + "; --encoding names another encoding");
            return mixed;
        }
        byte[] sample = foreignWords(file);
        Charset charset = guess(sample);
        String word = FOREIGN_WORD
                .matcher(new String(sample, charset))
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
        remarks.add("the text is not UTF-8, and is read as " + charset + ", which gives " + Remarks.quoted(word)
                + "; --encoding names another encoding");
        return new Encoding(charset, false);
    }

    /** Only the words with bytes beyond ASCII, so that a table's numbers do not drown them. */
    private static byte[] foreignWords(InputFile file) throws IOException {
        StringBuilder sample = new StringBuilder();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(file.open(), StandardCharsets.ISO_8859_1))) {
            for (String line = lines.readLine();
                    line != null && sample.length() < SAMPLE_BYTES;
                    line = lines.readLine()) {
                Stream.of(line.split("[,;\t\"]", -1))
                        .filter(cell -> cell.chars().anyMatch(letter -> letter >= 0x80))
                        .forEach(cell -> sample.append(cell).append(' '));
            }
        }
        return sample.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static Charset guess(byte[] sample) {
        if (!FOREIGN_RUN
                .matcher(new String(sample, StandardCharsets.ISO_8859_1))
                .find()) {
            return Encoding.WESTERN;
        }
        UniversalDetector detector = new UniversalDetector();
        // It says nothing until it has seen some length of text.
        for (int seen = 0; seen < SAMPLE_BYTES / 16; seen += sample.length) {
            detector.handleData(sample);
        }
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : Encoding.WESTERN;
    }
}

package smalti.engine.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;

/** A file of text whose encoding is known. Immutable. */
public final class TextFile {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    /** Below this share of control characters, a file's start is text. */
    private static final double MOST_CONTROLS = 0.1;

    private final InputFile file;
    private final Encoding encoding;

    private TextFile(InputFile file, Encoding encoding) {
        this.file = file;
        this.encoding = encoding;
    }

    /** Goes through the whole file, unless a mark or the user says what it is. */
    public static TextFile of(InputFile file, ReadOptions options, Remarks remarks) throws IOException {
        Optional<Charset> known =
                options.get(ReadOption.ENCODING).map(Charset::forName).or(() -> Encoding.wide(file.head()));
        return new TextFile(
                file, known.isPresent() ? new Encoding(known.get(), false) : EncodingSurvey.of(file, remarks));
    }

    /** The file's start, read well enough to tell its format. Empty if it is not text. */
    public static Optional<String> start(InputFile file) {
        String text = new String(file.head(), Encoding.wide(file.head()).orElse(StandardCharsets.UTF_8))
                .replaceFirst("^\\x{FEFF}+", "");
        long controls = text.chars()
                .filter(letter -> letter < ' ' && !Character.isWhitespace(letter))
                .count();
        return (double) controls <= MOST_CONTROLS * text.length() / (file.isNamed("[ct]sv|jsonl?") ? 2 : 10)
                ? Optional.of(text)
                : Optional.empty();
    }

    public InputFile file() {
        return file;
    }

    /** For a look that is no step of the progress. */
    public BufferedReader open() throws IOException {
        return open(Double.NaN, Double.NaN);
    }

    /** See {@link InputFile#open(double, double)}. */
    public BufferedReader open(double from, double to) throws IOException {
        BufferedReader text = new BufferedReader(new StrictReader(file.open(from, to), encoding), 1 << 16);
        try {
            do {
                text.mark(1);
            } while (text.read() == BYTE_ORDER_MARK);
            text.reset();
            return text;
        } catch (IOException | RuntimeException failure) {
            text.close();
            throw failure;
        }
    }
}

package smalti.viewer.spec;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;

/** Reads the small text files that users write: specifications and scripts. */
public final class TextFiles {
    static final int MOST_BYTES = 3 << 20;

    private TextFiles() {}

    /** UTF-8, or UTF-16 with a byte-order mark. Anything else is refused rather than guessed. */
    public static String read(Path file) {
        UserFiles.requireFile(file);
        byte[] bytes = UserFiles.head(file, MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new SmaltiException(file + " is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\\x{FEFF}", "");
        } catch (CharacterCodingException undecodable) {
            throw new SmaltiException(file + " is not " + charset + " text; save it as UTF-8", undecodable);
        }
    }

    /** One of this package's resources. */
    static Properties properties(String resource) {
        try (InputStream text = Objects.requireNonNull(TextFiles.class.getResourceAsStream(resource))) {
            Properties properties = new Properties();
            properties.load(text);
            return properties;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

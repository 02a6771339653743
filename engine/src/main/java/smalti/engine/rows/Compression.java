package smalti.engine.rows;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import smalti.engine.error.SmaltiException;

/** The ways in which a whole file may be packed. */
enum Compression {
    GZIP("\u001f\u008b.*"),
    BZIP2("BZh[1-9]1AY&SY"),
    ZSTD("\\(µ/ý.*");

    static final int MARK_BYTES = 10;

    private final String mark;

    Compression(String mark) {
        this.mark = mark;
    }

    static Optional<Compression> of(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return Stream.of(values())
                .filter(kind -> text.matches("(?s)" + kind.mark))
                .findFirst();
    }

    /** A fault is thrown unchecked, because some readers take an early end for the end of their rows. */
    InputStream unpack(InputStream packed) throws IOException {
        try {
            return new ProxyInputStream(
                    switch (this) {
                        case GZIP -> new GZIPInputStream(packed, 1 << 16);
                        case BZIP2 -> new BZip2CompressorInputStream(packed, true);
                        case ZSTD -> new ZstdCompressorInputStream(packed);
                    }) {
                @Override
                protected void handleIOException(IOException failure) {
                    throw explain(failure);
                }
            };
        } catch (IOException failure) {
            packed.close();
            throw explain(failure);
        }
    }

    private SmaltiException explain(IOException failure) {
        String stream = "its " + name().toLowerCase(Locale.ROOT) + " stream ";
        return new SmaltiException(
                stream
                        + (failure instanceof EOFException
                                ? "is cut short"
                                : "is cut short or damaged (" + failure.getMessage() + ")"),
                failure);
    }
}

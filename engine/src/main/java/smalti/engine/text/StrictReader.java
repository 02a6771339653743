package smalti.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import smalti.engine.error.SmaltiException;

/** Decodes text, and never puts a placeholder for bytes that it cannot read. For one thread. */
final class StrictReader extends Reader {
    private static final int BUFFER = 1 << 16;

    private final InputStream source;
    private final Encoding encoding;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer letters = CharBuffer.allocate(2 * BUFFER).flip();
    private long offset;
    private long strayBytes;
    private boolean isAtEnd;

    StrictReader(InputStream source, Encoding encoding) {
        this.source = source;
        this.encoding = encoding;
        this.decoder = encoding.charset().newDecoder();
    }

    long strayBytes() {
        return strayBytes;
    }

    @Override
    public int read(char[] target, int start, int length) throws IOException {
        while (!letters.hasRemaining()) {
            if (isAtEnd) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, letters.remaining());
        letters.get(target, start, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void decodeMore() throws IOException {
        offset += bytes.position();
        bytes.compact();
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        isAtEnd = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        letters.clear();
        while (decoder.decode(bytes, letters, isAtEnd).isError()) {
            if (!encoding.hasStrayBytes()) {
                throw new SmaltiException("byte " + (offset + bytes.position() + 1) + " is not " + encoding.charset()
                        + " text; --encoding names the right encoding");
            }
            letters.put(new String(new byte[] {bytes.get()}, Encoding.WESTERN));
            strayBytes++;
        }
        letters.flip();
    }
}

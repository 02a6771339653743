package smalti.engine.rows;

import java.io.IOException;

/** A kind of file that is read row by row. */
public interface RowFormat extends FileFormat {
    /** A failure's message gives only the cause, since the caller names the file. */
    void read(InputFile file, ReadOptions options, RowSink sink, Remarks remarks) throws IOException;
}

package smalti.tiles.array;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An open recording or image. It is read in place and never written to. Thread-safe. */
public sealed interface ArrayFile extends AutoCloseable permits Recording, Image2d {
    /** Samples per channel, or columns. */
    long width();

    /** Channels without sync words, or rows. */
    int height();

    /** The unit of the values, where the file gives it. */
    Optional<String> unit();

    /** What the user should know about how the file is read. */
    List<String> notes();

    /** All files that are read, the one with the samples first. */
    List<Path> files();

    /** Whether Smalti generated the data. */
    boolean isSynthetic();

    /** The true values, in file order and unfiltered. */
    ArrayTiles tiles();

    /** Reads fail from here on. */
    @Override
    void close();
}

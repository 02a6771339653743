package smalti.engine.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.FileFormat;

/** A kind of file that the database can be given as a table. {@link Formats} lists them. */
interface TableFormat extends FileFormat {
    /** A failure's message names the file. */
    Contents open(Opening opening);

    /** Runs a step that reads one of the files, and puts the file's name before the cause of its failure. */
    default <T> T reading(Opening opening, Path file, Callable<T> step) {
        String name = opening.files().nameOf(file);
        String doing = "cannot read " + name + " as " + name();
        try {
            return step.call();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (IOException failure) {
            opening.handle().throwIfCancelled();
            throw SmaltiException.of(doing, failure);
        } catch (SmaltiException failure) {
            throw new SmaltiException(
                    doing + ": "
                            + SmaltiException.describe(failure)
                                    .replace(file.toAbsolutePath().toString(), name),
                    failure);
        } catch (Exception failure) {
            // Libraries meet a damaged file with all kinds of exception.
            throw new SmaltiException(doing + ": it is damaged (" + failure + ")", failure);
        }
    }
}

package smalti.viewer.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.CacheFolder;
import smalti.viewer.axis.Figures;

/** {@code smalti cache}. Picocli fills the field. */
@Command(
        name = "cache",
        description = "Show or empty the cache folder.",
        footer = {"%nExample:", "  smalti cache clear"})
public final class CacheCommand implements Runnable {
    enum Action {
        LIST,
        CLEAR
    }

    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "list|clear", description = "Default: list.")
    private Action action = Action.LIST;

    public CacheCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try {
            long bytes = 0;
            List<Path> files = CacheFolder.files();
            for (Path file : files) {
                long size = Files.size(file);
                bytes += size;
                if (action == Action.CLEAR) {
                    Files.delete(file);
                } else {
                    terminal.out().print(size + "\t" + CacheFolder.path().relativize(file) + "\n");
                }
            }
            terminal.out()
                    .print((action == Action.CLEAR ? "removed " : "") + files.size() + " files, "
                            + Figures.to((double) bytes / 1e6, 0.1) + " MB, in " + CacheFolder.path() + "\n");
        } catch (IOException failure) {
            throw SmaltiException.of("cannot use the cache folder " + CacheFolder.path(), failure);
        }
    }
}

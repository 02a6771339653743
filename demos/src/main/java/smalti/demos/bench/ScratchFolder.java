package smalti.demos.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import smalti.viewer.cli.Terminal;

/** A temporary folder that lasts as long as the program. */
public final class ScratchFolder {
    private ScratchFolder() {}

    public static Path create(Terminal terminal) throws IOException {
        Path folder = Files.createTempDirectory("smalti-scratch");
        // On exit rather than in a finally block, which Ctrl-C would skip.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder, terminal)));
        return folder;
    }

    private static void delete(Path folder, Terminal terminal) {
        try (Stream<Path> contents = Files.walk(folder)) {
            for (Path file : contents.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            terminal.say("cannot remove " + folder);
        }
    }
}

package smalti.tiles.array.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the {@code structure.oebin} that a path stands for. */
final class OpenEphysFolders {
    private static final String HEADER = "structure.oebin";

    /** Session, record node, experiment, recording, and one to spare. */
    private static final int DEEPEST = 4;

    /** Keeps the search quick when it is given something like a home folder. */
    private static final int MOST_ENTRIES = 5000;

    private OpenEphysFolders() {}

    /** The header itself, the one that a {@code continuous.dat} belongs to, or the nearest ones below a folder. */
    static List<Path> headersOf(Path path) {
        if (Files.isDirectory(path)) {
            return below(path);
        }
        if (Extents.hasExtension(path, "oebin")) {
            return List.of(path);
        }
        if (path.endsWith("continuous.dat")) {
            Path header =
                    path.toAbsolutePath().resolveSibling("../../" + HEADER).normalize();
            return Files.isRegularFile(header) ? List.of(header) : List.of();
        }
        return List.of();
    }

    private static List<Path> below(Path top) {
        List<Path> folders = List.of(top);
        int allowance = MOST_ENTRIES;
        for (int depth = 0; depth <= DEEPEST; depth++) {
            List<Path> headers = folders.stream()
                    .map(folder -> folder.resolve(HEADER))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
            if (!headers.isEmpty()) {
                return headers;
            }
            List<Path> entries = new ArrayList<>();
            for (Path folder : folders) {
                entries.addAll(list(folder, allowance - entries.size()));
            }
            allowance -= entries.size();
            folders = entries.stream().filter(Files::isDirectory).toList();
        }
        return List.of();
    }

    private static List<Path> list(Path folder, int most) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(most).toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}

package smalti.demos;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real samples, which live beside the project and not in it. */
final class SharedFiles {
    private SharedFiles() {}

    /** Skips the test where there is no such file. */
    static Path require(String name) {
        Path file = Path.of(System.getProperty("smalti.root"), "..", "shared", name);
        if (!Files.exists(file)) {
            System.out.println("Skipped: there is no " + file);
        }
        assumeTrue(Files.exists(file), "there is no " + file);
        return file;
    }
}

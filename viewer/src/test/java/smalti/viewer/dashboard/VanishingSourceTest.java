package smalti.viewer.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.viewer.Samples;
import smalti.viewer.Scripted;
import smalti.viewer.plot.MarkStatus;

/** A file that is read in place is deleted or shortened while it is open. */
class VanishingSourceTest {
    @TempDir
    Path folder;

    private static void harm(Path file, boolean isDeleted) throws IOException {
        if (isDeleted) {
            Files.delete(file);
        } else {
            Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTablesPlotsFailByItsNameAndShowNoOldNumbers(boolean isDeleted) throws IOException {
        Path file = folder.resolve("t.parquet");
        try (Scripted csv = new Scripted(Source.ofFile(Samples.write(folder, Samples.CROSSFILTER)))) {
            csv.run("export 1 '" + file + "'");
        }
        try (Scripted shown =
                new Scripted(Source.ofFile(Samples.write(folder, Samples.CROSSFILTER.replace("t.csv", "t.parquet"))))) {
            shown.run("brush zs 10 20");
            harm(file, isDeleted);

            assertThatThrownBy(() -> shown.run("brush zs 30 40")).hasMessageContaining("t.parquet");
            assertThat(shown.dashboard.plot("ys").statuses()).allMatch(MarkStatus.Failed.class::isInstance);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anImageSaysWhatBecameOfIt(boolean isDeleted) throws IOException {
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (2500, 2500), }\n";
        Path file = Files.writeString(
                folder.resolve("a.npy"),
                "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + "\1".repeat(2500 * 2500),
                StandardCharsets.ISO_8859_1);
        try (Scripted shown = new Scripted(Source.ofFile(file))) {
            harm(file, isDeleted);

            assertThatThrownBy(() -> shown.run("view main 0 10 0 10", "values main"))
                    .hasMessageContaining("a.npy was " + (isDeleted ? "moved or deleted" : "shortened"));
        }
    }
}

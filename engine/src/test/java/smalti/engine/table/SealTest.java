package smalti.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import smalti.engine.db.WorkHandle;

class SealTest {
    private final Path file = CacheFolder.section("demos").resolve(UUID.randomUUID() + ".txt");

    @AfterEach
    void remove() throws IOException {
        Files.deleteIfExists(file);
    }

    @Test
    void aSealHoldsOnlyForTheBytesThatItWasAppliedTo() throws IOException {
        assertThat(Seal.holds(Files.writeString(file, "1234"))).isFalse();
        Seal.apply(file);
        assertThat(Seal.holds(file)).isTrue();
        assertThat(Seal.holds(Files.setLastModifiedTime(Files.writeString(file, "1235"), FileTime.fromMillis(1))))
                .isFalse();
        assertThat(Seal.holds(Files.writeString(file, "1234"))).isTrue();
    }

    @Test
    void manyWhoWantOneFileMakeItOnce() {
        AtomicInteger made = new AtomicInteger();
        IntStream.range(0, 4)
                .parallel()
                .forEach(unused -> Seal.ensure(
                        file,
                        () -> true,
                        () -> UserFiles.writeAtomically(
                                file, partial -> Files.writeString(partial, "" + made.incrementAndGet())),
                        new WorkHandle()));

        assertThat(file).hasContent("1");
    }

    @Test
    void whatAKilledProcessLeftGoesAfterADay() throws IOException {
        Path old = Files.setLastModifiedTime(
                Files.writeString(file.resolveSibling(".old.partial"), ""), FileTime.fromMillis(1));
        Path fresh = Files.writeString(file.resolveSibling(".fresh.partial"), "");

        CacheFolder.section("demos");

        assertThat(old).doesNotExist();
        assertThat(Files.deleteIfExists(fresh)).isTrue();
    }
}

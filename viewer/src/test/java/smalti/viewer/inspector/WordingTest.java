package smalti.viewer.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource({"0, 0 B", "999, 999 B", "1000, 1.0 kB", "45600, 46 kB", "999999, 1.0 MB", "2500000000, 2.5 GB"})
    void aSizeTakesTheUnitThatKeepsItShort(long bytes, String text) {
        assertThat(Wording.bytes(bytes)).isEqualTo(text);
    }
}

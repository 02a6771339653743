package smalti.viewer.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepTest {
    @Test
    void quotesKeepSpacesAndHashes(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(
                folder.resolve("s"), "# note\n\n  shot \"a #1.png\" 'b c' O'Hare# why\nclear 1 # done\n");
        assertThat(Step.ofScript(script))
                .extracting(step -> step.place().line(), Step::action, Step::arguments)
                .containsExactly(
                        tuple(3, "shot", List.of("a #1.png", "b c", "O'Hare")), tuple(4, "clear", List.of("1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            brsh a 1 2    | unknown action "brsh"; did you mean "brush"?
            brush a 1     | expected brush PLOT LO HI [LO HI]
            brush a 1 NaN | expected a number, but found "NaN"
            shot "a.png   | a quote is not closed
            """)
    void aBadStepIsRefusedBeforeAnythingRuns(String text, String message) {
        assertThatThrownBy(() -> new Script(List.of(Step.ofOption(text)))).hasMessageContainingAll(text, message);
    }
}

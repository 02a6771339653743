package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Scale;
import smalti.viewer.spec.Extent;

class GoToDialogTest {
    private final Scale tenWide = new Scale(Transform.LINEAR, new Extent(0, 10), 0, 100);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20         | 15   | 25
            3 to −1    | -1   | 3
            1:30.5     | 85.5 | 95.5
            1:00:00, 2 | 2    | 3600
            """)
    void oneValueCentresAndTwoGiveARange(String text, double lo, double hi) {
        assertThat(GoToDialog.parse(text, tenWide)).contains(new Extent(lo, hi));
    }

    @Test
    void aCommaInsideANumberIsNotTakenForARange() {
        assertThatThrownBy(() -> GoToDialog.parse("985,000", tenWide)).hasMessageContaining("\"985,000\"");
    }
}

package smalti.viewer.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TickFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s     | 1500     | 1.5k
            s     | 0        | 0
            s     | 0.002    | 2m
            .3s   | 2000000  | 2.00M
            .3~s  | 2000000  | 2M
            .2s   | 999999   | 1.0M
            d     | 1995     | 1995
            ,d    | -1234567 | −1,234,567
            $,.2f | 1234.5   | $1,234.50
            +f    | 0.50     | +0.50
            %     | 0.25     | 25%
            .1e   | 0.00012  | 1.2e−4
            """)
    void formatsAsTheNotationSays(String notation, BigDecimal value, String expected) {
        assertThat(TickFormat.parse(notation).orElseThrow().format(value)).isEqualTo(expected);
    }

    @Test
    void anUnknownNotationIsNotGuessedAt() {
        assertThat(TickFormat.parse("%Y-%m")).isEmpty();
    }
}

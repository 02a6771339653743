package smalti.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodesTest {
    @ParameterizedTest
    @ValueSource(ints = {255, 256, Codes.GREATEST})
    void codesOnBothSidesOfAPageAreReadBackFromAnyRow(int greatest) {
        int first = Codes.PAGE - 3001;
        int end = Codes.PAGE + 2500;
        IntUnaryOperator codeOf = row -> greatest - row % 251;
        Codes codes = new Codes(end, greatest);
        for (int row = first; row < end; row += Codes.blockLength(row, end)) {
            int length = Codes.blockLength(row, end);
            codes.write(row, IntStream.range(row, row + length).map(codeOf).toArray(), length);
        }

        for (int row = first + 77; row < end; row += Codes.blockLength(row, end)) {
            int[] read = new int[Codes.blockLength(row, end)];
            codes.addTo(read, 1, row, read.length);
            assertThat(read)
                    .isEqualTo(
                            IntStream.range(row, row + read.length).map(codeOf).toArray());
        }
    }
}

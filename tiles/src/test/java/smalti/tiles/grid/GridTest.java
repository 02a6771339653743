package smalti.tiles.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void theRangeIgnoresMissingAndInfiniteValues() {
        Grid grid = new Grid(3, 2, new double[] {Double.NaN, 0, -2, 1 / 0.0, -1 / 0.0, 7});
        assertThat(List.of(grid.min(), grid.max(), grid.at(2, 0))).containsExactly(-2.0, 7.0, -2.0);
    }

    @Test
    void aGridWithNoDataHasNoRange() {
        assertThat(new Grid(1, 1, new double[] {Double.NaN}).max()).isNaN();
    }

    @Test
    void valuesMustFillTheGrid() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Grid(2, 2, new double[3]));
    }
}

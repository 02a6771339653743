package smalti.glrender.color;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.glrender.Samples.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColorSchemeTest {
    @Test
    void namesIgnoreCase() {
        assertThat(ColorScheme.named("RdBu")).contains(scheme("rdbu"));
        assertThat(ColorScheme.named("mauve")).isEmpty();
        assertThat(ColorScheme.names()).hasSize(49).contains("viridis", "tableau10");
    }

    @Test
    void positionsAreClampedAndInterpolated() {
        assertThat(scheme("blues").argb(-1)).isEqualTo(0xfff7fbff);
        assertThat(scheme("blues").argb(2)).isEqualTo(0xff08306b);
        assertThat(scheme("blues").argb(1.5 / 64)).isEqualTo(0xfff3f8fe);
    }

    @Test
    void categoriesAreEqualBandsThatNeverMix() {
        ColorScheme scheme = scheme("category10");
        assertThat(scheme.isCategorical()).isTrue();
        assertThat(scheme.argb(0.099)).isEqualTo(0xff1f77b4);
        assertThat(scheme.argb(0.1)).isEqualTo(0xffff7f0e);
        assertThat(scheme.argb(1)).isEqualTo(0xff17becf);
    }

    @Test
    void reversingSwapsTheEndsAndUndoesItself() {
        for (String name : ColorScheme.names()) {
            ColorScheme scheme = scheme(name).visibleOn(0xffffffff);
            assertThat(scheme.reversed().argb(0)).isEqualTo(scheme.argb(1));
            assertThat(scheme.reversed()).isNotEqualTo(scheme);
            assertThat(scheme.reversed().reversed()).isEqualTo(scheme).hasSameHashCodeAs(scheme);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0xffffffff, 0xff000000, 0xff16181d})
    void everySchemeCanStartVisiblyAndKeepItsEnd(int background) {
        for (String name : ColorScheme.names()) {
            ColorScheme visible = scheme(name).visibleOn(background);
            assertThat(Contrast.ratio(visible.argb(0), background)).as(name).isGreaterThanOrEqualTo(1.35);
            assertThat(visible.argb(1)).isEqualTo(scheme(name).argb(1));
        }
    }

    @Test
    void noMoreIsCutThanNeeded() {
        assertThat(scheme("viridis").visibleOn(0xffffffff)).isEqualTo(scheme("viridis"));
        assertThat(Contrast.ratio(scheme("blues").visibleOn(0xffffffff).argb(0), 0xffffffff))
                .isLessThan(1.37);
    }
}

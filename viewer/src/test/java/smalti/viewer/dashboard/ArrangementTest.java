package smalti.viewer.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import org.junit.jupiter.api.Test;
import smalti.engine.table.Location;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.SpecReader;

class ArrangementTest {
    private final Layout layout = SpecReader.parse(new Location("s"), """
            vconcat:
              - hconcat: [{plot: [], width: 100, height: 100}, {hspace: 10}, {plot: [], width: 200, height: 80}]
              - {plot: [], width: 250, height: 100}
            """).layout();

    @Test
    void naturalSizesAreTheSpecificationsOwn() {
        assertThat(Arrangement.natural(layout))
                .containsExactly(
                        new Rectangle(0, 0, 100, 100), new Rectangle(110, 0, 200, 80), new Rectangle(0, 100, 250, 100));
    }

    @Test
    void plotsAreStretchedAlikeAndGapsKeepTheirSize() {
        assertThat(Arrangement.filling(layout, new Rectangle(5, 5, 610, 301)))
                .containsExactly(
                        new Rectangle(5, 5, 200, 151),
                        new Rectangle(215, 5, 400, 120),
                        new Rectangle(5, 156, 500, 150));
    }
}

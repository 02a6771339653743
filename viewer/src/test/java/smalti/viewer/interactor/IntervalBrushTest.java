package smalti.viewer.interactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Plot;

class IntervalBrushTest {
    @TempDir
    Path folder;

    private Dashboard dashboard;
    private Plot plot;

    @AfterEach
    void close() {
        dashboard.close();
    }

    private void open(String name, String specification) {
        dashboard = Samples.open(Samples.write(folder, specification));
        plot = dashboard.plot(name);
    }

    private Point2D at(double x, double y) {
        return new Point2D.Double(plot.frame().x().toPixel(x), plot.frame().y().toPixel(y));
    }

    private String drag(double x0, double y0, double x1, double y1) {
        Interactor.Gesture gesture = plot.interactors().get(0).press(plot.frame(), at(x0, y0));
        gesture.drag(at(x1, y1));
        gesture.release();
        dashboard.settle();
        return plot.interactors().get(0).describe().orElse("none");
    }

    @Test
    void aBrushIsDrawnMovedResizedAndCleared() {
        open("zs", Samples.CROSSFILTER);
        assertThat(drag(40, 5, 20, 5)).isEqualTo("z 20 to 40");
        assertThat(drag(30, 5, 40, 5)).isEqualTo("z 30 to 50");
        assertThat(drag(50, 5, 70, 5)).isEqualTo("z 30 to 70");
        assertThat(drag(30, 5, 80, 5)).as("an edge dragged past the other").isEqualTo("z 70 to 80");
        assertThat(drag(75, 5, 500, 5)).as("moved against the end").isEqualTo("z 90 to 100");
        assertThat(drag(95, 5, 95, 5)).as("a click on it").isEqualTo("z 90 to 100");
        assertThat(drag(10, 5, 10, 5)).as("a click beside it").isEqualTo("none");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEdgeOfABoxResizesOneWayAndACornerBoth(boolean isReversed) {
        open("map", Samples.CROSSFILTER.replace("colorScheme: viridis", "yReverse: " + isReversed));
        assertThat(drag(10, 20, 50, 60)).isEqualTo("x 10 to 50, y 20 to 60");
        assertThat(drag(50, 40, 70, 90)).isEqualTo("x 10 to 70, y 20 to 60");
        assertThat(plot.interactors().get(0).cursorAt(plot.frame(), at(10, 20)))
                .isEqualTo(isReversed ? Cursor.NW_RESIZE_CURSOR : Cursor.SW_RESIZE_CURSOR);
        assertThat(drag(10, 20, 0, 30)).isEqualTo("x 0 to 70, y 30 to 60");
        assertThat(drag(30, 45, 40, 35)).isEqualTo("x 10 to 80, y 20 to 50");
        assertThat(Samples.total(dashboard.plot("zs"))).isEqualTo(70 * 30);
    }

    @Test
    void resizingThePlotKeepsTheSelectedRows() {
        open("zs", Samples.CROSSFILTER);
        drag(20, 5, 40, 5);
        dashboard.resize(new Dimension(1013, 377), 0);
        dashboard.request();
        dashboard.settle();
        assertThat(Samples.total(dashboard.plot("map")))
                .isEqualTo(Samples.rows()
                        .filter(row -> row[2] >= 20 && row[2] < 40)
                        .count());
    }

    @Test
    void underASingleSelectionANewBrushTakesTheOldOneAway() {
        open("zs", Samples.CROSSFILTER.replace("crossfilter", "single"));
        drag(20, 5, 40, 5);
        plot = dashboard.plot("ys");
        drag(0, 5, 10, 5);
        assertThat(dashboard.plot("zs").interactors().get(0).describe()).isEmpty();
        assertThat(Samples.total(dashboard.plot("map"))).isEqualTo(1000);
    }
}

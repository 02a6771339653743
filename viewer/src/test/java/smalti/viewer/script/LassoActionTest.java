package smalti.viewer.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static smalti.viewer.script.Plays.play;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.engine.db.WorkHandle;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Plot;

class LassoActionTest {
    /** Each interactive pixel holds one row, and the triangle's long side passes between their centres. */
    private static final String BOX = Samples.CROSSFILTER.replace(
            "width: 260,", "width: 260, marginLeft: 40, marginRight: 20, marginTop: 20, marginBottom: 30,");

    private static final String TRIANGLE = "lasso map 10 10 60.5 10 10 60.5";
    private static final long INSIDE = Samples.rows()
            .filter(row -> row[0] >= 10 && row[1] >= 10 && row[0] + row[1] < 70)
            .count();

    @TempDir
    Path folder;

    private Dashboard dashboard;

    @AfterEach
    void close() {
        dashboard.close();
    }

    private void open(String specification) {
        dashboard = Samples.open(Samples.write(folder, specification));
    }

    private long selected() {
        dashboard.settle();
        return Samples.total(dashboard.plot("zs"));
    }

    private void drag(double... path) {
        Plot map = dashboard.plot("map");
        List<Point2D> points = IntStream.range(0, path.length / 2)
                .<Point2D>mapToObj(at -> new Point2D.Double(
                        map.frame().x().toPixel(path[2 * at]), map.frame().y().toPixel(path[2 * at + 1])))
                .toList();
        Interactor.Gesture gesture = map.interactors().get(0).press(map.frame(), points.get(0));
        points.forEach(gesture::drag);
        gesture.release();
    }

    @Test
    void aLassoFiltersTheOtherPlotsAndTheExport() {
        open(BOX.replace("intervalXY", "lasso"));
        assertThat(play(dashboard, TRIANGLE)).isEmpty();
        assertThat(selected()).isEqualTo(INSIDE);
        assertThat(Samples.total(dashboard.plot("map"))).isEqualTo(Samples.ROWS);
        assertThat(dashboard.exports().of(dashboard.plot("map")).writeTo(folder.resolve("out.csv"), new WorkHandle()))
                .isEqualTo(INSIDE);
    }

    @Test
    void aLassoIsDrawnMovedAndCleared() {
        open(BOX.replace("intervalXY", "lasso"));
        drag(10, 10, 60.5, 10, 10, 60.5);
        assertThat(selected()).isEqualTo(INSIDE);
        drag(20, 20, 20, 20);
        assertThat(selected()).as("a click on it").isEqualTo(INSIDE);
        drag(20, 20, 20, -500);
        assertThat(selected()).as("moved against the edge").isEqualTo(INSIDE);
        assertThat(Samples.values(dashboard.plot("ys")).get(0))
                .as("50 + 49 + ... + 41 rows")
                .containsExactly(0.0, 10.0, 455.0);
        drag(90, 90, 90, 90);
        assertThat(selected()).as("a click beside it").isEqualTo(Samples.ROWS);
        drag(10, 10, 20, 10, 30, 10);
        assertThat(selected()).as("an outline around nothing").isEqualTo(Samples.ROWS);
    }

    @Test
    void aLassoAndABoxInOnePlotReplaceEachOther() {
        open(BOX);
        play(dashboard, "brush map 80 90 80 90", TRIANGLE);
        assertThat(selected()).isEqualTo(INSIDE);
        assertThat(dashboard.describeBrushes()).containsExactly("lasso on x, y");
        play(dashboard, "brush map 80 90 80 90");
        assertThat(selected()).isEqualTo(100);
        assertThat(dashboard.describeBrushes()).containsExactly("x 80 to 90, y 80 to 90");
    }

    @Test
    void theCubeOfABoxAnswersALasso() {
        open(BOX);
        play(dashboard, "brush map 80 90 80 90");
        List<Report> reports = new CopyOnWriteArrayList<>();
        dashboard.onReport(reports::add);
        play(dashboard, TRIANGLE);
        assertThat(reports)
                .isNotEmpty()
                .allMatch(report -> report.kind() == Report.Kind.ANSWER && report.route() == Route.CUBE);
    }

    @Test
    void aLassoOutOfViewSelectsNothingAndSaysSo() {
        open(BOX);
        assertThat(play(dashboard, "lasso map 200 200 300 200 200 300"))
                .singleElement()
                .asString()
                .contains("selects no rows");
        assertThat(selected()).isZero();
    }

    @Test
    void tooFewCornersOrTheWrongPlotAreRefused() {
        open(BOX);
        assertThatThrownBy(() -> play(dashboard, "lasso map 1 2 3 4")).hasMessageContaining("three corners");
        assertThatThrownBy(() -> play(dashboard, "lasso map 1 2 3 4 5 6 7")).hasMessageContaining("three corners");
        assertThatThrownBy(() -> play(dashboard, "lasso zs 1 2 3 4 5 6")).hasMessageContaining("has no lasso");
    }
}

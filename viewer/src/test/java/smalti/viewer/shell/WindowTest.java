package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.coordinator.Settings;
import smalti.engine.rows.ReadOptions;
import smalti.tiles.array.ArrayOptions;
import smalti.tiles.array.Conditioning;
import smalti.tiles.grid.Region;
import smalti.viewer.Samples;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Loading;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.Source;
import smalti.viewer.geo.SkyChoice;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.DashboardSpec;

/** Drives a real window with the real pointer and keyboard. */
class WindowTest extends WindowFixture {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25})
    void draggingABrushChangesTheOtherPlotsAndNotItsOwn(double scale) throws AWTException {
        open(scale);
        List<List<Double>> ownBefore = Samples.values(plot("zs"));
        Rectangle map = new Rectangle(onScreen("map", 2, 98));
        map.add(onScreen("map", 98, 2));
        await(() -> IntStream.of(pixelsOf(map))
                .noneMatch(rgb ->
                        rgb == Theme.NIGHT.getRGB() || rgb == Theme.DARK.paper().getRGB()));

        drag(onScreen("zs", 19.5, 900), onScreen("zs", 39.5, 900));

        long selected =
                Samples.rows().filter(row -> row[2] >= 20 && row[2] < 40).count();
        assertThat(Samples.total(plot("map"))).isEqualTo(selected);
        assertThat(Samples.total(plot("ys"))).isEqualTo(selected);
        assertThat(Samples.values(plot("zs"))).isEqualTo(ownBefore);
        await(() -> IntStream.of(pixelsOf(map))
                        .filter(rgb -> rgb == Theme.NIGHT.getRGB())
                        .count()
                > map.width * map.height / 2);
        await(() -> status("rows").equals(Figures.count(selected) + " of 10,000 rows"));
        await(() -> status("update").endsWith("ms · cube"));
        long inBar = Samples.rows().filter(row -> row[2] / 10 == 3).count();
        await(() -> status("reading").matches("z 39\\.\\d+.*" + Figures.rows(inBar) + " in 30 to 40"));
    }

    @Test
    void aBoxIsDrawnMovedAndClearedWithTheMouse() throws AWTException {
        open(1);
        drag(onScreen("map", 9.5, 9.5), onScreen("map", 49.5, 29.5));
        assertThat(Samples.total(plot("map"))).isEqualTo(Samples.ROWS);
        assertThat(Samples.values(plot("ys")).stream().filter(bar -> bar.get(2) > 100))
                .extracting(bar -> bar.get(0))
                .containsExactly(10.0, 20.0);

        drag(onScreen("map", 30, 20), onScreen("map", 30, 70));
        assertThat(Samples.values(plot("ys")).stream().filter(bar -> bar.get(2) > 100))
                .extracting(bar -> bar.get(0))
                .containsExactly(60.0, 70.0);

        drag(onScreen("map", 80, 20), onScreen("map", 80, 20));
        assertThat(Samples.total(plot("ys"))).isEqualTo(Samples.ROWS);
    }

    @Test
    void plotsFollowTheWindowsSizeWithFinerRasters() throws AWTException {
        open(1);
        double cellBefore = Samples.values(plot("map")).get(0).get(1);
        onSwing(() -> {
            frame.setBounds(0, 0, frame.getWidth() + 300, frame.getHeight());
            return frame;
        });
        await(() -> Samples.values(plot("map")).stream().anyMatch(cell -> cell.get(1) < cellBefore));
        assertThat(onSwing(() ->
                        page.canvas().getWidth() - plot("ys").frame().bounds().getMaxX()))
                .isBetween(0.0, 10.0);
        assertThat(Samples.total(plot("map"))).isEqualTo(Samples.ROWS);
    }

    @Test
    void theMenusClearBrushesChangeTheThemeAndCloseTheDashboard() throws AWTException {
        open(1);
        drag(onScreen("zs", 20, 900), onScreen("zs", 40, 900));
        chooseFromMenu("Clear Brushes");
        settle();
        assertThat(Samples.total(plot("map"))).isEqualTo(Samples.ROWS);

        Point paper = onScreen("zs", 3, 1500);
        await(() -> hand.robot.getPixelColor(paper.x, paper.y).equals(Theme.DARK.paper()));
        chooseFromMenu("Dark Theme");
        await(() -> hand.robot.getPixelColor(paper.x, paper.y).equals(Theme.LIGHT.paper()));

        chooseFromMenu("Close Dashboard");
        await(home::isShowing);
    }

    @Test
    void aSlowLoadShowsItsProgressAndCanBeCancelled() throws AWTException {
        AtomicBoolean wasStopped = new AtomicBoolean();
        start(
                new Source() {
                    @Override
                    public String label() {
                        return "slow";
                    }

                    @Override
                    public DashboardSpec describe(Loading loading) {
                        loading.handle().begin(() -> 0.25);
                        while (!loading.handle().isCancelled()) {
                            LockSupport.parkNanos(1_000_000);
                        }
                        loading.handle().end();
                        wasStopped.set(true);
                        throw new CancellationException();
                    }
                },
                1);
        await(() -> descendants(frame)
                .anyMatch(part -> part instanceof JProgressBar bar && bar.getPercentComplete() == 0.25));

        Point cancel = onSwing(() -> descendants(content(frame))
                .filter(JButton.class::isInstance)
                .findFirst()
                .orElseThrow()
                .getLocationOnScreen());
        hand.moveTo(new Point(cancel.x + 10, cancel.y + 10));
        hand.press();
        hand.release();
        await(() -> home.isShowing() && wasStopped.get());
    }

    @Test
    void aFirstSourceThatCannotBeOpenedClosesTheWindowWithItsCause() throws AWTException {
        start(Source.ofFile(Samples.write(folder, Samples.CROSSFILTER.replace("bin: z", "bin: w"))), 1);
        assertThatThrownBy(closed::join).hasMessageContaining("unknown column \"w\"");
        assertThat(Frame.getFrames()).noneMatch(Frame::isShowing);
    }

    @Test
    void theWheelZoomsAboutThePointerAndThePanToolDrags() throws AWTException {
        open(1);
        moveTo(onScreen("map", 20, 60));
        hand.turnWheel(-1);
        Region zoomed = onSwing(() -> plot("map").frame().viewport().region());
        assertThat(new double[] {zoomed.x0(), zoomed.x1(), zoomed.y0(), zoomed.y1()})
                .containsExactly(new double[] {4, 84, 12, 92}, within(0.2));

        chooseFromMenu("Drag to Pan");
        drag(onScreen("map", 50, 50), onScreen("map", 30, 50));
        assertThat(onSwing(() -> plot("map").frame().x().domain().lo())).isCloseTo(24, within(0.6));
        assertThat(page.dashboard().describeBrushes()).isEmpty();
        assertThat(Samples.values(plot("map")))
                .allMatch(cell -> cell.get(1) > 23)
                .anyMatch(cell -> cell.get(1) > 98);

        chooseFromMenu("Right");
        assertThat(onSwing(() -> plot("map").frame().x().domain().lo())).isCloseTo(32, within(0.6));
        chooseFromMenu("Reset View");
        assertThat(onSwing(() -> plot("map").navigator().isHome())).isTrue();
    }

    @Test
    void aRecordingIsSteeredFromItsOverviewAndFilteredFromItsMenu() throws AWTException, IOException {
        ByteBuffer samples = ByteBuffer.allocate(3 * 2 * 10_000).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 10_000)
                .forEach(sample -> samples.putShort((short) 0)
                        .putShort((short) (sample / 1000 * 10))
                        .putShort((short) 0));
        Path file = Files.write(folder.resolve("flat.dat"), samples.array());
        ArrayOptions flat =
                new ArrayOptions(OptionalInt.of(3), OptionalDouble.of(1000), Optional.empty(), Optional.empty());
        opening = new OpenOptions(
                Map.of(),
                flat,
                ReadOptions.NONE,
                SkyChoice.NONE,
                Conditioning.NONE,
                Settings.standard(),
                true,
                true,
                Optional.empty());
        open(file, 1);

        drag(onScreen("overview", 2, 1.5), onScreen("overview", 3, 1.5));
        drag(onScreen("overview", 2.5, 1.5), onScreen("overview", 7.5, 1.5));
        assertThat(onSwing(() -> plot("main").frame().x().domain().lo())).isCloseTo(7, within(0.03));
        moveTo(onScreen("main", 7.5, 1.5));
        await(() -> status("reading").matches("7\\.\\d+ s.*channel 1.* 70"));

        chooseFromMenu("High-pass filter");
        await(() -> status("reading").matches(".*channel 1.* 0"));
    }
}

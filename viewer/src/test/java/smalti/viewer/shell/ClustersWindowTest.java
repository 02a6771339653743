package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import smalti.viewer.Samples;
import smalti.viewer.plot.MarkStatus;

class ClustersWindowTest extends WindowFixture {
    private static final String SPEC = """
        data: { t: { file: t.csv } }
        plotDefaults: { width: 300, height: 300, xDomain: [0, 100] }
        hconcat:
          - name: map
            plot: [{ mark: clusters, data: { from: t, filterBy: $brush }, x: x, y: y, importance: z }]
            yDomain: [0, 100]
          - name: zs
            plot:
              - { mark: rectY, data: { from: t }, x: { bin: z, step: 10 }, y: { count: } }
              - { select: intervalX, as: $brush }
        """;

    /** The rows behind objects are read from the table, which the Swing thread may not do. So it rests meanwhile. */
    private void awaitCounted(long rows) {
        long counted = -1;
        while (counted != rows) {
            await(() -> plot("map").statuses().stream().allMatch(MarkStatus.Ready.class::isInstance));
            settle();
            counted = onSwing(() -> CompletableFuture.supplyAsync(() -> Samples.values(plot("map")))
                            .join())
                    .stream()
                    .mapToLong(row -> row.get(2).longValue())
                    .sum();
        }
    }

    @Test
    void aClickPicksADragPansABrushLaysOutAgainAndASearchFlies() throws AWTException {
        open(Samples.write(folder, SPEC), 1);
        awaitCounted(Samples.ROWS);

        moveTo(onScreen("map", 98, 98));
        await(() -> status("reading").contains("cluster of"));
        hand.press();
        hand.release();
        await(() -> page.dashboard().describeBrushes().equals(List.of("the object at 99, 99")));

        drag(onScreen("zs", 0.6, 100), onScreen("zs", 9.5, 100));
        long low = Samples.rows().filter(row -> row[2] > 0 && row[2] < 10).count();
        awaitCounted(low);

        drag(onScreen("map", 50, 50), onScreen("map", 60, 50));
        assertThat(onSwing(() -> plot("map").frame().x().domain().lo())).isBetween(-11.0, -9.0);

        SwingUtilities.invokeLater(() -> chooseNow("Find Object…"));
        await(() -> dialog().isPresent());
        SwingUtilities.invokeLater(() -> descendants(dialog().orElseThrow())
                .filter(JTextField.class::isInstance)
                .forEach(field -> ((JTextField) field).setText("19")));
        answer("OK");
        await(() -> Math.abs(plot("map").frame().y().domain().middle() - 19) < 1e-9
                && Math.abs(plot("map").frame().x().domain().middle()) < 1e-9);
    }
}

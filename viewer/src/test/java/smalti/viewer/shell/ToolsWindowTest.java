package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import smalti.viewer.Samples;
import smalti.viewer.axis.Figures;

class ToolsWindowTest extends WindowFixture {
    @Test
    void theLassoToolDrawsInAPlotWithABoxBrush() throws AWTException {
        open(1);
        chooseFromMenu("Drag to Lasso");
        moveTo(onScreen("map", 10, 10));
        hand.press();
        moveTo(onScreen("map", 70, 10));
        moveTo(onScreen("map", 10, 70));
        hand.release();
        settle();
        assertThat(onSwing(page.dashboard()::describeBrushes)).containsExactly("lasso on x, y");
        assertThat(Samples.total(plot("zs"))).isCloseTo(60 * 60 / 2, within(150L));
    }

    @Test
    void theFileMenuExportsTheSelectedRows() throws AWTException, IOException {
        open(1);
        drag(onScreen("zs", 19.5, 900), onScreen("zs", 39.5, 900));
        Supplier<Optional<JFileChooser>> chooser = () -> Stream.of(frame.getOwnedWindows())
                .flatMap(WindowFixture::descendants)
                .filter(part -> part instanceof JFileChooser && part.isShowing())
                .map(JFileChooser.class::cast)
                .findFirst();
        CompletableFuture<Void> chosen = CompletableFuture.runAsync(() -> chooseFromMenu("Export Selected Rows…"));
        await(() -> chooser.get().isPresent());
        SwingUtilities.invokeLater(() -> chooser.get().ifPresent(dialog -> {
            dialog.setSelectedFile(folder.resolve("picked").toFile());
            dialog.approveSelection();
        }));
        chosen.join();

        long selected = Samples.total(plot("ys"));
        await(() -> status("export").equals("Wrote " + Figures.rows(selected) + " to picked.csv"));
        assertThat(Files.readAllLines(folder.resolve("picked.csv"))).hasSize((int) selected + 1);
    }
}

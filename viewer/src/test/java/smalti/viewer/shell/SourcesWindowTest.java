package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.Test;
import smalti.engine.table.Location;
import smalti.viewer.Samples;
import smalti.viewer.geo.Projection;

/** Opening, dropping and refreshing files in a real window. */
class SourcesWindowTest extends WindowFixture {
    private void drop(Path file) {
        Transferable files = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.isFlavorJavaFileListType();
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(file.toFile());
            }
        };
        assertThat(onSwing(
                        () -> frame.getTransferHandler().importData(new TransferHandler.TransferSupport(frame, files))))
                .isTrue();
    }

    @Test
    void refreshShowsNewRowsUnderTheSameBrush() throws AWTException, IOException {
        open(1);
        drag(onScreen("zs", 20, 100), onScreen("zs", 40, 100));
        long before = Samples.total(plot("ys"));
        Files.writeString(folder.resolve("t.csv"), "1,1,30,a\n1,1,90,a\n", StandardOpenOption.APPEND);
        chooseFromMenu("Refresh");
        awaitNextPage();

        assertThat(before).isLessThan(Samples.ROWS);
        assertThat(Samples.total(plot("ys"))).isEqualTo(before + 1);
    }

    @Test
    void aBadFileIsExplainedAndLeavesTheDashboardAsItWas() throws AWTException, IOException {
        open(1);
        drop(Files.writeString(folder.resolve("empty.csv"), ""));

        assertThat(answer("OK")).endsWith("empty.csv is empty");
        assertThat(onSwing(() -> page.canvas().isShowing())).isTrue();
        drag(onScreen("zs", 20, 100), onScreen("zs", 40, 100));
        assertThat(Samples.total(plot("ys"))).isBetween(1L, Samples.ROWS - 1L);
    }

    @Test
    void aDroppedFileOpensWithItsNotesAndJoinsTheRecentOnes() throws AWTException, IOException {
        open(1);
        Path file = Files.writeString(folder.resolve("days.csv"), "n,day\n1,01/02/2024\n2,03/04/2024\n");
        drop(file);
        awaitNextPage();
        SwingUtilities.invokeLater(() -> ((JButton) named("notes")).doClick(0));

        assertThat(answer("Reading Options…")).contains("--dates dmy");
        await(() -> dialog().isPresent());
        onSwing(() -> descendants(dialog().orElseThrow())
                        .filter(part -> "dates".equals(part.getName()))
                        .map(JTextField.class::cast)
                        .findFirst()
                        .orElseThrow())
                .setText("dmy");
        answer("OK");
        awaitNextPage();
        assertThat(page.dashboard().notes()).isEmpty();
        assertThat(Samples.total(plot("day"))).isEqualTo(2);
        assertThat(RecentFiles.list())
                .startsWith(Location.of(file), Location.of(folder.resolve("spec.yaml")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theSkyIsReadInDegreesAndCanBeShownAnotherWay() throws AWTException, IOException {
        open(Files.writeString(folder.resolve("stars.csv"), "l,b,g\n10.5,5.5,1\n200.5,-40.5,2\n100.5,60.5,3\n"), 1);
        moveTo(onScreen("sky", 0, 0));
        await(() ->
                status("reading").matches("l (0|359)\\.\\d°, b [−+]?0\\.\\d°.*RA 26\\d\\.\\d°, Dec −2\\d\\.\\d°.*"));
        onSwing(() -> {
            JMenu sky = (JMenu) Stream.of(frame.getJMenuBar().getMenu(4).getMenuComponents())
                    .filter(item -> item instanceof JMenu menu && menu.getText().equals("Sky Map"))
                    .findFirst()
                    .orElseThrow();
            sky.setSelected(true);
            sky.setSelected(false);
            Stream.of(sky.getMenuComponents())
                    .filter(item ->
                            item instanceof JMenuItem own && own.getText().equals("Mollweide"))
                    .forEach(item -> ((JMenuItem) item).doClick(0));
            return sky;
        });
        awaitNextPage();

        assertThat(plot("sky").globe().orElseThrow().projection()).isEqualTo(Projection.MOLLWEIDE);
        onSwing(() -> {
            GoToDialog.moveMap(plot("sky"), "200 201", "-41 to -40");
            page.dashboard().request();
            return page;
        });
        settle();
        assertThat(Samples.total(plot("sky"))).isEqualTo(1);
    }
}

package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import smalti.viewer.Incidents;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Source;
import smalti.viewer.plot.Mark;

/** Building panes with the real pointer. */
class WorkspaceWindowTest extends WindowFixture {
    private static final int ROWS = 400;

    @Test
    void thePapersCrimeExampleIsBuiltSavedAndReopened() throws AWTException, IOException {
        open(Incidents.write(folder, ROWS), 1);
        chooseFromMenu("Start from One Pane");
        awaitPanes("T(none, hour, \"block location\", event, longitude, latitude, group)");

        selectColumns("data", 3, 4, 5);
        click(named("subdivide data"));
        String map = "T(map2d, longitude, latitude, group)";
        awaitPanes("G(T(none, hour, \"block location\", event), " + map + ")");

        selectColumns("data", 1, 2);
        click(named("split data"));
        awaitPanes("G(G(T(none, hour), T(table, \"block location\", event)), " + map + ")");

        click(named("columns block location"));
        selectColumns("block location", 1);
        click(named("subdivide block location"));
        awaitPanes("G(G(T(none, hour), T(tagcloud, \"block location\"), T(bar, event)), " + map + ")");
        chooseType("event", "tagcloud");
        awaitPanes("G(G(T(none, hour), T(tagcloud, \"block location\"), T(tagcloud, event)), " + map + ")");
        chooseType("data", "hist");
        String built = "G(G(T(hist, hour), T(tagcloud, \"block location\"), T(tagcloud, event)), " + map + ")";
        awaitPanes(built);

        drag(onScreen("data", 5.5, 5), onScreen("data", 11.5, 5));
        int morning = (int) Incidents.calls(ROWS).stream()
                .filter(call -> call.hour() >= 6 && call.hour() <= 11)
                .count();
        assertThat(Samples.values(plot("longitude"))).hasSize(morning);

        click(named("heading event"));
        withKey(KeyEvent.VK_SHIFT, () -> click(named("heading data")));
        await(() -> named("merge").isEnabled());
        click(named("merge"));
        awaitPanes("G(T(table, hour, \"block location\", event), " + map + ")");
        assertThat(Samples.values(plot("longitude"))).hasSize(ROWS);

        chooseFromMenu("Undo");
        awaitPanes(built);
        assertThat(Samples.values(plot("longitude"))).hasSize(morning);

        Path file = folder.resolve("crime.smalti");
        SwingUtilities.invokeLater(() -> chooseNow("Close Dashboard"));
        answer("Save");
        chooseFile(file);
        await(home::isShowing);
        close();

        open(file, 1);
        assertThat(notation()).isEqualTo(built);
        assertThat(Samples.values(plot("longitude"))).hasSize(morning);
    }

    @Test
    void columnsAndBordersAreDraggedAndUndone() throws AWTException, IOException {
        String first = "G(T(hist, hour), T(bar, group))";
        open(Source.ofFile(Incidents.write(folder, ROWS)).arranged(first), 1);
        Rectangle before = onSwing(() -> plot("hour").frame().bounds());

        Point border = middleOf(named("border [] 1"));
        drag(border, new Point(border.x + 90, border.y + 90));
        Rectangle after = onSwing(() -> plot("hour").frame().bounds());
        assertThat(after.width - before.width + after.height - before.height).isBetween(88, 92);

        drag(middleOfRow((JList<?>) named("all columns"), 4), onScreen("hour", 12, 5));
        awaitPanes("G(T(hist, hour, latitude), T(bar, group))");
        assertThat(Samples.values(plot("hour"))).allMatch(bar -> bar.get(2) > 47.5 && bar.get(2) < 47.7);
        click(named("close group"));
        awaitPanes("T(hist, hour, latitude)");

        for (String earlier : List.of("G(T(hist, hour, latitude), T(bar, group))", first, first)) {
            chooseFromMenu("Undo");
            awaitPanes(earlier);
        }
        assertThat(onSwing(() -> plot("hour").frame().bounds())).isEqualTo(before);
    }

    @Test
    void aPickedRowShowsInEveryPaneAndEachFilterCanBeCleared() throws AWTException, IOException {
        open(
                Source.ofFile(Incidents.write(folder, 30))
                        .arranged("G(T(map2d, longitude, latitude), T(hist, hour), T(table, event, latitude))"),
                1);
        Incidents.Call call = Incidents.calls(30).get(2);

        click(onScreen("longitude", call.longitude(), call.latitude()));
        assertThat(picked()).containsExactly((double) call.hour());
        assertThat(Samples.total(plot("hour"))).isEqualTo(30);

        drag(onScreen("hour", 0.2, 0.5), onScreen("hour", 11.5, 0.5));
        await(() -> descendants(frame)
                        .filter(part -> "clear filter".equals(part.getName()))
                        .count()
                == 2);
        click(named("clear filter"));
        assertThat(picked()).isEmpty();
        assertThat(Samples.values(plot("longitude"))).hasSizeLessThan(30);
    }

    @Test
    void anOptionChangesItsChartWhichFadesIn() throws AWTException, IOException {
        open(Source.ofFile(Incidents.write(folder, ROWS)).arranged("T(hist, hour, latitude)"), 1);
        click(named("options hour"));
        SwingUtilities.invokeLater(() -> ((JComboBox<?>) named("aggregate hour")).setSelectedItem("count"));

        await(() -> descendants(frame).anyMatch(part -> "fade".equals(part.getName())));
        awaitPanes("T(hist, hour, latitude)");
        assertThat(Samples.total(plot("hour"))).isEqualTo(ROWS);

        SwingUtilities.invokeLater(() -> chooseNow("Close Dashboard"));
        answer("Cancel");
        assertThat(onSwing(() -> page.canvas().isShowing())).isTrue();
        SwingUtilities.invokeLater(() -> chooseNow("Close Dashboard"));
        answer("Discard");
        await(home::isShowing);
    }

    private List<Double> picked() {
        settle();
        List<Double> hours = new ArrayList<>();
        plot("hour").marks().get(1).writeValues(new Mark.ValueSink() {
            @Override
            public void header(String... columns) {}

            @Override
            public void row(double... values) {
                hours.add(values[0]);
            }
        });
        return hours;
    }

    private String notation() {
        return onSwing(() -> ((JTextField) named("notation")).getText());
    }

    private void awaitPanes(String expected) {
        awaitNextPage();
        await(() -> descendants(frame).noneMatch(part -> "fade".equals(part.getName())));
        assertThat(notation()).isEqualTo(expected);
    }

    private void selectColumns(String pane, int... rows) {
        withKey(
                KeyEvent.VK_CONTROL,
                () -> IntStream.of(rows)
                        .forEach(row -> click(middleOfRow((JList<?>) named("columns of " + pane), row))));
    }

    private void chooseType(String pane, String type) {
        click(named("type " + pane));
        await(() -> MenuSelectionManager.defaultManager().getSelectedPath().length > 0);
        click(onSwing(() -> descendants(MenuSelectionManager.defaultManager()
                        .getSelectedPath()[0]
                        .getComponent())
                .filter(item -> item instanceof JMenuItem own && own.getText().equals(type))
                .findFirst()
                .orElseThrow()));
    }

    private void chooseFile(Path file) {
        await(() -> dialog().isPresent());
        SwingUtilities.invokeLater(() -> descendants(dialog().orElseThrow())
                .filter(JFileChooser.class::isInstance)
                .map(JFileChooser.class::cast)
                .forEach(chooser -> {
                    chooser.setSelectedFile(file.toFile());
                    chooser.approveSelection();
                }));
    }

    private void withKey(int key, Runnable work) {
        hand.robot.keyPress(key);
        try {
            work.run();
        } finally {
            hand.robot.keyRelease(key);
        }
    }

    private void click(Component part) {
        click(middleOf(part));
    }

    private void click(Point point) {
        hand.moveTo(point);
        hand.press();
        hand.release();
        onSwing(() -> point);
    }

    private static Point middleOf(Component part) {
        return onSwing(() -> new Point(
                part.getLocationOnScreen().x + part.getWidth() / 2,
                part.getLocationOnScreen().y + part.getHeight() / 2));
    }

    private static Point middleOfRow(JList<?> list, int row) {
        return onSwing(() -> new Point(
                list.getLocationOnScreen().x + 30,
                list.getLocationOnScreen().y
                        + (int) list.getCellBounds(row, row).getCenterY()));
    }
}

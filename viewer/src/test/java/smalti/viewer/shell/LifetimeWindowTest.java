package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.Dimension;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import smalti.engine.Engine;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.viewer.Incidents;
import smalti.viewer.dashboard.Source;
import smalti.viewer.paint.Theme;

/** What a window keeps for the next, and how it ends. */
class LifetimeWindowTest extends WindowFixture {
    @Test
    void theNextWindowHasTheSizeAndThemeThatTheUserChose() throws Exception {
        Stored.node("window/v1").clear();
        memory = Optional.of(new WindowMemory());
        open(1);
        close();
        assertThat(new WindowMemory().hasSize()).isFalse();

        open(1);
        chooseFromMenu("Dark Theme");
        SwingUtilities.invokeAndWait(() -> frame.setSize(801, 603));
        close();
        memory = Optional.of(new WindowMemory());
        open(1);

        assertThat(onSwing(() -> frame.getSize())).isEqualTo(new Dimension(801, 603));
        assertThat(new WindowMemory().theme()).contains(Theme.LIGHT);
    }

    @Test
    void aDashboardThatIsReplacedCanBeCollected() throws Exception {
        open(Incidents.write(folder, 300), 1);
        WeakReference<Object> first = new WeakReference<>(page.dashboard());
        // Twice, as Swing may remember a part of the last page.
        for (int round = 0; round < 2; round++) {
            chooseFromMenu("Refresh");
            awaitNextPage();
        }

        await(() -> {
            System.gc();
            return first.get() == null;
        });
    }

    @Test
    void closingStopsAQueryThatWouldNeverEnd() throws Exception {
        start(
                Source.ofFile(
                        Files.writeString(
                                folder.resolve("endless.yaml"),
                                "data: {t: 'SELECT sum(hash(range)) AS x FROM range(1e15::BIGINT)'}\nplot: [{mark: dot, data: {from: t}, x: x}]")),
                1);
        await(() -> Thread.getAllStackTraces().entrySet().stream()
                .anyMatch(thread -> thread.getKey().getName().equals("smalti-loader")
                        && Stream.of(thread.getValue())
                                .anyMatch(call -> call.getMethodName().equals("define"))));

        close();

        assertThat(closed).isCompleted();
    }

    @Test
    void theSwingThreadMayRunNoQuery() throws Exception {
        open(1);
        try (Engine engine = new Engine(Settings.standard())) {
            assertThatThrownBy(() ->
                            onSwing(() -> engine.query(Query.from(new Relation.Text("SELECT 1")), new WorkHandle())))
                    .hasMessageContaining("a query on the thread AWT");
        }
    }
}

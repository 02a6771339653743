package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.engine.coordinator.Settings;
import smalti.engine.selection.Param;
import smalti.viewer.Samples;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.plot.PlotFrame;

class InspectorWindowTest extends WindowFixture {
    private void openInspector(String specification) throws AWTException {
        open(Samples.write(folder, specification), 1);
        chooseFromMenu("Inspector");
        await(() -> table("requests").isShowing() && table("requests").getRowCount() > 0);
    }

    private JTable table(String name) {
        return (JTable) named(name);
    }

    private List<String> column(String name, int column) {
        return IntStream.range(0, table(name).getRowCount())
                .mapToObj(row -> (String) table(name).getValueAt(row, column))
                .toList();
    }

    private void flip(String text) {
        onSwing(() -> {
            descendants(page.inspector())
                    .filter(part -> part instanceof AbstractButton button && text.equals(button.getText()))
                    .forEach(button -> ((AbstractButton) button).doClick(0));
            return text;
        });
    }

    private void brush(double lo, double hi) {
        IntervalBrush brush = (IntervalBrush) plot("zs").interactors().get(0);
        PlotFrame place = onSwing(() -> plot("zs").frame());
        SwingUtilities.invokeLater(() -> brush.activate(place));
        onSwing(() -> place);
        settle();
        SwingUtilities.invokeLater(() -> brush.set(brush.snap(place, List.of(lo, hi))));
        onSwing(() -> place);
        settle();
    }

    @Test
    void itListsRequestsFromBeforeItWasShownAndHoldsASelectedOneStill() throws AWTException {
        openInspector(Samples.CROSSFILTER.replace("name: ys", "name: <html><b>ys"));
        assertThat(onSwing(() -> column("requests", 0))).contains("map", "zs", "<html><b>ys");
        int row = onSwing(() -> {
            int found = column("requests", 0).indexOf("<html><b>ys");
            table("requests").setRowSelectionInterval(found, found);
            return found;
        });
        assertThat(onSwing(() -> ((JComponent) table("requests")
                                .prepareRenderer(table("requests").getCellRenderer(row, 0), row, 0))
                        .getClientProperty("html")))
                .isNull();
        String sql = onSwing(() -> ((JTextArea) named("sql")).getText());
        assertThat(sql).contains("SELECT", "GROUP BY");

        brush(20, 40);
        assertThat(onSwing(() -> ((JTextArea) named("sql")).getText())).isEqualTo(sql);
        flip("Resume");
        await(() -> column("requests", 1).contains("cube"));
    }

    @Test
    void theSwitchesReachTheCoordinatorAndTheTiles() throws AWTException {
        openInspector(Samples.CROSSFILTER);
        Param<Settings> settings = page.dashboard().coordinator().settings();
        Stream.of("table", "Cache", "Prefetch").forEach(this::flip);
        assertThat(settings.get())
                .isEqualTo(new Settings(
                        Route.TABLE, false, true, false, opening.settings().memory()));
        assertThat(page.dashboard().tiles().isPrefetching()).isFalse();
        Stream.of("Consolidation", "Prefetch").forEach(this::flip);
        assertThat(settings.get())
                .isEqualTo(new Settings(
                        Route.TABLE, false, false, true, opening.settings().memory()));
        assertThat(page.dashboard().tiles().isPrefetching()).isTrue();
    }

    @Test
    void theNextAnswerTakesTheChosenRouteAndItsCubeIsListed() throws AWTException {
        openInspector(Samples.CROSSFILTER);
        flip("Cache");
        double lo = 10;
        for (Route route : List.of(Route.DIRECT, Route.TABLE, Route.CUBE)) {
            flip(route.id());
            List<Report> reports = new CopyOnWriteArrayList<>();
            page.dashboard().onReport(reports::add);
            brush(lo++, 50);
            assertThat(reports.stream()
                            .filter(report -> report.kind() == Report.Kind.ANSWER
                                    && report.client().equals("ys")))
                    .last()
                    .extracting(Report::route)
                    .isEqualTo(route);
            await(() -> column("requests", 1)
                    .get(column("requests", 0).indexOf("ys"))
                    .equals(route.id()));
        }
        await(() ->
                column("holdings", 1).contains("cube") && column("holdings", 0).contains("ys"));
    }
}

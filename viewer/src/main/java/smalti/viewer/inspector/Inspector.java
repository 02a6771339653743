package smalti.viewer.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import smalti.engine.coordinator.Holding;
import smalti.engine.coordinator.Report;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.inspector.Listing.Column;
import smalti.viewer.widget.Widgets;

/**
 * Lists a dashboard's requests, cubes and tables, and holds its switches. It records from when it is made, and reads
 * the record at intervals while it is on screen, so a flood of reports costs no more drawing than a trickle. Owned by
 * the Swing thread.
 */
public final class Inspector extends JPanel {
    private static final int REFRESH_MILLIS = 100;
    private static final int MOST_LETTERS_IN_A_CELL = 300;

    private final Dashboard dashboard;
    private final History history = new History();
    private final Switches switches;
    private final LatencyPlot latency;
    private final Listing<Report> requests;
    private final Listing<Holding> holdings;
    private final Details details = new Details();
    private final JLabel requestCount = Widgets.label("", Widgets.MUTED + "; font: -1");
    private final JLabel heldBytes = Widgets.label("", Widgets.MUTED + "; font: -1");
    private final JButton resume;
    private long plotted = -1;

    public Inspector(Dashboard dashboard) {
        super(new GridBagLayout());
        this.dashboard = dashboard;
        this.switches = new Switches(dashboard.coordinator().settings(), dashboard.tiles());
        this.latency = new LatencyPlot(dashboard::theme);
        this.requests = new Listing<>("requests", requestColumns(dashboard));
        this.holdings = new Listing<>("holdings", holdingColumns(dashboard));
        this.resume = Widgets.smallButton("Resume", requests.table()::clearSelection);
        resume.setToolTipText("The list holds still while a request is selected");
        resume.setVisible(false);
        holdings.table().setRowSelectionAllowed(false);
        holdings.table().setFocusable(false);
        Widgets.styled(this, Widgets.PAPER + "; border: 0,10,12,14");

        stack(Widgets.label("Inspector", "font: +3 $semibold.font"), 13, 0);
        stack(switches, 10, 0);
        stack(latency, 10, 0);
        stack(caption("Requests", requestCount, Optional.of(resume)), 8, 0);
        stack(Listing.framed(requests.table()), 2, 5);
        stack(details, 6, 3);
        stack(caption("Cubes and tables", heldBytes, Optional.empty()), 8, 0);
        stack(Listing.framed(holdings.table()), 2, 2.6);

        dashboard.onReport(history::add);
        requests.table().getSelectionModel().addListSelectionListener(event -> followSelection());
        Widgets.whileShowing(this, REFRESH_MILLIS, this::refresh);
    }

    private void refresh() {
        switches.refresh();
        History.Snapshot now = history.snapshot();
        if (now.total() != plotted) {
            plotted = now.total();
            latency.setReports(now.newestFirst());
            int kept = now.newestFirst().size();
            requestCount.setText((kept < now.total() ? "the last " + Figures.count(kept) + " of " : "")
                    + Figures.count(now.total()));
        }
        if (requests.selected().isEmpty()) {
            requests.setRows(now.newestFirst());
            details.showLatest(latestWithReason(now.newestFirst()));
        }
        List<Holding> held = dashboard.coordinator().holdings();
        holdings.setRows(held);
        heldBytes.setText(
                held.isEmpty()
                        ? "none"
                        : Wording.bytes(held.stream().mapToLong(Holding::bytes).sum()));
    }

    private void followSelection() {
        Optional<Report> selected = requests.selected();
        resume.setVisible(selected.isPresent());
        selected.ifPresentOrElse(details::showSelected, () -> requests.table().scrollRectToVisible(new Rectangle()));
    }

    /** Among the answers to the latest change. */
    private static Optional<Report> latestWithReason(List<Report> newestFirst) {
        return newestFirst.stream()
                .takeWhile(report -> report.generation() == newestFirst.get(0).generation())
                .filter(report -> report.reason().isPresent())
                .findFirst();
    }

    private static List<Column<Report>> requestColumns(Dashboard dashboard) {
        return List.of(
                Column.words("Plot", 88, Report::client),
                Column.colored("Route", 84, Wording::work, report -> RouteColors.of(report.route(), dashboard.theme())),
                Column.figures("Rows", 78, report -> Figures.count(report.rows())),
                Column.figures("ms", 48, report -> Wording.millis(report.millis())),
                Column.words(
                        "SQL",
                        110,
                        report -> report.sql()
                                .map(sql -> sql.substring(0, Math.min(sql.length(), MOST_LETTERS_IN_A_CELL)))
                                .orElse("")));
    }

    private static List<Column<Holding>> holdingColumns(Dashboard dashboard) {
        return List.of(
                Column.words("For plot", 200, Holding::client),
                Column.colored(
                        "Kind",
                        100,
                        held -> held.route().id(),
                        held -> RouteColors.of(held.route(), dashboard.theme())),
                Column.figures("Size", 100, held -> Wording.bytes(held.bytes())));
    }

    private static JComponent caption(String title, JLabel note, Optional<JButton> action) {
        JPanel caption = Widgets.clear(new BorderLayout(UIScale.scale(8), 0));
        caption.add(Widgets.label(title, "font: $semibold.font"), BorderLayout.WEST);
        caption.add(note, BorderLayout.CENTER);
        action.ifPresent(button -> caption.add(button, BorderLayout.EAST));
        caption.setPreferredSize(UIScale.scale(new Dimension(1, 22)));
        return caption;
    }

    /** Parts with a share divide the spare height between them, whatever they hold. */
    private void stack(JComponent part, int gapAbove, double share) {
        Dimension size = new Dimension(1, share > 0 ? 1 : part.getPreferredSize().height);
        part.setPreferredSize(size);
        part.setMinimumSize(size);
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = 0;
        cell.weightx = 1;
        cell.weighty = share;
        cell.fill = GridBagConstraints.BOTH;
        cell.insets = new Insets(UIScale.scale(gapAbove), 0, 0, 0);
        add(part, cell);
    }
}

package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.jspecify.annotations.Nullable;
import smalti.engine.coordinator.Activity;
import smalti.engine.coordinator.Report;
import smalti.tiles.pyramid.Preparer;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.RowCounter;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.widget.Widgets;

/** Shows what is under the pointer, the work in hand, the rows selected, and the last update's time and route. */
final class StatusBar extends JPanel {
    private static final int REFRESH_MILLIS = 40;

    /** Work that ends sooner is not worth a flicker. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    private final Dashboard dashboard;
    private final JLabel reading = part("reading", "");
    private final JLabel activity = part("activity", Widgets.MUTED);
    private final JLabel rows = part("rows", "");
    private final JLabel update = part("update", Widgets.MUTED);
    private final JProgressBar progress = new JProgressBar(0, 1000);
    private final JButton cancel;

    /** The slowest answer to the newest change. Written on the threads that answer. */
    private volatile @Nullable Report slowest;

    private long idleAtNanos = System.nanoTime();

    StatusBar(
            Dashboard dashboard,
            String renderer,
            Supplier<String> underPointer,
            Runnable onCancel,
            ExportProgress export) {
        super(new BorderLayout());
        this.dashboard = dashboard;
        this.cancel = Widgets.smallButton("Cancel", onCancel);
        Widgets.styled(this, "border: 0,16,0,2");
        setPreferredSize(UIScale.scale(new Dimension(1, 30)));
        progress.setPreferredSize(UIScale.scale(new Dimension(80, 4)));
        update.setToolTipText("From the last change until its slowest view had its data. Drawn by " + renderer + ".");

        JPanel right = Widgets.clear(new GridBagLayout());
        GridBagConstraints spaced = new GridBagConstraints();
        spaced.insets = UIScale.scale(new Insets(0, 0, 0, 16));
        Stream.of(export, activity, progress, cancel, rows, update).forEach(part -> right.add(part, spaced));
        add(reading, BorderLayout.CENTER);
        add(right, BorderLayout.EAST);

        dashboard.onReport(this::note);
        Widgets.whileShowing(this, REFRESH_MILLIS, () -> {
            reading.setText(underPointer.get());
            rows.setText(dashboard.rowCounter().map(StatusBar::describe).orElse(""));
            update.setText(Optional.ofNullable(slowest).map(StatusBar::describe).orElse(""));
            showActivity();
        });
    }

    private synchronized void note(Report report) {
        Report before = slowest;
        if (report.kind() == Report.Kind.ANSWER
                && (before == null
                        || report.generation() > before.generation()
                        || (report.generation() == before.generation() && report.millis() > before.millis()))) {
            slowest = report;
        }
    }

    private void showActivity() {
        Activity now = dashboard.coordinator().activity();
        Preparer preparer = dashboard.tiles().preparer();
        Optional<Preparer.Status> preparing = preparer.status();
        boolean isUpdating = now.waitingClients() > 0 || dashboard.tiles().isWaiting();
        if (now.isIdle() && !isUpdating && preparing.isEmpty()) {
            idleAtNanos = System.nanoTime();
        }
        boolean isBusy = System.nanoTime() - idleAtNanos > QUIET_NANOS;
        boolean isLoading = dashboard.plots().stream()
                .flatMap(plot -> plot.marks().stream())
                .anyMatch(mark ->
                        mark.status() instanceof MarkStatus.Loading || mark.status() instanceof MarkStatus.Partial);
        String doing = preparing
                .map(status -> "Building " + status.description())
                .orElse(isUpdating ? "Updating" : "Preparing the brush");
        activity.setText(!isBusy ? preparer.failure().orElse("") : isLoading ? "Loading" : doing);
        activity.setVisible(!activity.getText().isEmpty());
        progress.setVisible(isBusy);
        cancel.setVisible(isBusy && isLoading);
        Widgets.showProgress(
                progress,
                isBusy ? preparing.map(Preparer.Status::progress).orElseGet(dashboard.coordinator()::progress) : 0);
    }

    private static String describe(RowCounter counter) {
        OptionalLong selected = counter.selected();
        OptionalLong total = counter.total();
        return selected.isEmpty() || total.isEmpty()
                ? ""
                : Figures.count(selected.getAsLong()) + " of " + Figures.rows(total.getAsLong());
    }

    private static String describe(Report report) {
        return Figures.to(report.millis(), report.millis() < 10 ? 0.1 : 1) + " ms · "
                + report.route().id();
    }

    private static JLabel part(String name, String style) {
        JLabel label = Widgets.label("", style);
        label.setName(name);
        return label;
    }
}

package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import smalti.engine.db.WorkHandle;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Export;
import smalti.viewer.widget.Widgets;

/** The status bar's news of an export, and the button that cancels it. Owned by the Swing thread. */
final class ExportProgress extends JPanel {
    private static final int NEWS_MILLIS = 8_000;

    private final JLabel news = Widgets.label("", "");
    private final JProgressBar bar = new JProgressBar(0, 1000);
    private final Timer fade = new Timer(NEWS_MILLIS, event -> setVisible(false));
    private final JButton cancel;
    private WorkHandle handle = new WorkHandle();
    private boolean isRunning;

    ExportProgress() {
        super(new FlowLayout(FlowLayout.LEFT, UIScale.scale(8), 0));
        this.cancel = Widgets.smallButton("Cancel", () -> handle.cancel());
        news.setName("export");
        bar.setPreferredSize(UIScale.scale(new Dimension(80, 4)));
        fade.setRepeats(false);
        add(news);
        add(bar);
        add(cancel);
        setVisible(false);
        Widgets.whileShowing(bar, 100, () -> Widgets.showProgress(bar, handle.progress()));
    }

    boolean isRunning() {
        return isRunning;
    }

    /** Returns the work, to be run on another thread. It throws what the export throws, unless it was cancelled. */
    Runnable begin(Export export, Path file) {
        WorkHandle own = new WorkHandle();
        handle = own;
        fade.stop();
        tell("Exporting to " + file.getFileName(), true);
        return () -> {
            String outcome = "The export failed";
            try {
                outcome = "Wrote " + Figures.rows(export.writeTo(file, own)) + " to " + file.getFileName();
            } catch (CancellationException cancelled) {
                outcome = "The export was cancelled";
            } finally {
                finish(outcome);
            }
        };
    }

    private void finish(String outcome) {
        SwingUtilities.invokeLater(() -> {
            tell(outcome, false);
            fade.restart();
        });
    }

    private void tell(String text, boolean runs) {
        isRunning = runs;
        news.setText(text);
        bar.setVisible(runs);
        cancel.setVisible(runs);
        setVisible(true);
    }
}

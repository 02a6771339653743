package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.KeyStroke;
import smalti.engine.db.WorkHandle;
import smalti.viewer.widget.Widgets;

/** Shown while a source is opened: what is happening, how far it has come, and a way out. */
final class LoadingPage extends JPanel {
    private volatile String stage = "Opening";

    LoadingPage(String title, WorkHandle handle, Runnable cancel) {
        super(new GridBagLayout());
        Widgets.styled(this, Widgets.PAPER);
        JLabel stageLabel = Widgets.label(" ", Widgets.MUTED);
        JProgressBar bar = new JProgressBar(0, 1000);
        bar.setPreferredSize(UIScale.scale(new Dimension(340, 5)));

        GridBagConstraints column = new GridBagConstraints();
        column.gridx = 0;
        column.insets = UIScale.scale(new Insets(8, 0, 8, 0));
        Stream.of(
                        new JLabel(new Logo(UIScale.scale(44))),
                        Widgets.label(title, "font: +5 $semibold.font"),
                        stageLabel,
                        bar,
                        Widgets.button("Cancel", cancel))
                .forEach(part -> add(part, column));
        registerKeyboardAction(event -> cancel.run(), KeyStroke.getKeyStroke("ESCAPE"), WHEN_IN_FOCUSED_WINDOW);

        Widgets.whileShowing(this, 80, () -> {
            stageLabel.setText(stage + "…");
            Widgets.showProgress(bar, handle.progress());
        });
    }

    /** May be called on any thread. */
    void announce(String next) {
        stage = next.substring(0, 1).toUpperCase(Locale.ROOT) + next.substring(1);
    }
}

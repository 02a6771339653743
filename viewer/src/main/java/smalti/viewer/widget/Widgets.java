package smalti.viewer.widget;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.LayoutManager;
import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;

/** Makes Swing components in Smalti's style. Styles are FlatLaf's, so they follow the theme and the display scale. */
public final class Widgets {
    public static final String MUTED = "foreground: $Smalti.muted";
    public static final String PAPER = "background: $Smalti.paper";

    private Widgets() {}

    public static <T extends JComponent> T styled(T component, String style) {
        component.putClientProperty(FlatClientProperties.STYLE, style);
        return component;
    }

    /** A label whose text stays text, even if it looks like HTML. */
    public static JLabel label(String text, String style) {
        JLabel label = styled(new JLabel(), style);
        label.putClientProperty("html.disable", true);
        label.setText(text);
        return label;
    }

    /** Text that wraps. */
    public static JTextArea paragraph(String text, String style) {
        JTextArea area = styled(new JTextArea(), "margin: 0,0,0,0; " + style);
        // A caret that follows the text would scroll the page to it.
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        return area;
    }

    public static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** For a bar or a caption. It never has the focus, with which it would take the space bar from panning. */
    public static JButton smallButton(String text, Runnable action) {
        JButton button = styled(button(text, action), "font: -1; margin: 0,8,0,8; minimumWidth: 0; minimumHeight: 0");
        button.setFocusable(false);
        return button;
    }

    public static JToggleButton toggle(String text) {
        return styled(
                new JToggleButton(text),
                "selectedBackground: $Component.accentColor; selectedForeground: $Smalti.paper");
    }

    /** A panel that shows what is behind it. */
    public static JPanel clear(LayoutManager layout) {
        JPanel panel = new JPanel(layout);
        panel.setOpaque(false);
        return panel;
    }

    /** Runs an action at intervals for as long as the component is on screen. */
    public static void whileShowing(JComponent component, int millis, Runnable action) {
        Timer timer = new Timer(millis, event -> action.run());
        timer.setInitialDelay(0);
        component.addHierarchyListener(event -> {
            if (component.isShowing()) {
                timer.start();
            } else {
                timer.stop();
            }
        });
    }

    /** {@code progress} runs from 0 to 1, and is NaN where it is unknown. */
    public static void showProgress(JProgressBar bar, double progress) {
        bar.setIndeterminate(Double.isNaN(progress));
        bar.setValue((int) Math.round(progress * bar.getMaximum()));
    }

    /** Has a key, named as {@link KeyStroke} reads it, run an action while the component has the focus. */
    public static void bind(JComponent component, String key, Runnable action) {
        KeyStroke stroke = KeyStroke.getKeyStroke(key);
        component.getInputMap().put(stroke, key);
        component.getActionMap().put(key, new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                action.run();
            }
        });
    }

    /** Runs an action whenever the text changes. */
    public static void onEdit(JTextComponent text, Runnable action) {
        text.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                // Only the colours have changed.
            }
        });
    }
}

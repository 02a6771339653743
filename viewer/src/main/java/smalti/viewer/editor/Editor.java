package smalti.viewer.editor;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextScrollPane;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.Place;
import smalti.viewer.widget.Widgets;

/** A specification's text with its colours, and a line that says how it stands. Owned by the Swing thread. */
public final class Editor extends JPanel {
    /** How long typing must pause before the text is applied. */
    private static final int PAUSE_MILLIS = 400;

    private final RSyntaxTextArea text = new RSyntaxTextArea();
    private final RTextScrollPane scrolling = new RTextScrollPane(text);
    private final JLabel name = Widgets.label(" ", "font: $semibold.font");
    private final JTextArea status = Widgets.paragraph("", "border: 8,10,8,10");
    private final Timer pause;
    private String source = "";

    /** {@code apply} is given the text whenever typing pauses. */
    public Editor(Consumer<String> apply, Runnable save, Runnable revert) {
        super(new BorderLayout());
        this.pause = new Timer(PAUSE_MILLIS, event -> apply.accept(text()));
        pause.setRepeats(false);
        text.setName("specification");
        ((RSyntaxDocument) text.getDocument()).setSyntaxStyle(new SpecTokens());
        text.setTabsEmulated(true);
        text.setTabSize(2);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        status.setName("verdict");
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        Widgets.onEdit(text, pause::restart);
        // With the focus here, this key saves the text and not the picture.
        Widgets.bind(text, (SystemInfo.isMacOS ? "meta" : "control") + " S", save);
        JPanel buttons = Widgets.clear(new FlowLayout(FlowLayout.RIGHT, 6, 0));
        buttons.add(Widgets.smallButton("Revert", revert));
        buttons.add(Widgets.smallButton("Save", save));
        JPanel heading = Widgets.styled(new JPanel(new BorderLayout()), "border: 8,10,8,4");
        heading.add(name, BorderLayout.CENTER);
        heading.add(buttons, BorderLayout.EAST);
        add(heading, BorderLayout.NORTH);
        add(scrolling, BorderLayout.CENTER);
        add(status, BorderLayout.SOUTH);
    }

    public String text() {
        return text.getText();
    }

    /** Puts in another text, which is not applied. {@code from} is what places in it call their source. */
    public void show(Location from, String content) {
        boolean isAnother = !source.equals(from.text());
        int caret = isAnother ? 0 : Math.min(content.length(), text.getCaretPosition());
        source = from.text();

        if (!content.equals(text())) {
            text.setText(content);
            text.setCaretPosition(caret);
        }
        if (isAnother) {
            text.discardAllEdits();
        }
        pause.stop();
    }

    public void setTitle(String title) {
        name.setText(title);
    }

    public void focus() {
        text.requestFocusInWindow();
    }

    /** Says that the text is what the window shows. */
    public void showApplied(List<String> warnings) {
        say(
                warnings.isEmpty()
                        ? "Edits apply as you type."
                        : String.join("\n", warnings.subList(0, Math.min(4, warnings.size()))),
                !warnings.isEmpty());
    }

    /** Says what is wrong, and marks its place if that is in the text. */
    public void showFailure(Throwable failure) {
        say(SmaltiException.describe(failure), true);
        Place.of(failure)
                .filter(place -> place.source().equals(source) && place.line() > 0)
                .ifPresent(this::mark);
    }

    public void say(String message, boolean isWarning) {
        text.removeAllLineHighlights();
        text.getHighlighter().removeAllHighlights();
        Widgets.styled(status, "border: 8,10,8,10; " + (isWarning ? "foreground: $Smalti.warning" : Widgets.MUTED));
        status.setText(message.replace(source + ":", "Line ")
                .replaceAll("(?m)^(Line \\d+):\\d+", "$1")
                .replaceAll("(?m)^Line  ", ""));
    }

    public void setTheme(Theme theme) {
        try (InputStream colors =
                RSyntaxTextArea.class.getResourceAsStream("themes/" + (theme.isDark() ? "dark" : "idea") + ".xml")) {
            org.fife.ui.rsyntaxtextarea.Theme.load(colors, new Font(Font.MONOSPACED, Font.PLAIN, UIScale.scale(12)))
                    .apply(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Map.of(
                        TokenTypes.IDENTIFIER,
                        theme.ink(),
                        TokenTypes.RESERVED_WORD,
                        theme.accent(),
                        TokenTypes.VARIABLE,
                        theme.warning())
                .forEach((kind, color) -> text.getSyntaxScheme().setStyle(kind, new Style(color)));
        text.setBackground(theme.paper());
        text.setCurrentLineHighlightColor(theme.chrome());
        scrolling.getGutter().setBackground(theme.paper());
        scrolling.getGutter().setBorderColor(theme.rule());
    }

    private void mark(Place place) {
        try {
            int line = Math.min(place.line(), text.getLineCount()) - 1;
            int end = text.getLineEndOffset(line);
            int start = Math.min(end, text.getLineStartOffset(line) + Math.max(0, place.column() - 1));
            Matcher word = Pattern.compile("[^,:}\\]\\n]+").matcher(text.getText(start, end - start));
            text.addLineHighlight(line, Theme.faded(Color.RED, 0.16));
            text.getHighlighter()
                    .addHighlight(
                            start,
                            word.lookingAt() ? start + word.end() : end,
                            new SquiggleUnderlineHighlightPainter(Color.RED));
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

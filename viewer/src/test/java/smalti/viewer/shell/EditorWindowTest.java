package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Dashboard;

@Timeout(40)
class EditorWindowTest extends WindowFixture {
    private RSyntaxTextArea openEditor() {
        chooseFromMenu("Specification");
        return (RSyntaxTextArea) onSwing(() -> named("specification"));
    }

    private Dashboard shown() {
        return ((DashboardPage) content(frame)).dashboard();
    }

    private String verdict() {
        return ((JTextArea) named("verdict")).getText();
    }

    /** Selects a word, and types one key over it. */
    private void typeOver(RSyntaxTextArea text, String word, int key) {
        onSwing(() -> {
            text.requestFocus();
            text.select(text.getText().indexOf(word), text.getText().indexOf(word) + word.length());
            return text;
        });
        await(text::isFocusOwner);
        hand.robot.keyPress(key);
        hand.robot.keyRelease(key);
    }

    @Test
    void anEditAppliesAtOnceKeepsTheBrushAndReachesTheFileOnlyWhenSaved() throws AWTException, IOException {
        open(1);
        drag(onScreen("zs", 20, 100), onScreen("zs", 40, 100));
        RSyntaxTextArea text = openEditor();
        assertThat(onSwing(() -> text.getText())).isEqualTo(Samples.CROSSFILTER);
        typeOver(text, "Test", KeyEvent.VK_L);
        await(() -> frame.getTitle().startsWith("l "));
        assertThat(onSwing(() -> shown().describeBrushes())).hasSize(1);
        assertThat(onSwing(text::isFocusOwner)).isTrue();
        assertThat(folder.resolve("spec.yaml")).hasContent(Samples.CROSSFILTER);
        onSwing(() -> descendants(frame)
                .filter(part ->
                        part instanceof JButton button && button.getText().equals("Save"))
                .findFirst()
                .map(button -> {
                    ((JButton) button).doClick(0);
                    return button;
                }));
        await(() -> descendants(frame)
                .anyMatch(part -> part instanceof JLabel label && "spec.yaml".equals(label.getText())));
        assertThat(Files.readString(folder.resolve("spec.yaml"))).isEqualTo(Samples.CROSSFILTER.replace("Test", "l"));
    }

    @Test
    void aFileThatChangesReloadsAndAMistakeInItIsMarkedWhileThePlotsStay() throws AWTException, IOException {
        open(1);
        Files.writeString(folder.resolve("spec.yaml"), Samples.CROSSFILTER.replace("Test", "Other"));
        await(() -> frame.getTitle().startsWith("Other"));
        String wrong = Samples.CROSSFILTER.replace("viridis", "virdis");
        Files.writeString(folder.resolve("spec.yaml"), wrong);
        await(() -> descendants(frame).anyMatch(part -> "verdict".equals(part.getName()))
                && verdict().contains("did you mean"));
        RSyntaxTextArea text = (RSyntaxTextArea) named("specification");
        assertThat(onSwing(this::verdict)).startsWith("Line 11: unknown colour scheme");
        assertThat(onSwing(() -> text.getHighlighter().getHighlights()))
                .singleElement()
                .satisfies(mark -> assertThat(wrong.substring(mark.getStartOffset(), mark.getEndOffset()))
                        .isEqualTo("virdis"));
        assertThat(onSwing(() -> shown().spec().title())).isEqualTo("Other");
    }

    @Test
    void aChangeOnDiskDoesNotReplaceEditsThatAreNotSaved() throws AWTException, IOException {
        open(1);
        RSyntaxTextArea text = openEditor();
        typeOver(text, "Test", KeyEvent.VK_X);
        await(() -> frame.getTitle().startsWith("x "));
        Files.writeString(folder.resolve("spec.yaml"), Samples.CROSSFILTER.replace("Test", "Other"));
        await(() -> verdict().contains("changed on disk"));
        assertThat(onSwing(() -> text.getText())).contains("title: x");
        onSwing(() -> descendants(frame)
                .filter(part ->
                        part instanceof JButton button && button.getText().equals("Revert"))
                .findFirst()
                .map(button -> {
                    ((JButton) button).doClick(0);
                    return button;
                }));
        await(() -> frame.getTitle().startsWith("Other"));
    }
}

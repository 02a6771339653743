package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import smalti.viewer.Incidents;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Source;
import smalti.viewer.plot.PlotFrame;

class KeyboardWindowTest extends WindowFixture {
    private void type(String label, String text) {
        await(() -> dialog().stream()
                .flatMap(WindowFixture::descendants)
                .filter(part -> ("select " + label).equals(part.getName()))
                .findFirst()
                .map(field -> {
                    ((JTextField) field).setText(text);
                    return true;
                })
                .orElse(false));
    }

    @Test
    void aBrushAndAPickAreTypedAndAMistakeIsExplained() throws AWTException, IOException {
        open(
                Source.ofFile(Incidents.write(folder, 300))
                        .arranged("G(T(hist, hour), T(bar, group), T(hist, latitude))"),
                1);
        SwingUtilities.invokeLater(() -> chooseNow("Select by Typing…"));
        type("hour", "5.5");
        answer("OK");
        assertThat(answer("OK")).isEqualTo("hour: expected two ends");

        type("hour", "5.5 to 11.5");
        type("group", "theft; traffic");
        answer("OK");

        long expected = Incidents.calls(300).stream()
                .filter(call ->
                        call.hour() >= 6 && call.hour() <= 11 && !call.group().equals("assault"))
                .count();
        await(() -> Samples.total(plot("latitude")) == expected);
    }

    private static void send(Component target, int kind, int modifiers, int key, char typed) {
        KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .redispatchEvent(target, new KeyEvent(target, kind, 0, modifiers, key, typed));
    }

    /** Presses a key, and names the menu that is open afterwards. */
    private String press(int key) {
        return onSwing(() -> {
            send(frame.getRootPane(), KeyEvent.KEY_PRESSED, 0, key, KeyEvent.CHAR_UNDEFINED);
            return Stream.of(frame.getJMenuBar().getComponents())
                    .filter(part -> part instanceof JMenu menu && menu.isPopupMenuVisible())
                    .map(menu -> ((JMenu) menu).getText())
                    .collect(Collectors.joining());
        });
    }

    @Test
    void arrowsAndEscapeWorkAnOpenMenuThoughTheyAreItsShortcuts() throws AWTException {
        open(1);
        drag(onScreen("map", 20, 20), onScreen("map", 60, 60));
        SwingUtilities.invokeLater(() -> frame.getJMenuBar().getMenu(0).doClick(0));

        assertThat(press(KeyEvent.VK_RIGHT)).isEqualTo("Selection");
        assertThat(press(KeyEvent.VK_RIGHT)).isEqualTo("Go");
        assertThat(press(KeyEvent.VK_DOWN)).isEqualTo("Go");
        assertThat(press(KeyEvent.VK_LEFT)).isEqualTo("Selection");
        assertThat(press(KeyEvent.VK_ESCAPE)).isEmpty();
        assertThat(onSwing(() -> page.dashboard().describeBrushes())).hasSize(1);
    }

    @Test
    void signsActWhicheverKeysTypeThem() throws AWTException {
        open(1);
        for (char sign : "+=-]][".toCharArray()) {
            SwingUtilities.invokeLater(() -> send(page.canvas(), KeyEvent.KEY_TYPED, 0, KeyEvent.VK_UNDEFINED, sign));
        }

        assertThat(onSwing(() -> plot("map").look().gain())).isCloseTo(Math.sqrt(2), within(1e-9));
        PlotFrame zoomed = onSwing(() -> plot("map").frame());
        assertThat(zoomed.x().toPixel(75) - zoomed.x().toPixel(25))
                .isCloseTo(zoomed.inner().getWidth(), within(1e-6));
    }

    private void pressInCanvas(int modifiers, int... keys) {
        for (int key : keys) {
            sendToCanvas(KeyEvent.KEY_PRESSED, modifiers, key);
        }
    }

    private void sendToCanvas(int kind, int modifiers, int key) {
        onSwing(() -> {
            send(page.canvas(), kind, modifiers, key, KeyEvent.CHAR_UNDEFINED);
            return key;
        });
        settle();
    }

    private List<Point> crosshairs() {
        return onSwing(() -> descendants(frame)
                .filter(Crosshair.class::isInstance)
                .map(cross -> {
                    Point centre = cross.getLocationOnScreen();
                    centre.translate(cross.getWidth() / 2, cross.getHeight() / 2);
                    return centre;
                })
                .toList());
    }

    @Test
    void keysDrawTheBrushThatTheMouseDrawsAndThenGiveTheArrowsBack() throws AWTException {
        open(2);
        pressInCanvas(0, KeyEvent.VK_K);
        Point from = crosshairs().get(0);
        pressInCanvas(0, KeyEvent.VK_TAB);
        assertThat(crosshairs()).hasSize(1).doesNotContain(from);
        pressInCanvas(KeyEvent.SHIFT_DOWN_MASK, KeyEvent.VK_TAB, KeyEvent.VK_RIGHT, KeyEvent.VK_RIGHT, KeyEvent.VK_UP);
        pressInCanvas(KeyEvent.SHIFT_DOWN_MASK | KeyEvent.ALT_DOWN_MASK, KeyEvent.VK_UP);
        sendToCanvas(KeyEvent.KEY_RELEASED, 0, KeyEvent.VK_SHIFT);
        Point to = new Point(from.x + 40, from.y - 21);
        assertThat(crosshairs()).containsExactly(to);

        pressInCanvas(0, KeyEvent.VK_RIGHT, KeyEvent.VK_RIGHT);
        List<String> byKeys = onSwing(() -> page.dashboard().describeBrushes());
        assertThat(byKeys).hasSize(1);
        pressInCanvas(0, KeyEvent.VK_ENTER);
        assertThat(onSwing(() -> page.dashboard().describeBrushes())).isEmpty();
        drag(from, to);
        assertThat(onSwing(() -> page.dashboard().describeBrushes())).isEqualTo(byKeys);
        assertThat(onSwing(() -> plot("map").navigator().isHome())).isTrue();

        pressInCanvas(0, KeyEvent.VK_K, KeyEvent.VK_RIGHT);
        assertThat(crosshairs()).isEmpty();
        assertThat(onSwing(() -> plot("map").navigator().isHome())).isFalse();
    }
}

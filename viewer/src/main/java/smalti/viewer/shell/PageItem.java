package smalti.viewer.shell;

import java.awt.event.KeyEvent;
import java.util.Set;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/** A menu item whose shortcut gives way to the keys that work its menu, while that is open. */
final class PageItem extends JMenuItem {
    private static final Set<Integer> MENU_KEYS =
            Set.of(KeyEvent.VK_LEFT, KeyEvent.VK_RIGHT, KeyEvent.VK_UP, KeyEvent.VK_DOWN, KeyEvent.VK_ESCAPE);

    PageItem(String name) {
        super(name);
    }

    @Override
    protected boolean processKeyBinding(KeyStroke stroke, KeyEvent event, int condition, boolean isPressed) {
        return !(isShowing() && MENU_KEYS.contains(event.getKeyCode()))
                && super.processKeyBinding(stroke, event, condition, isPressed);
    }
}

package smalti.viewer.shell;

import java.awt.GraphicsDevice;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Look;

/** The menu bar and its shortcuts. */
final class Menus {
    private final Shell shell;
    private final JMenuBar bar = new JMenuBar();
    private final List<JMenuItem> needDashboard = new ArrayList<>();
    private final JCheckBoxMenuItem totals = new JCheckBoxMenuItem("Totals Behind Histograms");
    private final JCheckBoxMenuItem dark = new JCheckBoxMenuItem("Dark Theme");

    Menus(Shell shell, JFrame frame) {
        this.shell = shell;
        JMenu file = menu("File", KeyEvent.VK_F);
        file.add(item(new JMenuItem("Open…"), shortcut(KeyEvent.VK_O), shell::openFile));
        file.add(forDashboard(item(new JMenuItem("Save Picture…"), shortcut(KeyEvent.VK_S), shell::savePicture)));
        file.addSeparator();
        file.add(forDashboard(item(new JMenuItem("Close Dashboard"), shortcut(KeyEvent.VK_W), shell::showHome)));
        file.add(item(new JMenuItem("Quit"), shortcut(KeyEvent.VK_Q), shell::quit));

        menu("Selection", KeyEvent.VK_S)
                .add(forDashboard(item(
                        new JMenuItem("Clear Brushes"),
                        KeyStroke.getKeyStroke("ESCAPE"),
                        () -> shell.page().ifPresent(DashboardPage::clearBrushes))));

        JMenu view = menu("View", KeyEvent.VK_V);
        Supplier<Optional<Dashboard>> dashboard = () -> shell.page().map(DashboardPage::dashboard);
        PlotMenus.colors(dashboard, Dashboard::plots).forEach(colors -> view.add(forDashboard(colors)));
        view.add(forDashboard(
                item(totals, shortcut(KeyEvent.VK_T), () -> dashboard.get().ifPresent(this::applyTotals))));
        view.addSeparator();
        view.add(item(
                dark, shortcut(KeyEvent.VK_D), () -> shell.setTheme(dark.isSelected() ? Theme.DARK : Theme.LIGHT)));
        view.add(item(new JMenuItem("Full Screen"), KeyStroke.getKeyStroke("F11"), () -> toggleFullScreen(frame)));

        menu("Help", KeyEvent.VK_H)
                .add(item(new JMenuItem("Mouse and Keys"), KeyStroke.getKeyStroke("F1"), () -> Dialogs.help(frame)));
    }

    JMenuBar bar() {
        return bar;
    }

    /** Called when the window shows another page. */
    void update() {
        needDashboard.forEach(item -> item.setEnabled(shell.page().isPresent()));
        totals.setSelected(true);
        dark.setSelected(shell.theme().isDark());
    }

    private void applyTotals(Dashboard dashboard) {
        dashboard.restyle(dashboard.plots(), look -> new Look(look.theme(), look.color(), totals.isSelected()));
    }

    private static void toggleFullScreen(JFrame frame) {
        GraphicsDevice screen = frame.getGraphicsConfiguration().getDevice();
        screen.setFullScreenWindow(frame.equals(screen.getFullScreenWindow()) ? null : frame);
    }

    private JMenu menu(String name, int mnemonic) {
        JMenu menu = new JMenu(name);
        menu.setMnemonic(mnemonic);
        return bar.add(menu);
    }

    private JMenuItem forDashboard(JMenuItem item) {
        needDashboard.add(item);
        return item;
    }

    private static JMenuItem item(JMenuItem item, KeyStroke key, Runnable action) {
        item.setAccelerator(key);
        item.addActionListener(event -> action.run());
        return item;
    }

    private static KeyStroke shortcut(int key) {
        return KeyStroke.getKeyStroke(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx());
    }
}

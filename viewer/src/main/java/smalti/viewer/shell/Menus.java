package smalti.viewer.shell;

import java.awt.GraphicsDevice;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Look;
import smalti.viewer.workbench.Workbench;

/** The menu bar and its shortcuts. */
final class Menus {
    private static final double SMALL_STEP = 0.1;
    private static final double GAIN_STEP = Math.sqrt(2);

    private final Shell shell;
    private final Opener opener;
    private final JFrame frame;
    /** Plain keys are shortcuts, except while they are typed into a text or a list. */
    private final JMenuBar bar = new JMenuBar() {
        @Override
        protected boolean processKeyBinding(KeyStroke stroke, KeyEvent event, int condition, boolean isPressed) {
            boolean isTyping = event.getComponent() instanceof JTextComponent
                    || "choices".equals(event.getComponent().getName());
            boolean isPlain = !event.isControlDown()
                    && !event.isMetaDown()
                    && (event.getKeyCode() < KeyEvent.VK_F1 || event.getKeyCode() > KeyEvent.VK_F12);
            return !(isTyping && isPlain) && super.processKeyBinding(stroke, event, condition, isPressed);
        }
    };

    /** Each brings an item into line with the window's state. */
    private final List<Runnable> refreshers = new ArrayList<>();

    Menus(Shell shell, Opener opener, JFrame frame) {
        this.opener = opener;
        this.shell = shell;
        this.frame = frame;
        fillFile(menu("File", KeyEvent.VK_F));
        fillPanes(menu("Panes", KeyEvent.VK_P));
        fillSelection(menu("Selection", KeyEvent.VK_S));
        fillGo(menu("Go", KeyEvent.VK_G));
        fillView(menu("View", KeyEvent.VK_V));
        fillRecording(menu("Recording", KeyEvent.VK_R));
        add(menu("Help", KeyEvent.VK_H), new JMenuItem("Mouse and Keys"), key("F1"), () -> Dialogs.help(frame));
    }

    JMenuBar bar() {
        return bar;
    }

    /** Called when the window shows another page. */
    void update() {
        refreshers.forEach(Runnable::run);
    }

    private void fillFile(JMenu file) {
        add(file, new JMenuItem("Open…"), shortcut(KeyEvent.VK_O), shell::openFile);
        add(
                file,
                new JMenuItem("Open Address…"),
                shortcut(KeyEvent.VK_L),
                () -> Dialogs.askAddress(frame).ifPresent(shell::open));
        file.add(SourceMenus.recent(shell));
        file.addSeparator();
        forPage(file, "Refresh", key("F5"), page -> opener.reopen(how -> how));
        forPage(file, "Reading Options…", shortcut(KeyEvent.VK_R), page -> opener.askReadingOptions());
        file.addSeparator();
        Predicate<Dashboard> hasPanes = dashboard -> dashboard.panes().isPresent();
        enableIf(
                forPage(
                        file,
                        "Save Workspace",
                        shifted(KeyEvent.VK_S),
                        page -> shell.workspaceFiles().save(page.dashboard(), false)),
                hasPanes);
        enableIf(
                forPage(
                        file,
                        "Save Workspace As…",
                        shifted(KeyEvent.VK_A),
                        page -> shell.workspaceFiles().save(page.dashboard(), true)),
                hasPanes);
        enableIf(
                forPage(
                        file,
                        "Export for Mosaic…",
                        shifted(KeyEvent.VK_E),
                        page -> shell.workspaceFiles().exportForMosaic(page.dashboard())),
                hasPanes);
        forPage(file, "Save Picture…", shortcut(KeyEvent.VK_S), shell.errands()::savePicture);
        enableIf(
                forPage(file, "Export Selected Rows…", shortcut(KeyEvent.VK_E), shell.errands()::exportRows),
                dashboard ->
                        !dashboard.exports().distinctAmong(dashboard.plots()).isEmpty());
        file.addSeparator();
        forPage(file, "Close Dashboard", shortcut(KeyEvent.VK_W), page -> shell.closeDashboard());
        add(file, new JMenuItem("Quit"), shortcut(KeyEvent.VK_Q), shell::quit);
    }

    /** Its items are disabled only while it is open, since their keys must act as soon as they apply. */
    private void fillPanes(JMenu panes) {
        Workbench workbench = shell.workbench();
        Map<JMenuItem, BooleanSupplier> applies = Map.of(
                forPage(panes, "Undo", shortcut(KeyEvent.VK_Z), page -> workbench.undo()), workbench::canUndo,
                forPage(panes, "Redo", shifted(KeyEvent.VK_Z), page -> workbench.redo()), workbench::canRedo,
                forPage(panes, "Merge Selected", shortcut(KeyEvent.VK_M), page -> workbench.merge()),
                        workbench::canMerge);
        refreshers.add(() -> applies.forEach(
                (item, can) -> item.setEnabled(item.isEnabled() && (!panes.isSelected() || can.getAsBoolean()))));
        List<String> faces = List.of("Chart", "Columns", "Options");
        faces.forEach(face -> forPage(
                panes,
                face + " of Selected",
                shortcut(KeyEvent.VK_1 + faces.indexOf(face)),
                page -> workbench.turnSelected(Workbench.Face.valueOf(face.toUpperCase(Locale.ROOT)))));
        forPage(panes, "Start from One Pane", shortcut(KeyEvent.VK_N), page -> workbench.clearPanes());
        panes.addSeparator();
        toggle(
                panes,
                "Outline",
                shortcut(KeyEvent.VK_B),
                page -> workbench.outline().isVisible(),
                page -> shell.toggleOutline());
        refreshers.add(() -> panes.setVisible(
                shell.page().flatMap(page -> page.dashboard().panes()).isPresent()));
    }

    private void fillSelection(JMenu selection) {
        for (Tool tool : Tool.values()) {
            JMenuItem item = toggle(
                    selection,
                    "Drag to " + tool.title(),
                    key(tool.key()),
                    page -> tool.isChosen(page.pointer()),
                    page -> tool.choose(page.pointer()));
            if (tool == Tool.LASSO) {
                enableIf(item, dashboard -> Tool.offeredBy(dashboard).contains(tool));
            }
        }
        selection.addSeparator();
        toggle(
                selection,
                "Point with Keys",
                key("K"),
                page -> page.keyPointer().isOn(),
                page -> page.keyPointer().toggle());
        enableIf(
                forPage(
                        selection,
                        "Select by Typing…",
                        shortcut(KeyEvent.VK_K),
                        page -> SelectDialog.show(frame, page.dashboard())),
                SelectDialog::suits);
        forPage(selection, "Clear Brushes", key("ESCAPE"), page -> {
            page.pointer().dropGesture();
            page.dashboard().clearBrushes();
        });
    }

    private void fillGo(JMenu go) {
        forPage(
                go,
                "Go To…",
                shortcut(KeyEvent.VK_G),
                page -> page.steering().target().ifPresent(plot -> GoToDialog.show(frame, page.steering(), plot)));
        enableIf(
                forPage(go, "Find Object…", shortcut(KeyEvent.VK_F), shell.errands()::findObject),
                dashboard -> dashboard.plots().stream()
                        .anyMatch(plot -> PageErrands.pickOf(plot).isPresent()));
        forPage(go, "Reset View", key("HOME"), page -> page.steering().reset());
        go.addSeparator();
        alsoOn(forPage(go, "Zoom In", typed('+'), page -> page.steering().zoom(2)), typed('='));
        forPage(go, "Zoom Out", typed('-'), page -> page.steering().zoom(0.5));
        go.addSeparator();
        forPage(go, "Left", key("LEFT"), page -> page.steering().step(-SMALL_STEP, 0));
        forPage(go, "Right", key("RIGHT"), page -> page.steering().step(SMALL_STEP, 0));
        forPage(go, "Up", key("UP"), page -> page.steering().step(0, -SMALL_STEP));
        forPage(go, "Down", key("DOWN"), page -> page.steering().step(0, SMALL_STEP));
        forPage(go, "A Page Left", key("PAGE_UP"), page -> page.steering().step(-1, 0));
        forPage(go, "A Page Right", key("PAGE_DOWN"), page -> page.steering().step(1, 0));
    }

    private void fillView(JMenu view) {
        PlotMenus.colors(() -> shell.page().map(DashboardPage::dashboard), Dashboard::plots)
                .forEach(colors -> needsPage(view.add(colors)));
        forPage(view, "More Gain", typed(']'), page -> restyle(page, look -> look.withGain(look.gain() * GAIN_STEP)));
        forPage(view, "Less Gain", typed('['), page -> restyle(page, look -> look.withGain(look.gain() / GAIN_STEP)));
        forPage(view, "Usual Gain", typed('0'), page -> restyle(page, look -> look.withGain(1)));
        toggle(
                view,
                "Totals Behind Histograms",
                shortcut(KeyEvent.VK_T),
                page -> page.dashboard().plots().stream()
                        .allMatch(plot -> plot.look().showsTotals()),
                page -> restyle(page, look -> look.withTotals(!look.showsTotals())));
        enableIf(
                view.add(SourceMenus.sky(shell, opener)),
                dashboard -> SourceMenus.skyOf(dashboard).isPresent());
        view.addSeparator();
        enableIf(
                forPage(view, "Notes…", key("F2"), page -> opener.showNotes(page.dashboard())),
                dashboard -> !dashboard.notes().isEmpty());
        toggle(
                view,
                "Specification",
                shortcut(KeyEvent.VK_U),
                page -> shell.editing().isOpen(),
                page -> shell.toggleEditor());
        toggle(
                view,
                "Inspector",
                shortcut(KeyEvent.VK_I),
                page -> page.inspector().isVisible(),
                page -> shell.toggleInspector());
        JMenuItem dark = add(
                view,
                new JCheckBoxMenuItem("Dark Theme"),
                shortcut(KeyEvent.VK_D),
                () -> shell.setTheme(shell.theme().isDark() ? Theme.LIGHT : Theme.DARK));
        refreshers.add(() -> dark.setSelected(shell.theme().isDark()));
        add(view, new JMenuItem("Full Screen"), key("F11"), this::toggleFullScreen);
    }

    private void fillRecording(JMenu recording) {
        Supplier<List<RecordingSwitch>> offered = () -> shell.page()
                .map(page -> RecordingSwitch.offeredBy(page.dashboard()))
                .orElse(List.of());
        for (RecordingSwitch option : RecordingSwitch.values()) {
            JMenuItem item = toggle(
                    recording,
                    option.description(),
                    option.key(),
                    page -> option.isOn(page.dashboard()),
                    page -> option.flip(page.dashboard()));
            refreshers.add(() -> item.setEnabled(offered.get().contains(option)));
        }
        refreshers.add(() -> recording.setVisible(!offered.get().isEmpty()));
    }

    private static void restyle(DashboardPage page, UnaryOperator<Look> change) {
        page.dashboard().restyle(page.dashboard().plots(), change);
    }

    private void toggleFullScreen() {
        GraphicsDevice screen = frame.getGraphicsConfiguration().getDevice();
        screen.setFullScreenWindow(frame.equals(screen.getFullScreenWindow()) ? null : frame);
    }

    private JMenu menu(String name, int mnemonic) {
        JMenu menu = new JMenu(name);
        menu.setMnemonic(mnemonic);
        menu.addItemListener(event -> update());
        return bar.add(menu);
    }

    private JMenuItem toggle(
            JMenu menu, String name, KeyStroke key, Predicate<DashboardPage> isOn, Consumer<DashboardPage> action) {
        JMenuItem item = needsPage(
                add(menu, new JCheckBoxMenuItem(name), key, () -> shell.page().ifPresent(action)));
        refreshers.add(() -> item.setSelected(shell.page().filter(isOn).isPresent()));
        return item;
    }

    private JMenuItem forPage(JMenu menu, String name, KeyStroke key, Consumer<DashboardPage> action) {
        return needsPage(add(menu, new PageItem(name), key, () -> shell.page().ifPresent(action)));
    }

    private JMenuItem needsPage(JMenuItem item) {
        refreshers.add(() -> item.setEnabled(shell.page().isPresent()));
        return item;
    }

    private void enableIf(JMenuItem item, Predicate<Dashboard> applies) {
        refreshers.add(() -> item.setEnabled(
                shell.page().map(DashboardPage::dashboard).filter(applies).isPresent()));
    }

    private void alsoOn(JMenuItem item, KeyStroke key) {
        frame.getRootPane()
                .registerKeyboardAction(
                        event -> {
                            if (!(frame.getFocusOwner() instanceof JTextComponent)) {
                                item.doClick(0);
                            }
                        },
                        key,
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    private static JMenuItem add(JMenu menu, JMenuItem item, KeyStroke key, Runnable action) {
        item.setAccelerator(key);
        item.addActionListener(event -> action.run());
        return menu.add(item);
    }

    private static KeyStroke key(String name) {
        return KeyStroke.getKeyStroke(name);
    }

    /** A sign lies on another key in each keyboard layout, so it is known by what is typed. */
    private static KeyStroke typed(char sign) {
        return KeyStroke.getKeyStroke(sign);
    }

    private static KeyStroke shortcut(int key) {
        return KeyStroke.getKeyStroke(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx());
    }

    private static KeyStroke shifted(int key) {
        return KeyStroke.getKeyStroke(key, shortcut(key).getModifiers() | InputEvent.SHIFT_DOWN_MASK);
    }
}

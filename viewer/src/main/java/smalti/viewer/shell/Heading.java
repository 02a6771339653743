package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.UIManager;
import smalti.engine.rows.Remarks;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.widget.Widgets;

/** The strip above the plots: the title, the brushes' ranges or the file's notes, and the tools. */
final class Heading extends JPanel {
    private final JPanel tools = Widgets.clear(new FlowLayout(FlowLayout.RIGHT, 6, 0));

    /** Each brings a part into line with the state that it shows, however that was changed. */
    private final List<Runnable> refreshers = new ArrayList<>();

    Heading(Dashboard dashboard, Steering steering, Pointer pointer, Runnable showNotes) {
        super(new BorderLayout(UIScale.scale(16), 0));
        Widgets.styled(this, Widgets.PAPER + "; border: 10,16,0,12");
        // In a panel of their own, the words are cut off where the tools begin.
        JPanel words = Widgets.clear(new BorderLayout(UIScale.scale(16), 0));
        words.add(Widgets.label(dashboard.spec().title(), "font: +3 $semibold.font"), BorderLayout.WEST);
        words.add(detail(dashboard), BorderLayout.CENTER);
        add(words, BorderLayout.CENTER);
        add(tools, BorderLayout.EAST);

        if (!dashboard.notes().isEmpty()) {
            JButton notes = Widgets.styled(
                    new JButton(Remarks.counted(dashboard.notes().size(), "note") + "…"),
                    "foreground: $Smalti.warning");
            notes.setName("notes");
            addTool(notes, "How the data and the specification were read", showNotes);
        }
        for (RecordingSwitch option : RecordingSwitch.offeredBy(dashboard)) {
            toggle(option.shortName(), option.tip(), () -> option.isOn(dashboard), () -> option.flip(dashboard));
        }
        List<Tool> offered = Tool.offeredBy(dashboard);
        for (Tool tool : offered) {
            toggle(tool.title(), tool.tip(), () -> tool.isChosen(pointer), () -> tool.choose(pointer));
        }
        if (Tool.selectsIn(dashboard)) {
            button("Clear brushes", "Esc", () -> !dashboard.describeBrushes().isEmpty(), dashboard::clearBrushes);
        }
        button(
                "Reset view",
                "Home",
                () -> !dashboard.plots().stream()
                        .allMatch(plot -> plot.navigator().isHome()),
                steering::reset);
        Widgets.whileShowing(this, 40, () -> refreshers.forEach(Runnable::run));
    }

    private JLabel detail(Dashboard dashboard) {
        String notes = String.join(Figures.SEPARATOR, dashboard.notes());
        String resting = notes.isEmpty() ? dashboard.spec().description().replaceAll("\\s+", " ") : notes;
        JLabel detail = Widgets.label(" ", Widgets.MUTED);
        refreshers.add(() -> {
            String brushes = String.join(Figures.SEPARATOR, dashboard.describeBrushes());
            detail.setText(brushes.isEmpty() ? resting : brushes);
            detail.setForeground(
                    UIManager.getColor(brushes.isEmpty() && !notes.isEmpty() ? "Smalti.warning" : "Smalti.muted"));
            // A leading space keeps a text that starts with <html> from being taken for markup.
            detail.setToolTipText(detail.getText().isEmpty() ? null : " " + detail.getText());
        });
        return detail;
    }

    private void toggle(String text, String tip, BooleanSupplier isOn, Runnable action) {
        JToggleButton toggle = Widgets.toggle(text);
        addTool(toggle, tip, action);
        refreshers.add(() -> toggle.setSelected(isOn.getAsBoolean()));
    }

    private void button(String text, String tip, BooleanSupplier isEnabled, Runnable action) {
        JButton button = new JButton(text);
        addTool(button, tip, action);
        refreshers.add(() -> button.setEnabled(isEnabled.getAsBoolean()));
    }

    /** The menus reach every tool by keyboard, and a focused button would take the space bar. */
    private void addTool(AbstractButton tool, String tip, Runnable action) {
        tool.setToolTipText(tip);
        tool.setFocusable(false);
        tool.addActionListener(event -> action.run());
        tools.add(tool);
    }
}

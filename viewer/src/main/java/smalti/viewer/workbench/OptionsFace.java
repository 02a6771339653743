package smalti.viewer.workbench;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.ItemEvent;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import smalti.viewer.chart.ChartType;
import smalti.viewer.chart.ChartTypes;
import smalti.viewer.pane.Pane;
import smalti.viewer.widget.Widgets;

/** The settings of a pane's chart. */
final class OptionsFace extends JScrollPane {
    OptionsFace(Workbench workbench, Pane pane) {
        JPanel form = Widgets.styled(new JPanel(new GridBagLayout()), Widgets.PAPER);
        List<ChartType.Option> options =
                ChartTypes.find(pane.type()).map(ChartType::options).orElse(List.of());
        GridBagConstraints cell = new GridBagConstraints();
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = UIScale.scale(new Insets(2, 6, 2, 6));
        for (ChartType.Option option : options) {
            JComboBox<String> choices =
                    Widgets.styled(new JComboBox<>(option.choices().toArray(String[]::new)), "font: -2");
            choices.setName(option.key() + " " + pane.name());
            // Otherwise each arrow key would choose, and not only Enter.
            choices.putClientProperty("JComboBox.isTableCellEditor", true);
            choices.setSelectedItem(
                    pane.options().getOrDefault(option.key(), option.choices().get(0)));
            choices.addItemListener(event -> {
                if (event.getStateChange() == ItemEvent.SELECTED) {
                    workbench.setOption(pane, option.key(), (String) event.getItem());
                }
            });
            cell.gridx = 0;
            form.add(Widgets.label(option.label(), "font: -2"), cell);
            cell.gridx = 1;
            form.add(choices, cell);
        }
        if (options.isEmpty()) {
            form.add(Widgets.label("This chart has no options.", Widgets.MUTED + "; font: -2"));
        }
        setViewportView(form);
        setBorder(BorderFactory.createEmptyBorder());
        getVerticalScrollBar().setUnitIncrement(UIScale.scale(12));
    }
}

package smalti.viewer.workbench;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.JButton;
import javax.swing.JPanel;
import smalti.viewer.pane.Pane;
import smalti.viewer.widget.Widgets;

/** A pane's columns, and what can be done with those that are selected. */
final class ColumnsFace extends JPanel {
    ColumnsFace(Workbench workbench, Pane pane) {
        super(new BorderLayout());
        Widgets.styled(this, Widgets.PAPER);
        ColumnList list = new ColumnList(workbench, Optional.of(pane));
        list.setName("columns of " + pane.name());
        list.list(workbench.charts().columns(pane.columns()));
        JPanel actions = Widgets.clear(new FlowLayout(FlowLayout.LEFT, 4, 4));
        BiConsumer<List<String>, BiConsumer<Pane, List<String>>> offer = (words, action) -> {
            JButton button = Widgets.smallButton(words.get(0), () -> action.accept(pane, list.chosen()));
            button.setName(words.get(0).toLowerCase(Locale.ROOT) + " " + pane.name());
            button.setToolTipText(words.get(1));
            button.setFocusable(true);
            button.setEnabled(false);
            list.addListSelectionListener(event -> button.setEnabled(!list.isSelectionEmpty()));
            actions.add(button);
        };
        offer.accept(
                List.of("Split", "Move the selected columns into a new pane within this one's room"), workbench::split);
        offer.accept(
                List.of("Subdivide", "Move the selected columns into a new pane beside this one"),
                workbench::subdivide);
        offer.accept(List.of("Remove", "Take the selected columns out of this pane"), workbench::remove);
        add(list.scrolling(), BorderLayout.CENTER);
        add(actions, BorderLayout.NORTH);
    }
}

package smalti.viewer.workbench;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import org.apache.commons.lang3.StringUtils;
import smalti.viewer.chart.ChartType;
import smalti.viewer.chart.ChartTypes;
import smalti.viewer.pane.Pane;
import smalti.viewer.widget.Widgets;

/** The strip above a pane: its chart type, its columns, its three faces, and the way to close it. A click selects the pane. */
final class PaneHeading extends JPanel {
    /** In a narrower pane the faces have only their signs. */
    private static final int ROOMY = 330;

    private final Workbench workbench;
    private final Pane pane;
    private final Map<Workbench.Face, JToggleButton> tabs = new EnumMap<>(Workbench.Face.class);

    PaneHeading(Workbench workbench, Pane pane, String title) {
        super(new BorderLayout(UIScale.scale(4), 0));
        this.workbench = workbench;
        this.pane = pane;
        setName("heading " + pane.name());
        JButton type = flat(new JButton(pane.type() + " ▾"), "type", "Choose the chart");
        type.addActionListener(event -> types().show(type, 0, type.getHeight()));
        JPanel tools = Widgets.clear(new FlowLayout(FlowLayout.RIGHT, 0, 0));
        for (Workbench.Face face : Workbench.Face.values()) {
            JToggleButton tab = flat(new JToggleButton(), face.name().toLowerCase(Locale.ROOT), nameOf(face));
            tab.addActionListener(event -> workbench.turn(pane, face));
            tabs.put(face, tab);
            tools.add(tab);
        }
        JButton close = flat(new JButton("×"), "close", "Close this pane");
        close.addActionListener(event -> workbench.close(pane));
        tools.add(close);
        add(type, BorderLayout.WEST);
        add(Widgets.label(title, "font: -2 $semibold.font"), BorderLayout.CENTER);
        add(tools, BorderLayout.EAST);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                Set<String> next = new LinkedHashSet<>(
                        event.isShiftDown()
                                        || event.isControlDown()
                                        || workbench.selected().equals(Set.of(pane.name()))
                                ? workbench.selected()
                                : Set.of());
                if (!next.remove(pane.name())) {
                    next.add(pane.name());
                }
                workbench.select(next);
            }
        });
    }

    /** To be called once it has its size. */
    void mark(boolean isMarked) {
        Widgets.styled(
                this,
                isMarked
                        ? "background: mix($Component.accentColor,$Panel.background,35%)"
                        : "background: $Panel.background");
        tabs.forEach((face, tab) -> {
            tab.setVisible(getWidth() >= UIScale.scale(ROOMY) / 2 || workbench.faceOf(pane) != Workbench.Face.CHART);
            tab.setSelected(workbench.faceOf(pane) == face);
            tab.setText(getWidth() >= UIScale.scale(ROOMY) ? nameOf(face) : face.sign);
        });
    }

    private JPopupMenu types() {
        JPopupMenu menu = new JPopupMenu();
        for (ChartType type : ChartTypes.all()) {
            JMenuItem item =
                    menu.add(new JRadioButtonMenuItem(type.name(), type.name().equals(pane.type())));
            item.setEnabled(!workbench.charts().taken(type, pane.columns()).isEmpty());
            item.setToolTipText("Takes " + type.needs());
            item.addActionListener(event -> workbench.setType(pane, type.name()));
        }
        menu.addSeparator();
        menu.add("Suggest one").addActionListener(event -> workbench.setType(pane, Pane.AUTO));
        menu.addSeparator();
        tabs.keySet().forEach(face -> menu.add(nameOf(face)).addActionListener(event -> workbench.turn(pane, face)));
        return menu;
    }

    private static String nameOf(Workbench.Face face) {
        return StringUtils.capitalize(face.name().toLowerCase(Locale.ROOT));
    }

    private <T extends AbstractButton> T flat(T button, String name, String tip) {
        button.setName(name + " " + pane.name());
        button.setToolTipText(tip);
        button.setFocusable(false);
        return Widgets.styled(
                button, "buttonType: toolBarButton; font: -3; margin: 1,5,1,5; foreground: $Smalti.muted");
    }
}

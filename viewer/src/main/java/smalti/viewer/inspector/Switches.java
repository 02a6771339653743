package smalti.viewer.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import smalti.engine.coordinator.Route;
import smalti.engine.coordinator.Settings;
import smalti.engine.selection.Param;
import smalti.tiles.pyramid.TileScheduler;
import smalti.viewer.widget.Widgets;

/** Turns a dashboard's optimisations on and off while it runs. Owned by the Swing thread. */
final class Switches extends JPanel {
    private final Param<Settings> settings;
    private final TileScheduler tiles;
    private final Map<Route, JToggleButton> routes = new EnumMap<>(Route.class);
    private final JCheckBox cache = new JCheckBox("Cache");
    private final JCheckBox consolidation = new JCheckBox("Consolidation");
    private final JCheckBox prefetch = new JCheckBox("Prefetch");

    Switches(Param<Settings> settings, TileScheduler tiles) {
        super(new GridLayout(2, 1, 0, UIScale.scale(4)));
        this.settings = settings;
        this.tiles = tiles;
        setOpaque(false);

        JPanel fastest = row();
        fastest.add(Widgets.label("Fastest route", "border: 0,0,0,6"));
        for (Route route : List.of(Route.CUBE, Route.TABLE, Route.DIRECT)) {
            JToggleButton button = Widgets.toggle(route.id());
            routes.put(route, button);
            offer(fastest, button, "Take no faster route than this. All give the same answers", () -> apply(route));
        }
        JPanel others = row();
        Runnable apply = () -> apply(settings.get().fastest());
        offer(others, cache, "Reuse query results and stored pre-aggregated tables", apply);
        offer(others, consolidation, "Run queries that differ only in their aggregates as one", apply);
        offer(others, prefetch, "Read tiles and results before they are needed", apply);
        refresh();
    }

    /** Shows the settings in force, however they were changed. */
    void refresh() {
        Settings now = settings.get();
        routes.forEach((route, button) -> button.setSelected(route == now.fastest()));
        cache.setSelected(now.cachesResults());
        consolidation.setSelected(now.consolidates());
        prefetch.setSelected(now.prefetches() && tiles.isPrefetching());
    }

    private void apply(Route fastest) {
        settings.change(now -> new Settings(
                fastest, cache.isSelected(), consolidation.isSelected(), prefetch.isSelected(), now.memory()));
        tiles.setPrefetching(prefetch.isSelected());
        refresh();
    }

    private JPanel row() {
        JPanel row =
                Widgets.styled(Widgets.clear(new FlowLayout(FlowLayout.LEFT, UIScale.scale(6), 0)), "border: 0,-6,0,0");
        add(row);
        return row;
    }

    private static void offer(JPanel row, AbstractButton button, String tip, Runnable action) {
        button.setToolTipText(tip);
        // Tab reaches it, but after a click the space bar must still pan.
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> action.run());
        row.add(button);
    }
}

package smalti.viewer.shell;

import java.util.List;
import java.util.Optional;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import org.apache.commons.lang3.StringUtils;
import smalti.engine.table.Location;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.geo.Globe;
import smalti.viewer.geo.Projection;
import smalti.viewer.geo.SkyChoice;
import smalti.viewer.geo.SkyFrame;

/** The menus whose items open a source anew: the recent ones, and the ways of showing the sky. */
final class SourceMenus {
    private SourceMenus() {}

    static JMenu recent(Shell shell) {
        JMenu menu = new JMenu("Open Recent");
        menu.addItemListener(event -> {
            if (menu.isSelected()) {
                menu.removeAll();
                List<Location> recent = RecentFiles.list();
                // The leading number also keeps a name that starts with <html> from being taken for markup.
                for (Location source : recent) {
                    menu.add((menu.getItemCount() + 1) + "  " + StringUtils.abbreviateMiddle(source.text(), "…", 80))
                            .addActionListener(click -> shell.open(source));
                }
                if (!recent.isEmpty()) {
                    menu.addSeparator();
                }
                JMenuItem clear = menu.add("Clear List");
                clear.setEnabled(!recent.isEmpty());
                clear.addActionListener(click -> RecentFiles.clear());
            }
        });
        return menu;
    }

    static JMenu sky(Shell shell, Opener opener) {
        JMenu menu = new JMenu("Sky Map");
        menu.addItemListener(event -> shell.page()
                .flatMap(page -> skyOf(page.dashboard()))
                .filter(unused -> menu.isSelected())
                .ifPresent(globe -> {
                    menu.removeAll();
                    for (Projection projection : Projection.values()) {
                        menu.add(new JRadioButtonMenuItem(projection.title(), projection == globe.projection()))
                                .addActionListener(click -> opener.reopen(how -> how.again(
                                        how.reading(),
                                        new SkyChoice(
                                                Optional.of(projection),
                                                how.maps().frame()))));
                    }
                    menu.addSeparator();
                    for (SkyFrame frame : SkyFrame.values()) {
                        menu.add(new JRadioButtonMenuItem(
                                        StringUtils.capitalize(frame.id()),
                                        frame == globe.sky().orElseThrow().shown()))
                                .addActionListener(click -> opener.reopen(how -> how.again(
                                        how.reading(), new SkyChoice(how.maps().projection(), Optional.of(frame)))));
                    }
                }));
        return menu;
    }

    /** Its first map of the sky. */
    static Optional<Globe> skyOf(Dashboard dashboard) {
        return dashboard.plots().stream()
                .flatMap(plot -> plot.globe().stream())
                .filter(globe -> globe.sky().isPresent())
                .findFirst();
    }
}

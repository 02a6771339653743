package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.Icon;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.plot.ColorRule;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.ColorSpec;

/** The menus that restyle plots: for all of them in the menu bar, and for one under the right button. */
final class PlotMenus {
    private static final int SCHEMES_PER_COLUMN = 13;

    private PlotMenus() {}

    static JPopupMenu popup(Dashboard dashboard, Steering steering, Plot plot) {
        JPopupMenu popup = new JPopupMenu();
        JMenuItem clear = popup.add("Clear Brush");
        clear.setEnabled(
                plot.interactors().stream().anyMatch(brush -> brush.describe().isPresent()));
        clear.addActionListener(event -> plot.interactors().forEach(Interactor::clear));
        JMenuItem reset = popup.add("Reset View");
        reset.setEnabled(!plot.navigator().isHome());
        reset.addActionListener(event -> steering.steer(plot.navigator()::reset));
        if (hasRamp(plot)) {
            colors(() -> Optional.of(dashboard), all -> List.of(plot)).forEach(popup::add);
        }
        return popup;
    }

    /** Menus of colour scales and schemes for the {@code chosen} plots of whichever dashboard is open. */
    static List<JMenu> colors(Supplier<Optional<Dashboard>> open, Function<Dashboard, List<Plot>> chosen) {
        JMenu scales = filledWhenOpened("Colour Scale", open, (menu, dashboard) -> {
            for (ColorScaleType type : ColorScaleType.values()) {
                menu.add(choice(nameOf(type), dashboard, chosen.apply(dashboard), color -> color.withScale(type)));
            }
        });
        JMenu schemes = filledWhenOpened("Colour Scheme", open, (menu, dashboard) -> {
            menu.getPopupMenu().setLayout(new GridLayout(SCHEMES_PER_COLUMN, 0));
            ColorScheme.names().stream()
                    .sorted()
                    .flatMap(name -> ColorScheme.named(name).stream())
                    .filter(scheme -> !scheme.isCategorical())
                    .forEach(scheme -> menu.add(choice(
                                    scheme.name(),
                                    dashboard,
                                    chosen.apply(dashboard),
                                    color -> color.withScheme(scheme)))
                            .setIcon(new Swatch(scheme)));
        });
        return List.of(scales, schemes);
    }

    private static boolean hasRamp(Plot plot) {
        return plot.colors().isPresent()
                || plot.scales()
                        .color()
                        .filter(ColorRule.Ramp.class::isInstance)
                        .isPresent();
    }

    private static JMenuItem choice(
            String name, Dashboard dashboard, List<Plot> plots, UnaryOperator<ColorSpec> change) {
        List<ColorSpec> present = plots.stream()
                .filter(PlotMenus::hasRamp)
                .map(plot -> plot.look().color())
                .toList();
        JMenuItem item = new JRadioButtonMenuItem(name);
        item.setEnabled(!present.isEmpty());
        item.setSelected(!present.isEmpty()
                && present.stream().allMatch(color -> change.apply(color).equals(color)));
        item.addActionListener(event -> dashboard.restyle(
                plots.stream().filter(PlotMenus::hasRamp).toList(),
                look -> look.withColor(change.apply(look.color()))));
        return item;
    }

    private static JMenu filledWhenOpened(
            String name, Supplier<Optional<Dashboard>> open, BiConsumer<JMenu, Dashboard> fill) {
        JMenu menu = new JMenu(name);
        menu.addItemListener(event -> {
            if (menu.isSelected()) {
                menu.removeAll();
                open.get().ifPresent(dashboard -> fill.accept(menu, dashboard));
            }
        });
        return menu;
    }

    private static String nameOf(ColorScaleType type) {
        return switch (type) {
            case LINEAR -> "Linear";
            case SQRT -> "Square Root";
            case LOG -> "Log";
            case SYMLOG -> "Symmetric Log";
            case ASINH -> "Asinh";
            case DIVERGING -> "Diverging";
            case EQUALIZED -> "Histogram-Equalised";
        };
    }

    private record Swatch(ColorScheme scheme) implements Icon {
        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            for (int column = 0; column < getIconWidth(); column++) {
                graphics.setColor(new Color(scheme.argb((column + 0.5) / getIconWidth())));
                graphics.fillRect(x + column, y, 1, getIconHeight());
            }
        }

        @Override
        public int getIconWidth() {
            return UIScale.scale(48);
        }

        @Override
        public int getIconHeight() {
            return UIScale.scale(10);
        }
    }
}

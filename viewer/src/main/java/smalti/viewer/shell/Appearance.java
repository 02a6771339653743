package smalti.viewer.shell;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import smalti.viewer.paint.Theme;

/** Dresses Swing in a {@link Theme}. Its colours become the defaults {@code Smalti.paper} and so on, for styles. */
final class Appearance {
    private Appearance() {}

    static void install(Theme theme, Optional<Double> scale) {
        scale.ifPresent(factor -> System.setProperty(FlatSystemProperties.UI_SCALE, factor.toString()));
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        FlatInterFont.installLazy();
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
        FlatLaf.setPreferredSemiboldFontFamily(FlatInterFont.FAMILY_SEMIBOLD);
        change(theme);
    }

    static void change(Theme theme) {
        Map<String, String> defaults = new HashMap<>();
        Map.of(
                        "@background", theme.chrome(),
                        "@foreground", theme.ink(),
                        "@accentColor", theme.accent(),
                        "MenuBar.background", theme.chrome(),
                        "MenuBar.borderColor", theme.rule(),
                        "Smalti.paper", theme.paper(),
                        "Smalti.muted", theme.muted(),
                        "Smalti.rule", theme.rule(),
                        "Smalti.warning", theme.warning())
                .forEach((key, color) -> defaults.put(key, "#%06x".formatted(color.getRGB() & 0xffffff)));
        defaults.put("Button.arc", "8");
        defaults.put("Component.arc", "8");
        FlatLaf.setGlobalExtraDefaults(defaults);
        FlatLaf.setup(theme.isDark() ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }
}

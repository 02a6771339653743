package smalti.viewer.inspector;

import java.awt.Color;
import smalti.engine.coordinator.Route;
import smalti.viewer.paint.Theme;

/** A colour for each route, strong enough for text in either theme. */
final class RouteColors {
    private RouteColors() {}

    static Color of(Route route, Theme theme) {
        boolean isDark = theme.isDark();
        return switch (route) {
            case CUBE -> new Color(isDark ? 0x3fd0a4 : 0x00835f);
            case TABLE -> theme.accent();
            case DIRECT -> new Color(isDark ? 0xffa14f : 0xc65400);
            case TILE -> new Color(isDark ? 0xe08ae0 : 0xa23ba8);
            case CACHE -> theme.muted();
        };
    }
}

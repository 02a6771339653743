package smalti.viewer.geo;

import java.util.Locale;
import java.util.Map;

/** The two systems of coordinates on the sky. */
public enum SkyFrame {
    /** The ICRS, from which J2000 differs by under 0.1 arcseconds. */
    EQUATORIAL("RA", "Dec"),
    GALACTIC("l", "b");

    /** As the Hipparcos and Gaia catalogues define it: the galactic pole's RA and Dec, and the l of the equator's node. */
    private static final Rotation TO_GALACTIC = Rotation.centring(new LonLat(192.85948, 27.12825 - 90))
            .then(Rotation.centring(new LonLat(90 - 32.93192, 0)));

    private final String lonName;
    private final String latName;

    SkyFrame(String lonName, String latName) {
        this.lonName = lonName;
        this.latName = latName;
    }

    public static Map<String, SkyFrame> byName() {
        return Map.of("equatorial", EQUATORIAL, "galactic", GALACTIC);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The same place in another frame. */
    public LonLat convert(LonLat place, SkyFrame other) {
        return this == other ? place : rotationTo(other).apply(place);
    }

    String lonName() {
        return lonName;
    }

    String latName() {
        return latName;
    }

    Rotation rotationTo(SkyFrame other) {
        return this == other ? Rotation.NONE : other == GALACTIC ? TO_GALACTIC : TO_GALACTIC.inverse();
    }
}

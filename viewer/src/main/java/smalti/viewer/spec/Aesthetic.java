package smalti.viewer.spec;

import java.util.List;
import java.util.Locale;

/** A scale of a plot besides x and y. */
public enum Aesthetic {
    COLOR,
    OPACITY,
    R,
    SYMBOL,
    FX,
    FY;

    /** As in a specification's keys. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The channels of a mark that go through it. */
    public List<String> channels() {
        return switch (this) {
            case COLOR -> List.of("fill", "stroke");
            case OPACITY -> List.of("opacity", "fillOpacity", "strokeOpacity");
            default -> List.of(id());
        };
    }
}

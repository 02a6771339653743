package smalti.viewer.geo;

import java.util.Optional;

/** How the user wants sky maps shown. What is empty is left to the dashboard. */
public record SkyChoice(Optional<Projection> projection, Optional<SkyFrame> frame) {
    public static final SkyChoice NONE = new SkyChoice(Optional.empty(), Optional.empty());
}

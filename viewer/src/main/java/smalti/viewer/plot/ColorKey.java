package smalti.viewer.plot;

import smalti.glrender.color.ColorMap;

/** What a colour bar explains. {@code isCount} says that only whole numbers occur. */
public record ColorKey(ColorMap colors, String label, boolean isCount) {}

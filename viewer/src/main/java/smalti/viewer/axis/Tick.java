package smalti.viewer.axis;

import java.math.BigDecimal;

/** A labelled value on an axis. The label covers the pixels {@code from..to}, which are near {@code pixel}. */
public record Tick(BigDecimal value, String label, double pixel, double from, double to) {}

package smalti.glrender.layer;

/** A rectangle of one colour, blended with what is beneath unless it is opaque. */
public record FillLayer(PixelRect area, int argb) implements Layer {}

package smalti.glrender.color;

/** A scale and a scheme together: the colour of every value. */
public record ColorMap(ColorScheme scheme, ColorScale scale) {
    /** Opaque for any value, and transparent for no data. */
    public int argb(double value) {
        return scheme.argb(scale.position(value));
    }
}

package smalti.tiles.array;

/** An interval of values, both ends included. */
public record ValueRange(double min, double max) {}

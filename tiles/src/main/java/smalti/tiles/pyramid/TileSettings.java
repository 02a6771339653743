package smalti.tiles.pyramid;

/**
 * How tiles are read.
 *
 * @param isInteractive whether someone is watching, who is given previews while preparations run in the background
 */
public record TileSettings(long cacheBytes, boolean prefetches, boolean isInteractive) {}

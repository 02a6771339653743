package smalti.glrender.layer;

/** One thing to draw, over the layers before it. */
public sealed interface Layer permits FillLayer, RasterLayer, ImageLayer, DotLayer {}

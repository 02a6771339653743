package smalti.glrender.gl;

import java.awt.GraphicsConfiguration;
import java.awt.GraphicsDevice;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.ColorModel;

/** Stands for a screen with a fractional scale, which Java does not offer on X11. */
final class ScaledScreen extends GraphicsConfiguration {
    private final double scale;

    ScaledScreen(double scale) {
        this.scale = scale;
    }

    @Override
    public GraphicsDevice getDevice() {
        return new GraphicsDevice() {
            @Override
            public int getType() {
                return TYPE_RASTER_SCREEN;
            }

            @Override
            public String getIDstring() {
                return "scaled";
            }

            @Override
            public GraphicsConfiguration[] getConfigurations() {
                return new GraphicsConfiguration[] {ScaledScreen.this};
            }

            @Override
            public GraphicsConfiguration getDefaultConfiguration() {
                return ScaledScreen.this;
            }
        };
    }

    @Override
    public ColorModel getColorModel() {
        return ColorModel.getRGBdefault();
    }

    @Override
    public ColorModel getColorModel(int transparency) {
        return getColorModel();
    }

    @Override
    public AffineTransform getDefaultTransform() {
        return AffineTransform.getScaleInstance(scale, scale);
    }

    @Override
    public AffineTransform getNormalizingTransform() {
        return getDefaultTransform();
    }

    @Override
    public Rectangle getBounds() {
        return new Rectangle(1000, 1000);
    }
}

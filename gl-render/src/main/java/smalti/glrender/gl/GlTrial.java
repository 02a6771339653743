package smalti.glrender.gl;

import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.awt.image.BufferedImage;
import java.util.List;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.RasterLayer;
import smalti.glrender.layer.Scene;
import smalti.tiles.grid.Grid;

/** Starts OpenGL and draws one raster with it, so that a broken driver is found before a window depends on it. */
final class GlTrial {
    private GlTrial() {}

    /** The renderer's name. Throws with a short message where OpenGL cannot be used. */
    static String run() {
        requireDisplay();
        requireProfile();
        Grid grid = new Grid(2, 1, new double[] {0, 1});
        ColorScale scale = ColorScale.fit(ColorScaleOptions.of(ColorScaleType.LINEAR), List.of(grid));
        ColorMap colors = new ColorMap(ColorScheme.named("viridis").orElseThrow(), scale);
        Layer layer = new RasterLayer(grid, new Placement(0, 0, 2, 1), new PixelRect(0, 0, 2, 1), colors);
        try (GlRenderer renderer = GlRenderer.create()) {
            BufferedImage image = renderer.render(new Scene(2, 1, 0, List.of(layer)));
            if (image.getRGB(0, 0) != colors.argb(0) || image.getRGB(1, 0) != colors.argb(1)) {
                throw new GLException(renderer.name() + " draws wrong colours");
            }
            return renderer.name();
        }
    }

    private static void requireDisplay() {
        String system = System.getProperty("os.name", "");
        boolean usesX11 = !system.startsWith("Windows") && !system.startsWith("Mac");
        String display = System.getenv("DISPLAY");
        if (usesX11 && (display == null || display.isBlank())) {
            throw new GLException("no display (DISPLAY is not set)");
        }
    }

    private static void requireProfile() {
        try {
            GLProfile.initSingleton();
            JoglChatter.muteAtExit();
            GLProfile.get(GLProfile.GL3);
        } catch (RuntimeException e) {
            throw new GLException("no driver offers OpenGL 3.3 core", e);
        } catch (LinkageError e) {
            throw new GLException("cannot load the OpenGL libraries: " + GlProbe.reason(e), e);
        }
    }
}

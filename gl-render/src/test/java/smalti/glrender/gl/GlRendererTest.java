package smalti.glrender.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static smalti.glrender.Samples.*;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.sampling.FrameCache;
import smalti.tiles.grid.Grid;

class GlRendererTest {
    @Test
    void theNameStatesVersionAndDevice() throws GlUnavailableException {
        try (GlRenderer renderer = GlRenderer.open()) {
            assertThat(renderer.name()).isEqualTo(GlRenderer.describe()).matches("OpenGL \\d\\.\\d \\(.+\\)");
        }
    }

    @Test
    void recolouringAndPanningUploadNothing() throws GlUnavailableException {
        Grid grid = noise(50, 50, 1);
        try (GlRenderer renderer = GlRenderer.open()) {
            for (ColorScaleType type : ColorScaleType.values()) {
                renderer.render(scene(grid, new ColorMap(scheme("magma"), scale(type, grid))));
                renderer.render(scene(50, 50, raster(grid, -7.5, 0, 100, 100)));
            }
            assertThat(renderer.textures().uploads()).isOne();
        }
    }

    @Test
    void aLongBrushKeepsOnlyRecentTextures() throws GlUnavailableException {
        try (GlRenderer renderer = GlRenderer.open()) {
            for (int update = 0; update < 50; update++) {
                renderer.render(scene(10, 10, raster(noise(10, 10, update), 0, 0, 10, 10)));
            }
            assertThat(renderer.textures().bytes()).isEqualTo(FrameCache.IDLE_FRAMES * 800L);
        }
    }

    @Test
    void anotherThreadMayDrawUntilItIsClosed() throws Exception {
        GlRenderer renderer = GlRenderer.open();
        FutureTask<BufferedImage> drawing = new FutureTask<>(() -> renderer.render(scene(1, 1)));
        new Thread(drawing).start();
        assertThat(pixels(drawing.get())).containsExactly(BACKGROUND);
        renderer.close();
        assertThatThrownBy(() -> renderer.render(scene(1, 1))).hasMessageContaining("closed");
    }

    @Test
    void theBareQuadCoversThePictureWithItsTexture() throws GlUnavailableException {
        try (GlRenderer renderer = GlRenderer.open()) {
            int[] pixels = renderer.renderBareQuad(40, 30).getRGB(0, 0, 40, 30, null, 0, 40);
            assertThat(Arrays.stream(pixels).distinct().count()).isEqualTo(1200);
        }
    }
}

package smalti.glrender.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import smalti.glrender.cpu.CpuRenderer;
import smalti.glrender.layer.DotLayer;
import smalti.glrender.layer.ImageLayer;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.Renderer;
import smalti.glrender.layer.Scene;

class BlendedLayersTest {
    private static final PixelRect ALL = new PixelRect(0, 0, 200, 120);

    private static List<BufferedImage> drawnByBoth(Layer layer) throws GlUnavailableException {
        Scene scene = new Scene(ALL.width(), ALL.height(), 0xffffffff, List.of(layer));
        try (Renderer gl = GlRenderer.open();
                Renderer cpu = new CpuRenderer()) {
            // The second frame comes from the picture that was kept.
            gl.render(scene);
            return List.of(gl.render(scene), cpu.render(scene));
        }
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, ALL.width(), ALL.height(), null, 0, ALL.width());
    }

    @Test
    void aDiscCoversItsArea() throws GlUnavailableException {
        DotLayer dots = new DotLayer(1, 0, ALL);
        dots.add(50.3, 60.7, 12, 0xff000000, 0);
        for (BufferedImage image : drawnByBoth(dots)) {
            assertThat(IntStream.of(pixels(image))
                            .mapToDouble(argb -> 1 - (argb & 0xff) / 255.0)
                            .sum())
                    .isCloseTo(Math.PI * 144, within(1.5));
        }
    }

    @Test
    void manyDotsWithOutlinesLookTheSameOnBothAlsoAcrossTheClipsEdge() throws GlUnavailableException {
        Random random = new Random(1);
        DotLayer dots = new DotLayer(400, 1.5, new PixelRect(10, 20, 150, 80));
        for (int dot = 0; dot < 400; dot++) {
            dots.add(
                    random.nextDouble(-10, 210),
                    random.nextDouble(-10, 130),
                    random.nextDouble(0.2, 9),
                    random.nextInt(),
                    random.nextInt());
        }
        List<BufferedImage> images = drawnByBoth(dots);
        int[] gl = pixels(images.get(0));
        int[] cpu = pixels(images.get(1));
        assertThat(IntStream.range(0, gl.length)
                        .flatMap(at -> IntStream.of(0, 8, 16)
                                .map(shift -> Math.abs(((gl[at] >> shift) & 0xff) - ((cpu[at] >> shift) & 0xff))))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(5);
        assertThat(images.get(0).getRGB(9, 50)).isEqualTo(0xffffffff);
        assertThat(IntStream.of(gl).distinct().count()).isGreaterThan(1000);
    }

    @Test
    void anImageIsBlendedCellByCellAndMayRunUpwards() throws GlUnavailableException {
        BufferedImage cells = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB_PRE);
        cells.setRGB(0, 0, 0xffff0000);
        cells.setRGB(1, 1, 0x80000000);
        for (BufferedImage image : drawnByBoth(new ImageLayer(cells, new Placement(-20, 100, 100, 20), ALL))) {
            assertThat(List.of(image.getRGB(39, 60), image.getRGB(40, 60), image.getRGB(40, 59), image.getRGB(100, 59)))
                    .containsExactly(0xffff0000, 0xffffffff, 0xff7f7f7f, 0xffffffff);
        }
    }
}

package smalti.viewer.shell;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import smalti.glrender.color.ColorScheme;

/** Smalti's mark: nine glass tiles, brightest along a diagonal. */
public final class Logo implements Icon {
    private static final double[] TILES = {0.2, 0.5, 1.0, 0.45, 0.85, 0.62, 0.72, 0.38, 0.12};

    private final int size;

    public Logo(int size) {
        this.size = size;
    }

    static List<BufferedImage> icons() {
        return Stream.of(16, 32, 64, 128)
                .map(size -> {
                    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
                    new Logo(size).paintIcon(null, image.getGraphics(), 0, 0);
                    return image;
                })
                .toList();
    }

    @Override
    public void paintIcon(@Nullable Component component, Graphics graphics, int x, int y) {
        ColorScheme scheme = ColorScheme.named("viridis").orElseThrow();
        Graphics2D smooth = (Graphics2D) graphics.create();
        smooth.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        double pitch = size / 2.87;
        double side = pitch * 0.87;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                smooth.setColor(new Color(scheme.argb(TILES[3 * row + column])));
                smooth.fill(new RoundRectangle2D.Double(
                        x + column * pitch, y + row * pitch, side, side, side / 3, side / 3));
            }
        }
        smooth.dispose();
    }

    @Override
    public int getIconWidth() {
        return size;
    }

    @Override
    public int getIconHeight() {
        return size;
    }
}

package smalti.viewer.glyph;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.OptionalInt;
import smalti.glrender.color.Argb;
import smalti.glrender.layer.ImageLayer;
import smalti.glrender.layer.Layer;
import smalti.tiles.grid.Region;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** Rows that are the cells of one grid, as an image. Those in the same cell lie over each other. */
public final class ImageGlyph implements Glyph {
    /** The columns that give each row's place in the grid. */
    public static final String COLUMN = "_column";

    public static final String LINE = "_line";

    @Override
    public List<Layer> layers(Placed placed, double scale) {
        if (placed.shown().length == 0) {
            return List.of();
        }
        Rows rows = placed.rows();
        Region region = new Region(
                rows.column("x1").extent().lo(),
                rows.column("x2").extent().hi(),
                rows.column("y1").extent().lo(),
                rows.column("y2").extent().hi());
        return List.of(new ImageLayer(
                placed.kept(BufferedImage.class, 1, () -> image(placed)),
                placed.frame().place(region, scale),
                placed.frame().innerOnSurface(scale)));
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        // All of it is in its layer.
    }

    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        return placed.nearest(point, List.of(Direction.values()), REACH / 2);
    }

    private static BufferedImage image(Placed placed) {
        Column columns = placed.rows().column(COLUMN);
        Column lines = placed.rows().column(LINE);
        Extent across = columns.extent();
        Extent up = lines.extent();
        BufferedImage image =
                new BufferedImage((int) across.span() + 1, (int) up.span() + 1, BufferedImage.TYPE_INT_ARGB_PRE);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int row : placed.shown()) {
            int at = (int) ((lines.at(row) - up.lo()) * image.getWidth() + columns.at(row) - across.lo());
            pixels[at] = Argb.over(Argb.covering(placed.fill(row), 1), pixels[at]);
        }
        return image;
    }
}

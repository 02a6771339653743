package smalti.viewer.reduce;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import smalti.engine.scale.Bins;
import smalti.viewer.axis.Notation;
import smalti.viewer.channel.Channels;
import smalti.viewer.glyph.ImageGlyph;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** A row for each cell of a raster. Its measure shows as colour, or as opacity where the colour is something else. */
public final class ImageSource extends GridSource {
    private final boolean isFaded;

    private ImageSource(Channels channels, Usual usual, boolean drawsLines) {
        super(channels, List.of(Direction.values()), usual, drawsLines, List.of());
        if (measures.isEmpty()) {
            boolean isColored = !channels.options().has("fill")
                    && channels.context().plot().color().isSchemeChosen();
            measures.put(isColored ? "fill" : "fillOpacity", Grids.DENSITY);
        }
        this.isFaded = !measures.containsKey("fill");
        channels.options()
                .get("imageRendering")
                .filter(node -> !node.isText("pixelated"))
                .ifPresent(node ->
                        channels.context().warnings().ignore(node.place(), "imageRendering " + node.describe()));
    }

    public static RowSource raster(Channels channels) {
        return new ImageSource(channels, Usual.SHARP, false);
    }

    public static RowSource heatmap(Channels channels) {
        return new ImageSource(channels, Usual.SMOOTH, false);
    }

    public static RowSource denseLine(Channels channels) {
        return new ImageSource(channels, Usual.SHARP, true);
    }

    @Override
    Rows rows(Grids binned, Grids grids) {
        int size = grids.cells();
        int columns = grids.columns();
        int[] cells = IntStream.range(0, grids.groups().size())
                .flatMap(group -> {
                    double[] grid = grids.grid(group, mainMeasure());
                    return IntStream.range(0, size)
                            .filter(cell -> !Double.isNaN(grid[cell]) && !(isFaded && bandwidth > 0 && grid[cell] == 0))
                            .map(cell -> group * size + cell);
                })
                .toArray();
        Rows rows = cellRows(grids, cells, measure -> 1)
                .with(ImageGlyph.COLUMN, row -> cells[row] % columns)
                .with(ImageGlyph.LINE, row -> Math.floorDiv(cells[row] % size, columns));
        rows = rows.with("value", rows.column(measures.keySet().iterator().next()));
        for (Direction direction : Direction.values()) {
            Bins bins = grids.axes().get(direction.pick(0, 1));
            double[] edges = IntStream.rangeClosed(0, bins.count())
                    .mapToDouble(bins::edge)
                    .toArray();
            Column places = rows.column(direction.pick(ImageGlyph.COLUMN, ImageGlyph.LINE));
            Notation notation = positions.field(direction).notation();
            rows = rows.with(direction.id() + 1, Column.of(cells.length, notation, row -> edges[(int) places.at(row)]))
                    .with(
                            direction.id() + 2,
                            Column.of(cells.length, notation, row -> edges[(int) places.at(row) + 1]));
        }
        return rows;
    }

    @Override
    public Set<String> repeats() {
        return Set.of(measures.keySet().iterator().next(), "z");
    }
}

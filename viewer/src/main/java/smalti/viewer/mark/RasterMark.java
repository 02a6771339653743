package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.Batch;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.RasterLayer;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.GridQuery;
import smalti.viewer.axis.Figures;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.Palette;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** Mosaic's {@code raster} with {@code fill: density}: the number of rows in each cell, as a colour. */
final class RasterMark implements Mark {
    /** How far from a cell the pointer still finds it, in layout pixels. */
    private static final double REACH = 2;

    private record Cells(Bins x, Bins y, Grid grid, long leftOut) {}

    private record CellCounts(GridQuery raster) implements Supply.Question<Cells> {
        @Override
        public Query query(Expr filter) {
            return raster.query(filter);
        }

        @Override
        public Cells read(Batch answer) {
            GridQuery.Counts counts = raster.read(answer);
            return new Cells(raster.x().bins(), raster.y().bins(), counts.grid(), counts.leftOut());
        }
    }

    private record Colouring(Optional<Grid> grid, Look look, ColorMap map) {}

    private final String table;
    private final Encoding x;
    private final Encoding y;
    private final double pixelSize;
    private final Supply<Cells> supply;
    private @Nullable Colouring colouring;

    RasterMark(Keys options, MarkContext context) {
        this.table = context.table().name();
        this.x = position(Direction.X, options, context);
        this.y = position(Direction.Y, options, context);
        this.pixelSize = options.get("pixelSize").map(Node::positive).orElse(1.0);
        options.get("fill").filter(fill -> !fill.isText("density")).ifPresent(fill -> {
            throw fill.expected("density");
        });
        this.supply = context.filtered();
    }

    private static Encoding position(Direction direction, Keys options, MarkContext context) {
        String column = context.numericColumn(options.require(direction.id()));
        return new Encoding(column, Optional.of(column), context.extent(direction, column), false);
    }

    @Override
    public Identity client() {
        return supply.identity();
    }

    @Override
    public Encoding encoding(Direction direction, Look look) {
        return direction.pick(x, y);
    }

    @Override
    public void request(PlotFrame frame) {
        supply.ask(new CellCounts(new GridQuery(
                table,
                Sql.bin(Sql.column(x.column().orElseThrow()), frame.bins(Direction.X, pixelSize)),
                Sql.bin(Sql.column(y.column().orElseThrow()), frame.bins(Direction.Y, pixelSize)))));
    }

    @Override
    public MarkStatus status() {
        return supply.status(Cells::leftOut);
    }

    @Override
    public List<Layer> layers(PlotFrame frame, Look look, double scale) {
        Optional<Cells> data = supply.data();
        ColorMap colors = colorsFor(data.map(Cells::grid), look);
        return data.stream()
                .<Layer>map(cells -> new RasterLayer(
                        cells.grid(),
                        new Placement(
                                Math.rint(frame.x().toPixel(cells.x().lo()) * scale),
                                Math.rint(frame.y().toPixel(cells.y().lo()) * scale),
                                Math.rint(frame.x().toPixel(cells.x().hi()) * scale),
                                Math.rint(frame.y().toPixel(cells.y().hi()) * scale)),
                        frame.innerOnSurface(scale),
                        colors))
                .toList();
    }

    @Override
    public Optional<ColorMap> colors() {
        return Optional.ofNullable(colouring).map(Colouring::map);
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return supply.data().map(cells -> Figures.rows(countNear(cells, frame, point)));
    }

    @Override
    public void writeValues(ValueSink sink) {
        Cells cells = supply.data().orElseThrow();
        sink.header("x1", "x2", "y1", "y2", "value");
        for (int row = 0; row < cells.y().count(); row++) {
            for (int column = 0; column < cells.x().count(); column++) {
                double value = cells.grid().at(column, row);
                if (!Double.isNaN(value)) {
                    sink.row(
                            cells.x().edge(column),
                            cells.x().edge(column + 1),
                            cells.y().edge(row),
                            cells.y().edge(row + 1),
                            value);
                }
            }
        }
    }

    /** Fitting a scale can mean a pass over the cells, so it is done once for each grid and look. */
    private ColorMap colorsFor(Optional<Grid> grid, Look look) {
        if (colouring == null
                || !colouring.grid().equals(grid)
                || !colouring.look().equals(look)) {
            ColorScale scale =
                    ColorScale.fit(look.color().scale(), grid.stream().toList());
            colouring = new Colouring(grid, look, new ColorMap(Palette.of(look).scheme(), scale));
        }
        return colouring.map();
    }

    /** The cell under the point if it has rows, or else the nearest one within reach that has. */
    private static long countNear(Cells cells, PlotFrame frame, Point2D point) {
        double nearest = Double.POSITIVE_INFINITY;
        long count = 0;
        for (double dy = -REACH; dy <= REACH; dy += 0.5) {
            for (double dx = -REACH; dx <= REACH; dx += 0.5) {
                int column = cells.x().indexOf(frame.x().toValue(point.getX() + dx));
                int row = cells.y().indexOf(frame.y().toValue(point.getY() + dy));
                if (column >= 0
                        && row >= 0
                        && Math.hypot(dx, dy) < nearest
                        && cells.grid().at(column, row) > 0) {
                    nearest = Math.hypot(dx, dy);
                    count = (long) cells.grid().at(column, row);
                }
            }
        }
        return count;
    }
}

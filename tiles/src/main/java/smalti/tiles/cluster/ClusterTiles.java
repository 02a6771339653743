package smalti.tiles.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.db.WorkHandle;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Occupant;
import smalti.tiles.grid.Patch;
import smalti.tiles.grid.Region;
import smalti.tiles.grid.Viewport;
import smalti.tiles.pyramid.Preparation;
import smalti.tiles.pyramid.TileSource;

/**
 * A layout as tiles. A cell is a square of {@linkplain ClusterAxis places} one spacing wide, and holds its object's count. The
 * layout's level n is the tiles' level -n. Above level 0, cells merge and the objects stay.
 *
 * @param dressing is run as a tile is read, to load what its objects are drawn with
 */
public record ClusterTiles<T>(ClusterLayout layout, Dressing<T> dressing) implements TileSource {
    private static final int TILE_SIDE = 16;
    private static final CellAxis PLACES = new Places();

    /** What an object is drawn with, and how much memory that holds. Thread-safe. */
    public interface Dressing<T> {
        T of(Cluster cluster);

        long bytes(T dress);
    }

    private record Dressed(long column, long row, long bytes, Object dress) implements Occupant {}

    /** The view of a region of places that is served from one level of the layout, which above level 0 is negative. */
    public static Viewport viewport(Region places, int level) {
        return new Viewport(
                places, Math.scalb(places.x1() - places.x0(), level), Math.scalb(places.y1() - places.y0(), level));
    }

    /** What the objects in a patch of such tiles were dressed in. */
    public static <T> Stream<T> in(Patch patch, Class<T> kind) {
        return patch.occupants().stream().map(occupant -> kind.cast(((Dressed) occupant).dress()));
    }

    @Override
    public CellAxis x() {
        return PLACES;
    }

    @Override
    public CellAxis y() {
        return PLACES;
    }

    @Override
    public int tileColumns() {
        return TILE_SIDE;
    }

    @Override
    public int tileRows() {
        return TILE_SIDE;
    }

    /** The first read may have to lay everything out, and must not hold up more threads than its own. */
    @Override
    public boolean readsTilesTogether() {
        return true;
    }

    @Override
    public Cells read(Level level, CellBox box, WorkHandle handle) {
        int[] counts = new int[Math.toIntExact(box.cells())];
        List<Occupant> occupants = new ArrayList<>();
        for (Cluster cluster : layout.within(Math.max(0, -level.x()), Region.of(PLACES, PLACES, level, box), handle)) {
            handle.throwIfCancelled();
            long column = PLACES.cellAt(
                    level.x(), layout.plan().x().place(cluster.object().x()));
            long row = PLACES.cellAt(
                    level.y(), layout.plan().y().place(cluster.object().y()));
            T dress = dressing.of(cluster);
            counts[(int) ((row - box.row()) * box.columns() + column - box.column())] += cluster.count();
            occupants.add(new Dressed(column, row, dressing.bytes(dress), dress));
        }
        return new Cells(Grid.ofCounts(box.columns(), box.rows(), counts), Optional.empty(), occupants);
    }

    /** Nothing at all, until the layout is there. */
    @Override
    public Optional<Grid> preview(Level level, CellBox box, WorkHandle handle) {
        return layout.isOpen()
                ? Optional.empty()
                : Optional.of(Grid.ofCounts(box.columns(), box.rows(), new int[Math.toIntExact(box.cells())]));
    }

    @Override
    public Optional<Preparation> preparation() {
        return Optional.of(layout);
    }

    private record Places() implements CellAxis {
        @Override
        public double edge(int level, long cell) {
            return Math.scalb((double) cell, level);
        }

        @Override
        public long cellAt(int level, double position) {
            return (long) Math.floor(Math.scalb(position, -level));
        }

        @Override
        public int levelFor(double lo, double hi, double pixels) {
            return Math.max(finest(), Math.min(coarsest(), Math.getExponent(1.5 * (hi - lo) / pixels)));
        }

        @Override
        public int finest() {
            return -ClusterPlan.DEEPEST;
        }

        @Override
        public int coarsest() {
            return Math.getExponent(ClusterAxis.REACH);
        }

        @Override
        public long first(int level) {
            return cellAt(level, -ClusterAxis.REACH);
        }

        @Override
        public long end(int level) {
            return cellAt(level, ClusterAxis.REACH);
        }
    }
}

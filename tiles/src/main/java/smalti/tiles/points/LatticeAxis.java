package smalti.tiles.points;

import smalti.engine.scale.Bins;
import smalti.engine.scale.EdgeFormula;
import smalti.engine.scale.Lattice;
import smalti.engine.scale.Transform;
import smalti.tiles.grid.CellAxis;

/**
 * A table's raster axis.
 *
 * @param cellPixels how wide a cell is meant to be on screen, in layout pixels
 * @param isWhole whether cells stop shrinking at one per whole number, so that channels or samples leave no stripes
 */
public record LatticeAxis(Lattice lattice, double cellPixels, boolean isWhole) implements CellAxis {
    private static final int DEEPEST = -60;
    private static final int WIDEST_REACH = 20;

    /** A run of cells, for a query. */
    public Bins bins(int level, long first, int count) {
        return isUnit(level) ? Lattice.WHOLE_NUMBERS.bins(0, first, count) : lattice.bins(level, first, count);
    }

    @Override
    public double edge(int level, long cell) {
        return isUnit(level) ? (double) cell : lattice.edge(level, cell);
    }

    @Override
    public long cellAt(int level, double position) {
        return isUnit(level) ? (long) Math.floor(position) : lattice.cellAt(level, position);
    }

    /** The level whose cells are nearest to their intended width. Only level 0 may have cells under a pixel. */
    @Override
    public int levelFor(double lo, double hi, double pixels) {
        Transform transform = lattice.transform();
        double basePixels = pixels * lattice.formula(0).width() / (transform.apply(hi) - transform.apply(lo));
        int level = (int) Math.round(Math.log(cellPixels / basePixels) / Math.log(2));
        boolean isTooFine = level != 0 && Math.scalb(basePixels, level) < Math.min(1, cellPixels) * 0.99;
        return Math.max(finest(), Math.min(coarsest(), isTooFine ? level + 1 : level));
    }

    @Override
    public int finest() {
        return isWhole ? (int) Math.floor(1e-9 - Math.log(lattice.formula(0).width()) / Math.log(2)) : DEEPEST;
    }

    @Override
    public int coarsest() {
        return Math.max(finest(), reachExponent() + 2);
    }

    @Override
    public long first(int level) {
        return cellNear(level, -Math.scalb(1.0, reachExponent()));
    }

    @Override
    public long end(int level) {
        return cellNear(level, Math.scalb(1.0, reachExponent()) + 1) + 1;
    }

    private boolean isUnit(int level) {
        return isWhole && level <= finest();
    }

    /** The cell so many home domains from the start of the home domain. */
    private long cellNear(int level, double domains) {
        double cell = isUnit(level)
                ? lattice.lo() + domains * (lattice.hi() - lattice.lo())
                : Math.scalb(domains * lattice.cells(), -level);
        return (long) Math.max(-0x1p52, Math.min(0x1p52, Math.floor(cell)));
    }

    /** The lattice goes on for 2^this home domains each way: less where a log scale would overflow. */
    private int reachExponent() {
        int exponent = WIDEST_REACH;
        while (exponent > -WIDEST_REACH
                && !(isPlaceable(-Math.scalb(8.0, exponent)) && isPlaceable(1 + Math.scalb(8.0, exponent)))) {
            exponent--;
        }
        return exponent;
    }

    private boolean isPlaceable(double domains) {
        EdgeFormula edges = lattice.formula(0);
        Transform transform = lattice.transform();
        return Double.isFinite(
                transform.apply(transform.invert(edges.at(0) + domains * lattice.cells() * edges.width())));
    }
}

package smalti.engine.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smalti.engine.sql.Expr;

/**
 * Numbers every combination of some axes' bins, the first axis fastest. Each axis has one extra place, after its bins,
 * for the rows that are in none. With no axes there is one place.
 */
public record BinSpace(List<Expr.Bin> axes) {
    public static final BinSpace POINT = new BinSpace(List.of());

    /** More than an 8K screen has pixels. */
    private static final int MOST_PLACES = 1 << 26;

    public BinSpace {
        axes = List.copyOf(axes);
    }

    /** Empty unless these are all bins, and few enough to be numbered. */
    public static Optional<BinSpace> of(List<Expr> keys) {
        List<Expr.Bin> axes = new ArrayList<>();
        long places = 1;
        for (Expr key : keys) {
            if (!(key instanceof Expr.Bin bin)
                    || bin.bins().count() > Codes.GREATEST
                    || (places *= bin.bins().count() + 1) > MOST_PLACES) {
                return Optional.empty();
            }
            axes.add(bin);
        }
        return Optional.of(new BinSpace(axes));
    }

    public int places() {
        return stride(axes.size());
    }

    /** How many bins an axis has. An axis beyond the last has one. */
    public int bins(int axis) {
        return axis < axes.size() ? axes.get(axis).bins().count() : 1;
    }

    /** How far apart the places of an axis's neighbouring bins are. */
    public int stride(int axis) {
        int stride = 1;
        for (int earlier = 0; earlier < axis; earlier++) {
            stride *= bins(earlier) + 1;
        }
        return stride;
    }

    /** A place's bin on one axis, or {@link #bins} for none. */
    int binOf(int place, int axis) {
        return place / stride(axis) % (bins(axis) + 1);
    }

    /** Whether a place has a bin on every axis. */
    public boolean isInside(int place) {
        int rest = place;
        for (int axis = 0; axis < axes.size(); axis++) {
            int bins = bins(axis);
            if (rest % (bins + 1) == bins) {
                return false;
            }
            rest /= bins + 1;
        }
        return true;
    }
}

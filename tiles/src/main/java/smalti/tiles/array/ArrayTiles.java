package smalti.tiles.array;

import java.util.Optional;
import smalti.engine.db.WorkHandle;
import smalti.tiles.pyramid.TileSource;

/**
 * The cells of a recording or image. A cell holds its sample of greatest magnitude, the positive one on a tie, and NaN
 * if it has none. Equal for the same open file and conditioning.
 */
public interface ArrayTiles extends TileSource {
    /** A range for the colour scale, from a small sample that is always the same. It is finite and has a width. */
    ValueRange typicalRange(WorkHandle handle);

    /** The exact least and greatest finite value. Empty if there is none, or the file is over 1 GiB and has no pyramid. */
    Optional<ValueRange> range(WorkHandle handle);
}

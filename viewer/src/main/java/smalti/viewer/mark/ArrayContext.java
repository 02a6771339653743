package smalti.viewer.mark;

import smalti.engine.db.WorkHandle;
import smalti.engine.selection.Param;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.Conditioning;
import smalti.tiles.pyramid.TileScheduler;
import smalti.viewer.spec.PlotSpec;

/**
 * What a mark over a recording or an image is made with.
 *
 * @param conditioning how recordings are filtered and ordered for display
 * @param onChange to be run, on any thread, when the mark has something new to draw
 */
public record ArrayContext(
        PlotSpec plot,
        ArrayFile array,
        Param<Conditioning> conditioning,
        TileScheduler tiles,
        Runnable onChange,
        WorkHandle loading) {}

package smalti.viewer.plot;

import smalti.viewer.axis.Category;

/** One row of a mark's data. */
public interface Datum {
    /** What it has in a channel for which the mark has a field. */
    Category valueIn(String channel);
}

package smalti.engine.coordinator;

import java.util.Locale;

/** How a request was answered. The first three are ordered from fastest to slowest, and all give the same rows. */
public enum Route {
    /** From arrays in memory, with no SQL. */
    CUBE,
    /** By rolling up a pre-aggregated table. */
    TABLE,
    /** By the client's own query. */
    DIRECT,
    /** By reading a raster's tiles. */
    TILE,
    /** With the stored result of the same query, or stored tiles. */
    CACHE;

    /** The name in logs and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}

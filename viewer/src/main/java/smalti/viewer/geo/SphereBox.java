package smalti.viewer.geo;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;

/** The places from one longitude eastwards to another, between two latitudes. So 350 to 10 passes through 0. */
public record SphereBox(double west, double east, double south, double north) {
    private static final int GRID = 24;

    public SphereBox {
        if (Math.max(Math.abs(south), Math.abs(north)) > 90) {
            throw new SmaltiException("a latitude lies from -90 to 90 degrees");
        }
    }

    public boolean contains(LonLat place) {
        return LonLat.positive(place.lon() - west) <= width()
                && place.lat() >= Math.min(south, north)
                && place.lat() <= Math.max(south, north);
    }

    /** Places all over it, its corners among them. */
    public Stream<LonLat> grid() {
        return IntStream.range(0, (GRID + 1) * (GRID + 1))
                .mapToObj(index -> new LonLat(
                        west + width() * (index % (GRID + 1)) / GRID,
                        south + (north - south) * Math.floorDiv(index, GRID + 1) / GRID));
    }

    private double width() {
        return east >= west ? Math.min(360, east - west) : LonLat.positive(east - west);
    }
}

package smalti.viewer.plot;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.viewer.geo.Chart;
import smalti.viewer.geo.Globe;
import smalti.viewer.geo.LonLat;
import smalti.viewer.spec.Extent;

/** The part of the sphere that a map shows in one frame. */
public record MapWindow(Chart chart, PlotFrame frame) {
    private static final int PROBES = 16;

    /** The longitudes, which may run past 180, and the latitudes. */
    record Reach(Extent lons, Extent lats) {}

    Optional<LonLat> placeAt(double x, double y) {
        return chart.toSphere(frame.x().toValue(x), frame.y().toValue(y));
    }

    public Optional<LonLat> middle() {
        return placeAt(frame.inner().getCenterX(), frame.inner().getCenterY());
    }

    Point2D pixelOf(LonLat place) {
        return pixelOf(chart.toAxes(place));
    }

    Point2D pixelOf(Point2D onAxes) {
        return new Point2D.Double(frame.x().toPixel(onAxes.getX()), frame.y().toPixel(onAxes.getY()));
    }

    double degreesPerPixel() {
        return frame.x().domain().span() / frame.x().length();
    }

    /** In words, and on the sky in both frames. Nothing off the map. */
    List<String> describe(Point2D pixel) {
        return placeAt(pixel.getX(), pixel.getY()).stream()
                .flatMap(place -> Stream.concat(
                        Stream.of(chart.describe(place, degreesPerPixel())),
                        chart instanceof Globe globe
                                ? globe.describeOtherwise(place, degreesPerPixel()).stream()
                                : Stream.empty()))
                .toList();
    }

    /** Empty if none of the map is in view. */
    Optional<Reach> reach() {
        if (chart instanceof Chart.Streets) {
            return Optional.of(new Reach(frame.x().domain(), frame.y().domain()));
        }
        Rectangle inner = frame.inner();
        List<LonLat> seen = new ArrayList<>();
        for (int column = 0; column <= PROBES; column++) {
            for (int row = 0; row <= PROBES; row++) {
                placeAt(inner.x + inner.getWidth() * column / PROBES, inner.y + inner.getHeight() * row / PROBES)
                        .ifPresent(seen::add);
            }
        }
        if (seen.isEmpty()) {
            return Optional.empty();
        }
        List<LonLat> poles = Stream.of(-90, 90)
                .map(lat -> new LonLat(chart.middle(), lat))
                .filter(pole -> isInView(pixelOf(pole)))
                .toList();
        Extent lons = Extent.of(
                seen.stream().mapToDouble(place -> chart.middle() + LonLat.wrap(place.lon() - chart.middle())));
        boolean isAllRound = lons.span() > 270 || (!poles.isEmpty() && lons.span() > 90);
        return Optional.of(new Reach(
                isAllRound ? new Extent(chart.middle() - 180, chart.middle() + 180) : lons,
                Extent.of(Stream.concat(seen.stream(), poles.stream()).mapToDouble(LonLat::lat))));
    }

    /** Also on the very edge. */
    boolean isInView(Point2D pixel) {
        Rectangle box = new Rectangle(frame.inner());
        box.grow(1, 1);
        return box.contains(pixel);
    }
}

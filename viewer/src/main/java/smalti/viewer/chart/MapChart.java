package smalti.viewer.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;
import smalti.viewer.geo.LonLat;
import smalti.viewer.profile.Bulk;
import smalti.viewer.profile.Coordinates;
import smalti.viewer.spec.SpecWriter;

/** Places on the Earth. Unless their names say otherwise, the first column is the longitude. */
public final class MapChart implements ChartType {
    @Override
    public String name() {
        return "map2d";
    }

    @Override
    public String needs() {
        return "a longitude and a latitude";
    }

    @Override
    public double aspect() {
        return 1.2;
    }

    @Override
    public List<ColumnInfo> takes(Table table, List<ColumnInfo> columns) {
        return Roles.ofPlaces(columns, named(table, columns));
    }

    @Override
    public int fitness(ChartContext chart) {
        return named(chart.table(), chart.columns()).isPresent() ? 9 : 0;
    }

    @Override
    public List<Option> options() {
        return List.of(Options.AGGREGATE, Options.SCHEME, Options.CONTRAST, Options.SMOOTHING);
    }

    @Override
    public String describe(ChartContext chart) {
        // Maps of one table show the same area, as its pick-ups and its drop-offs should.
        List<LonLat> places = Stream.concat(
                        Stream.of(Coordinates.of(chart.table(), chart.column(0), chart.column(1), Optional.empty())),
                        Coordinates.onEarth(chart.table()).stream()
                                .filter(pair -> chart.shown().containsAll(List.of(pair.lon(), pair.lat()))
                                        && named(chart.table(), chart.columns()).isPresent()))
                .distinct()
                .flatMap(pair -> chart.sample().places(pair).stream())
                .toList();
        String domains = Bulk.of(places.stream().mapToDouble(LonLat::lon))
                .flatMap(lons -> Bulk.of(places.stream().mapToDouble(LonLat::lat))
                        .map(lats -> ", xDomain: " + Fitting.list(Fitting.padded(lons)) + ", yDomain: "
                                + Fitting.list(Fitting.padded(lats))))
                .orElse("");
        return new Cloud(
                                chart,
                                SpecWriter.quoted(chart.column(0).name()),
                                SpecWriter.quoted(chart.column(1).name()),
                                true)
                        .describe("", "inferno")
                + domains
                + chart.unlessForMosaic(
                        ", projectionType: mercator", "", "a map becomes a plain plot of longitude and latitude");
    }

    private static Optional<Coordinates> named(Table table, List<ColumnInfo> columns) {
        return Roles.among(Coordinates.onEarth(table), columns);
    }
}

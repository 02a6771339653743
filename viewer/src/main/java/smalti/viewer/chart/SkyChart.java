package smalti.viewer.chart;

import java.util.List;
import java.util.Optional;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;
import smalti.viewer.geo.SkyFrame;
import smalti.viewer.profile.Coordinates;
import smalti.viewer.spec.SpecWriter;

/** The density of places on the sky. Unless their names say otherwise, the columns are right ascension and declination. */
public final class SkyChart implements ChartType {
    public static final Option PROJECTION = new Option(
            "projection",
            "Projection",
            List.of(Options.AUTO, "equal-earth", "hammer", "mollweide", "plate-carree", "azimuthal-equal-area"));
    public static final Option FRAME = new Option("frame", "Frame", List.of(Options.AUTO, "equatorial", "galactic"));

    @Override
    public String name() {
        return "sky";
    }

    @Override
    public String needs() {
        return "two sky coordinates";
    }

    @Override
    public double aspect() {
        return 1.9;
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
        return List.of(PROJECTION, FRAME, Options.AGGREGATE, Options.SCHEME, Options.CONTRAST, Options.SMOOTHING);
    }

    @Override
    public String describe(ChartContext chart) {
        String held = named(chart.table(), chart.columns())
                .flatMap(Coordinates::frame)
                .orElse(SkyFrame.EQUATORIAL)
                .id();
        String map = ", skyCoordinates: " + held + ", skyFrame: " + Options.or(chart, FRAME, held)
                + ", projectionType: " + Options.or(chart, PROJECTION, "null");
        return new Cloud(
                                chart,
                                SpecWriter.quoted(chart.column(0).name()),
                                SpecWriter.quoted(chart.column(1).name()),
                                false)
                        .describe("", "inferno")
                + chart.unlessForMosaic(
                        map, ", xReverse: true, xyDomain: Fixed", "a sky map becomes a plain plot of its two columns");
    }

    private static Optional<Coordinates> named(Table table, List<ColumnInfo> columns) {
        return Roles.among(Coordinates.onSky(table), columns);
    }
}

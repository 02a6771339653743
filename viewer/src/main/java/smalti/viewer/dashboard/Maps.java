package smalti.viewer.dashboard;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Table;
import smalti.viewer.geo.Chart;
import smalti.viewer.geo.Globe;
import smalti.viewer.geo.LonLat;
import smalti.viewer.geo.Projection;
import smalti.viewer.plot.Plot;
import smalti.viewer.profile.Bulk;
import smalti.viewer.profile.Coordinates;
import smalti.viewer.profile.SkyField;
import smalti.viewer.profile.TableSample;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.MapSpec;
import smalti.viewer.spec.MarkSpec;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.PlotSpec;

/** Turns the description of a map into that of a plot with plain axes, and gives its tables the projected columns. */
final class Maps {
    /** A plot as it is built. */
    record Charted(PlotSpec spec, Optional<Chart> chart) {}

    /** Room for a latitude with five decimals. */
    private static final int LEFT_MARGIN = 66;

    private static final double PADDING = 1.06;

    /** In degrees, for a map of one place. */
    private static final double LEAST_SPAN = 0.002;

    private final PlotSpec plot;
    private final MapSpec map;
    private final Map<String, Table> tables;
    private final Loading loading;
    private final PlotSpec.Margins margins;

    private Maps(PlotSpec plot, MapSpec map, Map<String, Table> tables, Loading loading) {
        this.plot = plot;
        this.map = map;
        this.tables = tables;
        this.loading = loading;
        PlotSpec.Margins asked = plot.margins();
        this.margins = new PlotSpec.Margins(
                plot.y().isShown() ? Math.max(asked.left(), Math.min(LEFT_MARGIN, plot.width() / 4)) : asked.left(),
                asked.top(),
                asked.right(),
                asked.bottom());
    }

    /** Any other plot stays as it is. The tables that gain columns are replaced in {@code tables}. */
    static Charted chart(PlotSpec plot, Map<String, Table> tables, Loading loading) {
        return plot.map()
                .map(map -> plot.place()
                        .blame(() -> new Maps(plot, map.with(loading.options().maps()), tables, loading).chart()))
                .orElseGet(() -> new Charted(plot, Optional.empty()));
    }

    private Charted chart() {
        Stream.of(plot.x(), plot.y())
                .filter(axis -> axis.domain().isEmpty())
                .forEach(axis -> axis.listed().ifPresent(domain -> {
                    throw domain.expected("a list of two numbers");
                }));
        return map.isMercator() ? streets() : globe();
    }

    private Charted streets() {
        Transform mercator = new Transform.Mercator();
        DoubleUnaryOperator height = lat ->
                mercator.apply(Math.max(-Chart.Streets.LAST_LATITUDE, Math.min(Chart.Streets.LAST_LATITUDE, lat)));
        List<LonLat> places = plot.x().domain().isPresent() && plot.y().domain().isPresent() ? List.of() : places();
        Extent across = plot.x().domain().orElseGet(() -> padded(places.stream().mapToDouble(LonLat::lon), 180));
        Extent up = plot.y()
                .domain()
                .map(lats -> lats.map(height))
                .orElseGet(() -> padded(places.stream().mapToDouble(place -> height.applyAsDouble(place.lat())), 170));
        return charted(
                new Chart.Streets(),
                filling(across, up, Direction.X),
                mercator,
                filling(across, up, Direction.Y).map(mercator::invert),
                plot.marks());
    }

    private Charted globe() {
        boolean looksAtRows = map.projection().map(Projection.AZIMUTHAL::equals).orElse(true);
        List<LonLat> places = looksAtRows ? places() : List.of();
        Globe globe = earlierGlobe().orElseGet(() -> choose(places));
        Point2D corner = globe.projection().corner();
        Extent across = new Extent(-corner.getX(), corner.getX());
        Extent up = new Extent(-corner.getY(), corner.getY());
        // The specification's domains mean nothing on a map that the user has changed.
        boolean hasDomains = plot.map().equals(Optional.of(map))
                && (plot.x().domain().isPresent() || plot.y().domain().isPresent());
        if (globe.projection() == Projection.AZIMUTHAL) {
            across = padded(places.stream().map(globe::toAxes).mapToDouble(Point2D::getX), corner.getX());
            up = padded(places.stream().map(globe::toAxes).mapToDouble(Point2D::getY), corner.getY());
        }
        if (hasDomains) {
            across = plot.x().domain().orElse(across);
            up = plot.y().domain().orElse(up);
        }
        List<MarkSpec> marks = plot.marks().stream()
                .map(mark -> mark.data().isEmpty() ? mark : project(mark, globe))
                .toList();
        return hasDomains || globe.projection() == Projection.AZIMUTHAL
                ? charted(
                        globe,
                        filling(across, up, Direction.X),
                        Transform.LINEAR,
                        filling(across, up, Direction.Y),
                        marks)
                : charted(globe, across, Transform.LINEAR, up, marks);
    }

    private Globe choose(List<LonLat> places) {
        SkyField field = SkyField.of(places);
        Projection projection =
                map.projection().orElse(field.isSmall() ? Projection.AZIMUTHAL : Projection.EQUAL_EARTH);
        return new Globe(
                projection,
                map.centre().orElse(projection == Projection.AZIMUTHAL ? field.centre() : LonLat.ORIGIN),
                map.sky());
    }

    /** After a refresh the rows must land where they did, or the view and the brush would mean other places. */
    private Optional<Globe> earlierGlobe() {
        return loading.earlier().stream()
                .flatMap(dashboard -> dashboard.plots().stream())
                .filter(before -> before.spec().name().equals(plot.name())
                        && before.spec().map().equals(Optional.of(map)))
                .findFirst()
                .flatMap(Plot::globe);
    }

    private MarkSpec project(MarkSpec mark, Globe globe) {
        Coordinates pair = coordinates(mark);
        String name = "map " + CacheFolder.digest(globe + " " + pair).substring(0, 16);
        Table table = table(mark);
        if (table.find(name + " x").isEmpty()) {
            tables.put(
                    table.name(),
                    loading.engine()
                            .catalog()
                            .derive(
                                    table,
                                    globe.steps(
                                            degrees(pair.lon(), pair.lonUnit()),
                                            degrees(pair.lat(), pair.latUnit()),
                                            name + " x",
                                            name + " y")));
        }
        return mark.withColumn("x", name + " x", globe.lonName()).withColumn("y", name + " y", globe.latName());
    }

    /** A sample of all marks' rows, in the coordinates that the map shows. */
    private List<LonLat> places() {
        return plot.marks().stream()
                .filter(mark -> mark.data().isPresent())
                .flatMap(mark -> {
                    Coordinates pair = coordinates(mark);
                    return new TableSample(
                                    table(mark), List.of(pair.lon(), pair.lat()), loading.engine(), loading.handle())
                            .places(pair).stream();
                })
                .map(place -> map.sky()
                        .map(sky -> sky.held().convert(place, sky.shown()))
                        .orElse(place))
                .toList();
    }

    private Coordinates coordinates(MarkSpec mark) {
        Function<String, ColumnInfo> column = channel -> {
            Node name = new Keys(mark.options()).require(channel);
            if (!(name instanceof Node.Scalar)) {
                throw name.expected("the name of a column, as this is a map");
            }
            return name.place().blame(() -> table(mark).numericColumn(name.text()));
        };
        return Coordinates.of(
                table(mark), column.apply("x"), column.apply("y"), map.sky().map(Globe.Sky::held));
    }

    private Table table(MarkSpec mark) {
        return mark.data()
                .map(data -> tables.get(data.table()))
                .orElseThrow(() -> mark.type().place().error("a map shows a table, not a recording or an image"));
    }

    private Charted charted(Chart chart, Extent across, Transform upwards, Extent up, List<MarkSpec> marks) {
        // The sky is seen from within, so its longitude grows to the left.
        return new Charted(
                plot.charted(
                        margins,
                        plot.x().over(Transform.LINEAR, across, map.sky().isPresent()),
                        plot.y().over(upwards, up, false),
                        Optional.of(map),
                        marks),
                Optional.of(chart));
    }

    /** One side of the least box around both extents that has the plot's shape. */
    private Extent filling(Extent across, Extent up, Direction side) {
        double ratio = (double) Math.max(1, plot.width() - margins.left() - margins.right())
                / (plot.height() - margins.top() - margins.bottom());
        double width = Math.max(across.span(), up.span() * ratio);
        return side.pick(across.withSpan(width), up.withSpan(width / ratio));
    }

    /** With no values, from minus to plus {@code reach}. */
    private static Extent padded(DoubleStream values, double reach) {
        return Bulk.of(values)
                .map(bulk -> bulk.withSpan(Math.max(LEAST_SPAN, bulk.span() * PADDING)))
                .orElse(new Extent(-reach, reach));
    }

    private static Expr degrees(ColumnInfo column, double unit) {
        Expr value = Sql.cast(Sql.column(column.name()), SqlType.DOUBLE);
        return unit == 1 ? value : Operator.TIMES.of(value, Sql.real(unit));
    }
}

package smalti.viewer.geo;

import static smalti.viewer.geo.Terms.DEGREES;
import static smalti.viewer.geo.Terms.place;
import static smalti.viewer.geo.Terms.plus;
import static smalti.viewer.geo.Terms.times;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** A projected map of the Earth or the sky, whose axes count degrees on the map from its centre. Immutable. */
public final class Globe implements Chart {
    /** A map of the sky: the coordinates that the rows have, and those that it shows. */
    public record Sky(SkyFrame held, SkyFrame shown) {}

    private static final int OUTLINE_STEPS = 90;

    private final Projection projection;
    private final LonLat centre;
    private final Optional<Sky> sky;
    private final Rotation centring;
    private final Rotation back;

    /** {@code centre} is in the coordinates that it shows. */
    public Globe(Projection projection, LonLat centre, Optional<Sky> sky) {
        this.projection = projection;
        this.centre = centre;
        this.sky = sky;
        this.centring = Rotation.centring(centre);
        this.back = centring.inverse();
    }

    public Projection projection() {
        return projection;
    }

    public Optional<Sky> sky() {
        return sky;
    }

    public String lonName() {
        return sky.map(frames -> frames.shown().lonName()).orElse("longitude");
    }

    public String latName() {
        return sky.map(frames -> frames.shown().latName()).orElse("latitude");
    }

    /** The steps in SQL that give each row's point as two columns. They are NULL for a row that has no place. */
    public List<List<Query.Output>> steps(Expr lon, Expr lat, String xName, String yName) {
        boolean turns = centre.lat() != 0
                || sky.filter(frames -> frames.held() != frames.shown()).isPresent();
        // A mere shift in longitude needs no trigonometry, and so leaves a plate carrée exact.
        Expr shifted = turns ? lon : plus(-centre.lon(), lon);
        Expr wrapped = Operator.MINUS.of(
                shifted, times(360, Sql.call("floor", Operator.DIVIDE.of(plus(180, shifted), Sql.real(360)))));
        Expr isPlace = Sql.and(
                Operator.AT_MOST.of(Sql.call("abs", lon), Sql.real(360)),
                Operator.AT_MOST.of(Sql.call("abs", lat), Sql.real(90)));
        List<List<Query.Output>> steps =
                new ArrayList<>(List.of(place(new Expr.When(isPlace, wrapped), new Expr.When(isPlace, lat))));
        if (turns) {
            steps.addAll(sky.map(frames -> frames.held().rotationTo(frames.shown()))
                    .orElse(Rotation.NONE)
                    .then(centring)
                    .steps());
        }
        steps.addAll(projection.formula().steps());
        steps.add(List.of(
                new Query.Output(xName, projection.formula().x()),
                new Query.Output(yName, projection.formula().y())));
        return steps;
    }

    @Override
    public Point2D toAxes(LonLat place) {
        return projection.formula().forward(centred(place));
    }

    @Override
    public Optional<LonLat> toSphere(double x, double y) {
        return Optional.of(projection.formula().inverse(x, y))
                .filter(place -> Math.abs(place.lon()) <= 180 && Math.abs(place.lat()) <= 90)
                .map(back::apply);
    }

    @Override
    public boolean isCutBetween(LonLat one, LonLat other) {
        return projection == Projection.AZIMUTHAL
                ? toAxes(one).distance(toAxes(other)) > 45
                : Math.abs(centred(one).lon() - centred(other).lon()) > 180;
    }

    @Override
    public double middle() {
        return centre.lon();
    }

    @Override
    public List<Point2D> outline() {
        return IntStream.rangeClosed(0, 2 * OUTLINE_STEPS + 2)
                .mapToObj(index -> {
                    double turn = Math.PI * index / (OUTLINE_STEPS + 1);
                    int step = index % (OUTLINE_STEPS + 1);
                    double side = index / (OUTLINE_STEPS + 1) == 1 ? -1 : 1;
                    return projection == Projection.AZIMUTHAL
                            ? new Point2D.Double(2 * DEGREES * Math.cos(turn), 2 * DEGREES * Math.sin(turn))
                            : projection
                                    .formula()
                                    .forward(new LonLat(
                                            180 * side, 90 * side * Math.cos(Math.PI * step / OUTLINE_STEPS)));
                })
                .toList();
    }

    @Override
    public String lonLabel(double lon, double resolution) {
        // A longitude that would be rounded to 360 is 0.
        return sky.isEmpty()
                ? Chart.super.lonLabel(lon, resolution)
                : degrees(LonLat.positive(lon), resolution).replaceFirst("^360", "0");
    }

    @Override
    public String latLabel(double lat, double resolution) {
        String size = degrees(Math.abs(lat), resolution);
        return sky.isEmpty()
                ? Chart.super.latLabel(lat, resolution)
                : (size.matches("[0.]+°") ? "" : lat < 0 ? "−" : "+") + size;
    }

    @Override
    public String describe(LonLat place, double resolution) {
        return sky.map(frames -> describe(place, frames.shown(), resolution))
                .orElseGet(() -> Chart.super.describe(place, resolution));
    }

    /** On the sky, the same place in the other frame. */
    public Optional<String> describeOtherwise(LonLat place, double resolution) {
        return sky.map(Sky::shown).map(shown -> {
            SkyFrame other = shown == SkyFrame.GALACTIC ? SkyFrame.EQUATORIAL : SkyFrame.GALACTIC;
            return describe(shown.convert(place, other), other, resolution);
        });
    }

    /** All that decides where a row lands. */
    @Override
    public String toString() {
        return projection + " " + centre + " " + sky;
    }

    static String degrees(double size, double resolution) {
        int decimals = (int) Math.max(0, Math.min(12, -Math.floor(Math.log10(resolution))));
        return BigDecimal.valueOf(size).setScale(decimals, RoundingMode.HALF_UP).toPlainString() + "°";
    }

    private String describe(LonLat place, SkyFrame frame, double resolution) {
        return frame.lonName() + " " + lonLabel(place.lon(), resolution) + ", " + frame.latName() + " "
                + latLabel(place.lat(), resolution);
    }

    private LonLat centred(LonLat place) {
        return centre.lat() == 0
                ? new LonLat(LonLat.wrap(place.lon() - centre.lon()), place.lat())
                : centring.apply(place);
    }
}

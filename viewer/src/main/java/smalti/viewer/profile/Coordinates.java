package smalti.viewer.profile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;
import smalti.viewer.geo.SkyFrame;

/**
 * Two columns that place a row on the sphere.
 *
 * @param lonUnit in degrees, as is {@code latUnit}
 * @param frame empty on the Earth
 */
public record Coordinates(ColumnInfo lon, ColumnInfo lat, double lonUnit, double latUnit, Optional<SkyFrame> frame) {
    private static final String SUFFIX = "(_?(j2000|2000|icrs|deg|degrees|mean|obj))*";
    private static final Pattern EARTH_LON = Pattern.compile("(.*_|)(?:longitude|long|lon|lng)(_.*|\\d*)");

    public static Coordinates of(Table table, ColumnInfo lon, ColumnInfo lat, Optional<SkyFrame> frame) {
        ToDoubleFunction<ColumnInfo> unit =
                column -> table.meaning(column).unit().matches("(?i)rad(ians?)?") ? Math.toDegrees(1) : 1;
        return new Coordinates(lon, lat, unit.applyAsDouble(lon), unit.applyAsDouble(lat), frame);
    }

    /** Those that the file's descriptions or its names show, the equatorial first. */
    public static List<Coordinates> onSky(Table table) {
        return Stream.of(
                        pair(
                                table,
                                SkyFrame.EQUATORIAL,
                                find(table, "pos.eq.ra", "(ra|alpha|right_?ascension)" + SUFFIX),
                                find(table, "pos.eq.dec", "(dec?|decl|delta|declination)" + SUFFIX)),
                        pair(
                                table,
                                SkyFrame.GALACTIC,
                                find(table, "pos.galactic.lon", "(l|lii|glon|gal_?l(on)?)" + SUFFIX),
                                find(table, "pos.galactic.lat", "(b|bii|glat|gal_?(b|lat))" + SUFFIX)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The pairs whose names differ only in a word for longitude and latitude, in the table's order. */
    public static List<Coordinates> onEarth(Table table) {
        return numeric(table)
                .flatMap(lon -> {
                    Matcher name = EARTH_LON.matcher(words(lon));
                    if (!name.matches() || name.group(1).matches("(ecl|ecliptic|gal|galactic)_")) {
                        return Stream.empty();
                    }
                    String lat = Pattern.quote(name.group(1)) + "(latitude|lat)" + Pattern.quote(name.group(2));
                    return numeric(table)
                            .filter(column -> words(column).matches(lat))
                            .limit(1)
                            .map(column -> of(table, lon, column, Optional.empty()));
                })
                .filter(pair -> pair.lonUnit == 1 && pair.latUnit == 1)
                .toList();
    }

    /** A name in lower case, with one underscore between its words however they were set apart. */
    public static String words(ColumnInfo column) {
        return column.name()
                .replaceAll("(\\p{Ll})(\\p{Lu})", "$1_$2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceAll("^_|_$", "");
    }

    private static Optional<Coordinates> pair(
            Table table, SkyFrame frame, Optional<ColumnInfo> lon, Optional<ColumnInfo> lat) {
        // Alpha and delta are too common to go by on their own.
        return lon.flatMap(one -> lat.map(other -> of(table, one, other, Optional.of(frame))))
                .filter(pair -> !words(pair.lon).equals("alpha")
                        || !table.meaning(pair.lon).ucd().isEmpty());
    }

    private static Optional<ColumnInfo> find(Table table, String ucd, String name) {
        Function<ColumnInfo, String> described =
                column -> table.meaning(column).ucd().toLowerCase(Locale.ROOT).replace('_', '.');
        return Stream.of(
                        numeric(table)
                                .filter(column ->
                                        described.apply(column).matches(Pattern.quote(ucd) + "[;.](meta\\.)?main")),
                        numeric(table).filter(column -> described.apply(column).equals(ucd)),
                        numeric(table)
                                .filter(column ->
                                        !column.isWhole() && words(column).matches(name)))
                .flatMap(some -> some)
                .filter(column -> table.meaning(column).unit().matches("(?i)|°|deg(rees?)?|rad(ians?)?"))
                .findFirst();
    }

    private static Stream<ColumnInfo> numeric(Table table) {
        return table.columns().stream().filter(ColumnInfo::isNumeric);
    }
}

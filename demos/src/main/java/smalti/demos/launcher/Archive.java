package smalti.demos.launcher;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.sql.SqlWriter;
import smalti.engine.table.Table;
import smalti.viewer.profile.Coordinates;
import smalti.viewer.spec.SpecWriter;

/** The raw files that a demo also takes. Each has a specification, {@code NAME-archive.yaml}, with blanks for its columns. */
enum Archive {
    GAIA("a Gaia table with ra and dec or l and b, parallax, phot_g_mean_mag and bp_rp") {
        @Override
        Optional<Map<String, String>> blanks(Table table) {
            boolean hasStars = Stream.of("parallax", "phot_g_mean_mag", "bp_rp")
                    .allMatch(column -> table.find(column).isPresent());
            // Galactic coordinates come last, and need no turning.
            return Coordinates.onSky(table).stream()
                    .reduce((first, last) -> last)
                    .filter(unused -> hasStars)
                    .map(pair -> Map.of(
                            "lon",
                            pair.lon().name(),
                            "lat",
                            pair.lat().name(),
                            "frame",
                            pair.frame().orElseThrow().id()));
        }
    },
    TAXI("a TLC trip file that has longitudes and latitudes, as none has since July 2016") {
        @Override
        Optional<Map<String, String>> blanks(Table table) {
            List<Coordinates> ends = Coordinates.onEarth(table);
            // The TLC's Parquet files of 2009 and 2010 have their times as text.
            return table.columns().stream()
                    .filter(column -> Coordinates.words(column).matches(".*pickup_date_?time"))
                    .findFirst()
                    .filter(unused -> ends.size() == 2)
                    .map(column -> Sql.cast(Sql.column(column.name()), SqlType.TIMESTAMP))
                    .map(time -> Map.of(
                            "px",
                            ends.get(0).lon().name(),
                            "py",
                            ends.get(0).lat().name(),
                            "dx",
                            ends.get(1).lon().name(),
                            "dy",
                            ends.get(1).lat().name(),
                            "hour",
                            SqlWriter.write(Operator.PLUS.of(
                                    Sql.call("hour", time),
                                    Operator.DIVIDE.of(Sql.call("minute", time), Sql.whole(60))))));
        }
    };

    private final String description;

    Archive(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** Empty if the table is no such file. */
    Optional<String> specification(String demo, Table table) {
        return blanks(table)
                .map(blanks -> Pattern.compile("<(\\w+)>")
                        .matcher(Demo.text(demo + "-archive.yaml"))
                        .replaceAll(blank -> Matcher.quoteReplacement(
                                SpecWriter.quoted(Objects.requireNonNull(blanks.get(blank.group(1)))))));
    }

    abstract Optional<Map<String, String>> blanks(Table table);
}

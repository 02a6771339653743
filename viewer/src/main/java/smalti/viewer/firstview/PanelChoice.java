package smalti.viewer.firstview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.WorkHandle;
import smalti.engine.table.Table;
import smalti.viewer.chart.Fitting;
import smalti.viewer.profile.Bulk;
import smalti.viewer.profile.Coordinates;
import smalti.viewer.profile.SkyField;
import smalti.viewer.profile.TableSample;
import smalti.viewer.spec.Extent;

/** Picks what to show of a table: maps and densities to lead, then times, amounts and categories. For one thread. */
final class PanelChoice {
    private static final int MOST_LEADING = 3;
    private static final double LEADING_WEIGHT = 3.15;
    private static final double FOLLOWING_WEIGHT = 8;

    /** A column with more values than this holds names, not categories. */
    private static final int MOST_CATEGORIES = 60;

    private static final double NEARLY_THE_SAME = 0.999;

    /** A column with fewer values makes a dull plot. */
    private static final int FEW = 5;

    private static final int SHORT_BARS = 8;

    /** Pairs of columns that belong together, by the name of their plot. */
    private static final List<List<String>> PAIRS = List.of(
            List.of("xy", "x", "y"),
            List.of("uv", "u", "v"),
            List.of("pickup", "px", "py"),
            List.of("dropoff", "dx", "dy"),
            List.of("hrd", "bp_rp", "phot_g_mean_mag"),
            List.of("motion", "pmra", "pmdec"));

    private final Table table;
    private final Candidates candidates;
    private final TableSample sample;

    private final Set<ColumnInfo> places = new HashSet<>();
    private final Set<ColumnInfo> shown = new HashSet<>();
    private final List<Panel> leading = new ArrayList<>();
    private final List<Panel> following = new ArrayList<>();

    PanelChoice(Table table, Engine engine, WorkHandle handle) {
        List<Coordinates> sky = Coordinates.onSky(table);
        List<Coordinates> earth = Coordinates.onEarth(table).stream().limit(2).toList();
        this.table = table;
        this.candidates = Candidates.of(table);
        this.sample = new TableSample(
                table,
                Stream.concat(
                                candidates.all().stream(),
                                Stream.concat(sky.stream(), earth.stream())
                                        .flatMap(pair -> Stream.of(pair.lon(), pair.lat())))
                        .toList(),
                engine,
                handle);

        addSky(sky.stream().filter(this::holdsPlaces).toList());
        addEarth(earth.stream().filter(this::holdsPlaces).toList());
        List<ColumnInfo> amounts = amounts();
        addDensities(amounts);
        addRest(amounts);
    }

    TableSample sample() {
        return sample;
    }

    List<Panel> leading() {
        return leading;
    }

    List<Panel> following() {
        return following;
    }

    /** How many of the table's columns are in some plot. */
    int shown() {
        return shown.size();
    }

    private boolean holdsPlaces(Coordinates pair) {
        Optional<Extent> lons = Bulk.of(sample.numbers(pair.lon()).map(lon -> Math.abs(lon * pair.lonUnit())));
        Optional<Extent> lats = Bulk.of(sample.numbers(pair.lat()).map(lat -> Math.abs(lat * pair.latUnit())));
        return lons.filter(bulk -> bulk.hi() <= 360).isPresent()
                && lats.filter(bulk -> bulk.hi() <= 90).isPresent();
    }

    /** Of a table with both frames, a small field is shown in equatorial coordinates, and the whole sky in galactic ones. */
    private void addSky(List<Coordinates> pairs) {
        pairs.forEach(pair -> places.addAll(List.of(pair.lon(), pair.lat())));
        if (!pairs.isEmpty()) {
            boolean isSmall = SkyField.of(sample.places(pairs.get(0))).isSmall();
            Coordinates pair = pairs.get(isSmall ? 0 : pairs.size() - 1);
            lead(Panel.of("sky", "sky", isSmall ? 1.15 : 2.1, pair.lon(), pair.lat()), pair.lon(), pair.lat());
        }
    }

    private void addEarth(List<Coordinates> pairs) {
        for (Coordinates pair : pairs) {
            places.addAll(List.of(pair.lon(), pair.lat()));
            String name = Coordinates.words(pair.lon())
                    .replaceFirst("(^|_)(longitude|long|lon|lng)(_|$)", "$3")
                    .replaceFirst("^_", "");
            lead(
                    Panel.of(pairs.size() == 1 || name.isEmpty() ? "map" : name, "map2d", 1.5, pair.lon(), pair.lat()),
                    pair.lon(),
                    pair.lat());
        }
    }

    /** Identifiers and constants are left out, unless there is nothing else. */
    private List<ColumnInfo> amounts() {
        List<ColumnInfo> present = candidates.amounts().stream()
                .filter(column ->
                        !places.contains(column) && sample.numbers(column).anyMatch(Double::isFinite))
                .toList();
        List<ColumnInfo> telling = present.stream()
                .filter(column -> Fitting.varies(sample, column) && !Candidates.isIdentifier(table, column))
                .toList();
        return telling.isEmpty() && leading.isEmpty() ? present : telling;
    }

    private void addDensities(List<ColumnInfo> amounts) {
        List<ColumnInfo> varying = amounts.stream()
                .filter(column -> Fitting.varies(sample, column))
                .toList();
        Function<String, Optional<ColumnInfo>> named = name -> varying.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst();
        for (List<String> pair : PAIRS) {
            named.apply(pair.get(1))
                    .ifPresent(x -> named.apply(pair.get(2))
                            .filter(y -> canLead())
                            .ifPresent(y -> lead(Panel.of(pair.get(0), "scatter", 1.1, x, y), x, y)));
        }
        List<ColumnInfo> ranked =
                varying.stream().sorted(Comparator.comparing(this::isCounter)).toList();
        if (leading.isEmpty() && ranked.size() > 1) {
            ColumnInfo x = ranked.get(0);
            // The same height in metres and in feet would only draw a line.
            ColumnInfo y = ranked.stream()
                    .skip(1)
                    .min(Comparator.comparing(other -> Math.abs(sample.correlation(x, other)) > NEARLY_THE_SAME))
                    .orElseThrow();
            lead(Panel.of("main", "scatter", 1.1, x, y), x, y);
        }
    }

    /** Whether it goes round and round the same whole numbers, as the games of a season do. */
    private boolean isCounter(ColumnInfo column) {
        Set<Long> repeats = Set.copyOf(sample.numbers(column)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values());
        return column.isWhole() && repeats.size() == 1 && !repeats.contains(1L);
    }

    private void addRest(List<ColumnInfo> amounts) {
        List<ColumnInfo> categories =
                candidates.categories().stream().filter(this::holdsCategories).toList();
        for (ColumnInfo column : categories) {
            if (canLead() && sample.distinct(column) >= FEW) {
                lead(Panel.of(column.name(), "bar", 1, column), column);
            }
        }
        candidates.times().stream()
                .filter(column -> sample.numbers(column).anyMatch(Double::isFinite))
                .limit(1)
                .forEach(column -> follow(Panel.of(column.name(), "hist", 2, column), column));
        amounts.stream()
                .sorted(Comparator.comparing(column -> sample.isMostly(column, FEW)))
                .forEach(column -> follow(Panel.of(column.name(), "hist", 1, column), column));
        categories.stream()
                .filter(column -> !shown.contains(column) && sample.distinct(column) <= SHORT_BARS)
                .forEach(column -> follow(Panel.of(column.name(), "bar", 1, column), column));
    }

    private boolean holdsCategories(ColumnInfo column) {
        int distinct = sample.distinct(column);
        boolean isAlone = candidates.amounts().isEmpty() && candidates.times().isEmpty();
        return distinct <= MOST_CATEGORIES
                && (isAlone
                        ? distinct > 0
                        : distinct > 1 && 2L * distinct <= table.rows() && !Candidates.isIdentifier(table, column));
    }

    private boolean canLead() {
        return leading.size() < MOST_LEADING && weight(leading) < LEADING_WEIGHT;
    }

    private void lead(Panel panel, ColumnInfo... columns) {
        leading.add(panel);
        shown.addAll(List.of(columns));
    }

    private void follow(Panel panel, ColumnInfo column) {
        if (weight(following) + panel.weight() <= FOLLOWING_WEIGHT) {
            following.add(panel);
            shown.add(column);
        }
    }

    static double weight(List<Panel> row) {
        return row.stream().mapToDouble(Panel::weight).sum();
    }
}

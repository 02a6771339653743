package smalti.viewer.firstview;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.selection.TimeField;
import smalti.engine.table.Table;
import smalti.viewer.profile.Coordinates;

/** A table's columns by what they could be shown as, the likeliest to matter first. It goes by names and types alone. */
record Candidates(List<ColumnInfo> amounts, List<ColumnInfo> times, List<ColumnInfo> categories) {
    private static final int MOST_OF_A_KIND = 32;

    /** What an astronomer looks at first in a Gaia table. */
    private static final List<String> FAVOURITES = List.of(
            "phot_g_mean_mag",
            "parallax",
            "bp_rp",
            "pmra",
            "pmdec",
            "radial_velocity",
            "ruwe",
            "teff_gspphot",
            "teff_val");

    private static final Pattern IDENTIFIER =
            Pattern.compile("(.*_)?(id|idx|index|key|code|number|rank|tract)|unnamed_0|row");
    private static final Pattern SIDE_NOTE = Pattern.compile("e_.*|.*_(error|err|corr|lower|upper)");

    static Candidates of(Table table) {
        Comparator<ColumnInfo> interest = Comparator.comparing((ColumnInfo column) -> isIdentifier(table, column))
                .thenComparing(column -> FAVOURITES.contains(Coordinates.words(column))
                        ? FAVOURITES.indexOf(Coordinates.words(column))
                        : FAVOURITES.size())
                .thenComparing(
                        column -> SIDE_NOTE.matcher(Coordinates.words(column)).matches());
        Function<Predicate<ColumnInfo>, List<ColumnInfo>> best = kind -> table.columns().stream()
                .filter(kind)
                .sorted(interest)
                .limit(MOST_OF_A_KIND)
                .toList();
        return new Candidates(
                best.apply(ColumnInfo::isNumeric),
                best.apply(TimeField::isTime),
                best.apply(column -> column.type().matches("(?s)VARCHAR|BOOLEAN|ENUM.*")));
    }

    /** Whether its values name the rows or their kinds, so that their sizes mean nothing. */
    static boolean isIdentifier(Table table, ColumnInfo column) {
        return IDENTIFIER.matcher(Coordinates.words(column)).matches()
                || table.meaning(column).ucd().matches("meta\\.(id|code|version|record).*");
    }

    List<ColumnInfo> all() {
        return Stream.of(amounts, times, categories).flatMap(List::stream).toList();
    }
}

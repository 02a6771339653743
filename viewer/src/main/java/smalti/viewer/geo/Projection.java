package smalti.viewer.geo;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The ways of showing the whole sphere, or a field of it. */
@SuppressWarnings("ImmutableEnumChecker") // No formula has state.
public enum Projection {
    EQUAL_EARTH("Equal Earth", new EqualEarth(), "equal-earth"),
    HAMMER("Hammer-Aitoff", new Azimuthal(2), "hammer", "hammer-aitoff"),
    MOLLWEIDE("Mollweide", new Mollweide(), "mollweide"),
    PLATE_CARREE("Plate Carrée", new PlateCarree(), "equirectangular", "plate-carree"),
    /** Undistorted near its centre, so it is the one for a small field. */
    AZIMUTHAL("Azimuthal Equal-Area", new Azimuthal(1), "azimuthal-equal-area");

    private final String title;
    private final Formula formula;
    private final List<String> names;

    Projection(String title, Formula formula, String... names) {
        this.title = title;
        this.formula = formula;
        this.names = List.of(names);
    }

    public static Map<String, Projection> byName() {
        Map<String, Projection> all = new TreeMap<>();
        Stream.of(values()).forEach(projection -> projection.names.forEach(name -> all.put(name, projection)));
        return all;
    }

    public String title() {
        return title;
    }

    /** The corner of the box around the whole map, whose centre is at 0, 0. */
    public Point2D corner() {
        if (this == AZIMUTHAL) {
            return new Point2D.Double(roundedUp(2 * Terms.DEGREES), roundedUp(2 * Terms.DEGREES));
        }
        return new Point2D.Double(
                roundedUp(formula.forward(new LonLat(180, 0)).getX()),
                roundedUp(formula.forward(new LonLat(0, 90)).getY()));
    }

    Formula formula() {
        return formula;
    }

    private static double roundedUp(double degrees) {
        return Math.ceil(degrees * 100) / 100;
    }
}

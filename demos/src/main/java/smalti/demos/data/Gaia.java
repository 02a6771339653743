package smalti.demos.data;

import java.util.List;
import java.util.stream.Stream;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.Field;

/** Stars as the Gaia satellite sees them: place on the {@link SkyMap}, parallax in mas, G magnitude and colour. */
final class Gaia implements Recipe {
    static final int U = 0;
    static final int V = 1;
    static final int PARALLAX = 2;
    static final int MAGNITUDE = 3;
    static final int COLOUR = 4;

    /** A third of a degree, which is the gap between neighbours in the disc among 100,000 stars. */
    private static final double SKY_JITTER = 0.007;

    @Override
    public int version() {
        return 3;
    }

    @Override
    public List<Field> columns() {
        return Stream.of("u", "v", "parallax", "phot_g_mean_mag", "bp_rp")
                .map(name -> Recipe.column(name, MinorType.FLOAT4))
                .toList();
    }

    @Override
    public Model model() {
        return new Survey();
    }

    @Override
    public void jitter(Dice dice, double[] row) {
        double u = row[U] + SKY_JITTER * dice.bell();
        double v = row[V] + SKY_JITTER * dice.bell();
        // A step off the sky is not taken, which keeps the density even up to the rim.
        if (!SkyMap.isOutside(u, v)) {
            row[U] = u;
            row[V] = v;
        }
        row[PARALLAX] += 0.02 * dice.bell();
        row[MAGNITUDE] += 0.04 * dice.bell();
        row[COLOUR] += 0.02 * dice.bell();
    }
}

package smalti.demos.data;

import java.util.List;
import java.util.stream.Stream;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.Field;

/** New York taxi trips: the hour, then pick-up and drop-off in State Plane feet (Long Island zone). */
final class Taxi implements Recipe {
    static final int TIME = 0;
    static final int PICK_UP = 1;
    static final int DROP_OFF = 3;

    /** A tenth of the distance between Manhattan's streets. */
    private static final double JITTER_FEET = 26;

    @Override
    public int version() {
        return 2;
    }

    @Override
    public List<Field> columns() {
        return Stream.of("time", "px", "py", "dx", "dy")
                .map(name -> Recipe.column(name, MinorType.FLOAT4))
                .toList();
    }

    @Override
    public Model model() {
        return new Trips(CityPlan.kerbs());
    }

    @Override
    public void jitter(Dice dice, double[] row) {
        row[TIME] = Hours.jitter(dice, row[TIME]);
        for (int column = PICK_UP; column < row.length; column++) {
            row[column] += JITTER_FEET * dice.bell();
        }
    }
}

package smalti.demos.data;

import java.util.BitSet;
import java.util.List;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Schema;

/** A sample's rows, drawn with replacement and jittered by a recipe. Immutable. */
final class ResampledRows implements RowSource {
    private static final int COPIED = -1;

    private final Sample sample;
    private final Recipe recipe;
    private final int width;
    /** For each of the sample's columns, its place in the recipe's rows, or COPIED. */
    private final int[] places;
    /** The recipe's rows one after another, so that a random row costs one miss of the processor's cache. */
    private final double[] numbers;

    private final BitSet nulls = new BitSet();

    ResampledRows(Sample sample, Recipe recipe) {
        this.sample = sample;
        this.recipe = recipe;
        width = recipe.columns().size();
        places = sample.columns().stream()
                .mapToInt(sample::placeInRecipe)
                .map(place ->
                        place < 0 || recipe.columns().get(place).getType() instanceof ArrowType.Utf8 ? COPIED : place)
                .toArray();
        numbers = new double[sample.rowCount() * width];
        for (int column = 0; column < places.length; column++) {
            if (places[column] != COPIED) {
                load(sample.columns().get(column), places[column]);
            }
        }
    }

    @Override
    public Schema schema() {
        return new Schema(sample.columns().stream().map(FieldVector::getField).toList());
    }

    @Override
    public void fill(VectorSchemaRoot block, int rows, Dice dice) {
        List<FieldVector> columns = block.getFieldVectors();
        NumberSink[] sinks = new NumberSink[places.length];
        for (int column = 0; column < places.length; column++) {
            if (places[column] != COPIED) {
                sinks[column] = NumberSink.of(columns.get(column));
            }
        }
        double[] values = new double[width];
        for (int row = 0; row < rows; row++) {
            int drawn = dice.below(sample.rowCount());
            System.arraycopy(numbers, drawn * width, values, 0, width);
            recipe.jitter(dice, values);
            for (int column = 0; column < places.length; column++) {
                int place = places[column];
                if (place == COPIED) {
                    columns.get(column)
                            .copyFromSafe(drawn, row, sample.columns().get(column));
                } else if (!nulls.get(drawn * width + place)) {
                    sinks[column].set(row, values[place]);
                }
            }
        }
    }

    private void load(FieldVector column, int place) {
        for (int row = 0; row < sample.rowCount(); row++) {
            boolean isNull = column.isNull(row);
            nulls.set(row * width + place, isNull);
            numbers[row * width + place] = isNull
                    ? Double.NaN
                    : column instanceof BaseIntVector wholes
                            ? (double) wholes.getValueAsLong(row)
                            : ((FloatingPointVector) column).getValueAsDouble(row);
        }
    }
}

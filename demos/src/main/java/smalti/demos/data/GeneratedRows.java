package smalti.demos.data;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Schema;

/** The rows of a recipe's model. Immutable. */
final class GeneratedRows implements RowSource {
    private final Schema schema;
    private final Recipe.Model model;
    private final byte[][] words;

    GeneratedRows(Recipe recipe) {
        schema = new Schema(recipe.columns());
        model = recipe.model();
        words = model.words().stream()
                .map(word -> word.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public void fill(VectorSchemaRoot block, int rows, Dice dice) {
        NumberSink[] sinks = block.getFieldVectors().stream().map(this::sink).toArray(NumberSink[]::new);
        Consumer<double[]> drawer = model.drawer(dice);
        double[] values = new double[sinks.length];
        for (int row = 0; row < rows; row++) {
            drawer.accept(values);
            for (int column = 0; column < sinks.length; column++) {
                sinks[column].set(row, values[column]);
            }
        }
    }

    private NumberSink sink(FieldVector column) {
        return column instanceof VarCharVector text
                ? (row, word) -> text.setSafe(row, words[(int) word])
                : NumberSink.of(column);
    }
}

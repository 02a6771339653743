package smalti.demos.data;

import static smalti.demos.data.NeuronProbe.CHANNELS;

import java.util.List;
import org.apache.arrow.vector.Float4Vector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.SmallIntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.Schema;

/**
 * A recording in long form. The rows go through all {@code samples} time points of the first {@code width} channels,
 * then through those of the next. Immutable.
 */
record NeuronRows(NeuronSignal signal, int width, long samples, long firstRow) implements RowSource {
    private static final Schema SCHEMA = new Schema(List.of(
            Recipe.column("time", MinorType.INT),
            Recipe.column("channel", MinorType.SMALLINT),
            Recipe.column("value", MinorType.FLOAT4)));

    static NeuronRows byTime(NeuronSignal signal) {
        return new NeuronRows(signal, CHANNELS, Integer.MAX_VALUE + 1L, 0);
    }

    static NeuronRows byChannel(NeuronSignal signal, long samples) {
        return new NeuronRows(signal, 1, samples, 0);
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public RowSource startingAt(long row) {
        return new NeuronRows(signal, width, samples, row);
    }

    @Override
    public void fill(VectorSchemaRoot block, int rows, Dice dice) {
        IntVector times = (IntVector) block.getVector(0);
        SmallIntVector channels = (SmallIntVector) block.getVector(1);
        Float4Vector values = (Float4Vector) block.getVector(2);
        int row = 0;
        while (row < rows) {
            long line = (firstRow + row) / width;
            long start = line % samples;
            int firstChannel = (int) (line / samples) * width;
            int skipped = (int) ((firstRow + row) % width);
            int count = (int) Math.min(samples - start, (skipped + rows - row - 1) / width + 1);
            short[] steps = new short[count * width];
            signal.read(start, count, firstChannel, width, steps, width);
            for (int at = skipped; at < steps.length && row < rows; at++, row++) {
                times.set(row, (int) (start + at / width));
                channels.set(row, firstChannel + at % width);
                values.set(row, (float) (steps[at] * NeuronProbe.MICROVOLTS_PER_STEP));
            }
        }
    }
}

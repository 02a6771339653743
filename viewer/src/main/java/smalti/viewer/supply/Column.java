package smalti.viewer.supply;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.Batch;
import smalti.tiles.grid.Grid;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Notation;
import smalti.viewer.spec.Extent;

/** One number for each row, or the position of its category among those of the notation. NaN is NULL. Immutable. */
public final class Column {
    private final double[] values;
    private final Notation notation;
    private @Nullable List<Grid> grids;

    /** Takes over the array. */
    public Column(double[] values, Notation notation) {
        this.values = values;
        this.notation = notation;
    }

    public static Column of(int rows, Notation notation, IntToDoubleFunction value) {
        double[] values = new double[rows];
        Arrays.setAll(values, value);
        return new Column(values, notation);
    }

    /** The infinities count as NULL. */
    public static Column ofNumbers(Batch batch, String name, Notation notation) {
        IntToDoubleFunction numbers = batch.numbers(name);
        return of(batch.rowCount(), notation, row -> {
            double value = numbers.applyAsDouble(row);
            return Double.isFinite(value) ? value : Double.NaN;
        });
    }

    /** From a column of text, in which NULL is a category like any other. {@code known} is kept if it has them all. */
    public static Column ofCategories(Batch batch, String name, Bands known) {
        FieldVector texts = batch.column(name);
        Map<Optional<String>, Integer> seen = new HashMap<>();
        List<Category> categories = new ArrayList<>();
        double[] positions = new double[batch.rowCount()];
        boolean areKnown = true;
        for (int row = 0; row < positions.length; row++) {
            Optional<String> text = texts instanceof VarCharVector bytes && !bytes.isNull(row)
                    ? Optional.of(new String(bytes.get(row), StandardCharsets.UTF_8))
                    : batch.text(name, row);
            Integer earlier = seen.get(text);
            positions[row] = earlier == null ? categories.size() : earlier;
            if (earlier == null) {
                Category category = text.isEmpty() ? Category.NULL : Category.of(text.get(), known.areNumbers());
                seen.put(text, categories.size());
                categories.add(category);
                areKnown &= known.indexOf(category) >= 0;
            }
        }
        Bands bands = areKnown ? known : new Bands(categories, known.areNumbers());
        int[] places = new int[categories.size()];
        Arrays.setAll(places, index -> bands.indexOf(categories.get(index)));
        Arrays.setAll(positions, row -> places[(int) positions[row]]);
        return new Column(positions, bands);
    }

    public int size() {
        return values.length;
    }

    public double at(int row) {
        return values[row];
    }

    public Notation notation() {
        return notation;
    }

    public Optional<Bands> bands() {
        return notation instanceof Bands bands ? Optional.of(bands) : Optional.empty();
    }

    /** A row's value as exact text, whatever it is. */
    public Category category(int row) {
        return new Category(notation.write(values[row]));
    }

    /** A row's value for people to read. */
    public String describe(int row) {
        return notation.describe(values[row]);
    }

    /** Its categories by their positions among others, with NaN for one that is not there. Numbers stay as they are. */
    public Column among(Notation other) {
        if (!(notation instanceof Bands own && other instanceof Bands bands) || own.equals(bands)) {
            return this;
        }
        double[] positions = own.categories().stream()
                .mapToInt(bands::indexOf)
                .mapToDouble(index -> index < 0 ? Double.NaN : index)
                .toArray();
        return of(values.length, other, row -> Double.isNaN(values[row]) ? Double.NaN : positions[(int) values[row]]);
    }

    public Column take(int[] rows) {
        return of(rows.length, notation, row -> values[rows[row]]);
    }

    public Extent extent() {
        return asGrids().stream()
                .map(grid -> new Extent(grid.min(), grid.max()))
                .findFirst()
                .orElse(Extent.NONE);
    }

    public DoubleStream stream() {
        return DoubleStream.of(values);
    }

    /** Always the very same grid of one row, or none if there are no values. */
    public synchronized List<Grid> asGrids() {
        if (grids == null) {
            grids = values.length == 0 ? List.of() : List.of(new Grid(values.length, 1, values));
        }
        return grids;
    }
}

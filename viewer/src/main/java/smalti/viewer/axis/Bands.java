package smalti.viewer.axis;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.viewer.paint.Fonts;
import smalti.viewer.spec.Extent;

/** Categories side by side: number k fills k to k + 1 on the axis. Immutable. */
public final class Bands implements Notation {
    private static final double LABEL_GAP = 5;
    private static final double LINE_HEIGHT = 11;

    private final List<Category> categories;
    private final boolean areNumbers;
    private final Map<Category, Integer> indexes = new HashMap<>();
    private final double labelWidth;

    public Bands(List<Category> categories, boolean areNumbers) {
        this.categories = categories.stream().distinct().toList();
        this.areNumbers = areNumbers;
        this.categories.forEach(category -> indexes.put(category, indexes.size()));
        this.labelWidth = categories.stream()
                .mapToDouble(category -> Fonts.width(Fonts.TICK, category.label()))
                .max()
                .orElse(0);
    }

    public List<Category> categories() {
        return categories;
    }

    public Extent extent() {
        return new Extent(0, Math.max(1, categories.size()));
    }

    /** Where a category's band starts, or -1 if it has none. */
    public int indexOf(Category category) {
        return indexes.getOrDefault(category, -1);
    }

    public Optional<Category> at(double value) {
        return value >= 0 && value < categories.size() ? Optional.of(categories.get((int) value)) : Optional.empty();
    }

    /** These, and then those that only the other has. */
    public Bands union(Bands other) {
        return indexes.keySet().containsAll(other.categories)
                ? this
                : new Bands(
                        Stream.concat(categories.stream(), other.categories.stream())
                                .toList(),
                        areNumbers);
    }

    /** The category that a word names. Unless one is spelt so, NULL and the empty word name the missing value. */
    public Category named(String word) {
        Category spelt = Category.of(word, areNumbers);
        if (indexOf(spelt) >= 0) {
            return spelt;
        }
        if (word.isEmpty() || word.equalsIgnoreCase("null")) {
            return Category.NULL;
        }
        throw new SmaltiException(Spelling.unknown(
                "value",
                word,
                categories.stream()
                        .flatMap(category -> category.text().stream())
                        .toList()));
    }

    /** Whether the labels can lie side by side along so many pixels. */
    public boolean fitAcross(double length) {
        return (labelWidth + LABEL_GAP) * categories.size() <= length;
    }

    /** For labels that are stacked like lines and cut to {@code room}. Where bands are thinner than a line, some go unlabelled. */
    public List<Tick> stackedTicks(Scale scale, double room) {
        int stride = (int) Math.max(1, Math.ceil(LINE_HEIGHT * categories.size() / scale.length()));
        return IntStream.iterate(0, index -> index < categories.size(), index -> index + stride)
                .mapToObj(index -> tick(
                        scale,
                        index,
                        Fonts.fit(Fonts.TICK, categories.get(index).label(), room),
                        LINE_HEIGHT))
                .toList();
    }

    /** For labels that {@link #fitAcross}. */
    public List<Tick> ticks(Scale scale) {
        return categories.stream()
                .map(category ->
                        tick(scale, indexOf(category), category.label(), Fonts.width(Fonts.TICK, category.label())))
                .toList();
    }

    @Override
    public double labelWidth() {
        return labelWidth;
    }

    @Override
    public Optional<String> write(double value) {
        return at(value).flatMap(Category::text);
    }

    @Override
    public double parse(String word) {
        throw new SmaltiException("an axis of categories has no ranges");
    }

    @Override
    public String describe(double value, double resolution) {
        return at(value).map(Category::label).orElse("");
    }

    private static Tick tick(Scale scale, int index, String label, double size) {
        double pixel = scale.toPixel(index + 0.5);
        return new Tick(BigDecimal.valueOf(index), label, pixel, pixel - size / 2, pixel + size / 2);
    }
}

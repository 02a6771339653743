package smalti.viewer.axis;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.viewer.paint.Fonts;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.TickFormat;
import smalti.viewer.spec.TickLabels;
import smalti.viewer.spec.TimeFormat;

/** Categories side by side: number k fills k to k + 1 on the axis. Immutable. */
public final class Bands implements Notation {
    /** How firmly the order is set: not at all, by a sort, or so that no others may join. */
    public enum Order {
        NATURAL,
        RANKED,
        CLOSED
    }

    private static final double LABEL_GAP = 5;
    private static final double LINE_HEIGHT = 11;

    private final List<Category> categories;
    private final boolean areNumbers;
    private final Order order;
    private final Optional<TickLabels> format;
    private final Map<Category, Integer> indexes = new HashMap<>();

    /** Measured when it is first wanted, since most columns of categories are never an axis. */
    private volatile double labelWidth = Double.NaN;

    /** In their natural order. */
    public Bands(Collection<Category> categories, boolean areNumbers) {
        this(
                categories.stream().sorted(Category.order(areNumbers)).toList(),
                areNumbers,
                Order.NATURAL,
                Optional.empty());
    }

    private Bands(List<Category> categories, boolean areNumbers, Order order, Optional<TickLabels> format) {
        this.categories = categories.stream().distinct().toList();
        this.areNumbers = areNumbers;
        this.order = order;
        this.format = format;
        this.categories.forEach(category -> indexes.put(category, indexes.size()));
    }

    /** Categories of the same kind, in this order. */
    public Bands ordered(List<Category> others, Order firmness) {
        return new Bands(others, areNumbers, firmness, format);
    }

    /** Those that a specification lists. */
    public Bands listed(Node domain) {
        return ordered(
                domain.list().stream()
                        .map(value -> Category.of(value, areNumbers))
                        .toList(),
                Order.CLOSED);
    }

    public Bands formatted(Optional<TickLabels> other) {
        return other.equals(format) ? this : new Bands(categories, areNumbers, order, other);
    }

    public boolean areNumbers() {
        return areNumbers;
    }

    /** A number or a time is spelt in the format, if there is one that suits it. */
    public String label(Category category) {
        String text = category.label();
        if (format.orElse(null) instanceof TickFormat numbers
                && Numbers.parse(text).isPresent()) {
            return numbers.format(new BigDecimal(text));
        }
        if (format.orElse(null) instanceof TimeFormat times) {
            return Times.read(text).map(times::format).orElse(text);
        }
        return format.orElse(null) instanceof TickLabels.None ? "" : text;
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

    /** All of both, in the order that is set more firmly. */
    public Bands union(Bands other) {
        if (other.order.compareTo(order) > 0) {
            return other.union(this);
        }
        if (order == Order.CLOSED || indexes.keySet().containsAll(other.categories)) {
            return this;
        }
        Stream<Category> all = Stream.concat(categories.stream(), other.categories.stream());
        return ordered((order == Order.NATURAL ? all.sorted(Category.order(areNumbers)) : all).toList(), order);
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
        return (labelWidth() + LABEL_GAP) * categories.size() <= length;
    }

    /** For labels that are stacked like lines and cut to {@code room}. Where bands are thinner than a line, some go unlabelled. */
    public List<Tick> stackedTicks(Scale scale, double room) {
        int stride = (int) Math.max(1, Math.ceil(LINE_HEIGHT * categories.size() / scale.length()));
        return IntStream.iterate(0, index -> index < categories.size(), index -> index + stride)
                .mapToObj(index ->
                        tick(scale, index, Fonts.fit(Fonts.TICK, label(categories.get(index)), room), LINE_HEIGHT))
                .toList();
    }

    /** For labels that {@link #fitAcross}. */
    public List<Tick> ticks(Scale scale) {
        return categories.stream()
                .map(category ->
                        tick(scale, indexOf(category), label(category), Fonts.width(Fonts.TICK, label(category))))
                .toList();
    }

    @Override
    public double labelWidth() {
        if (Double.isNaN(labelWidth)) {
            labelWidth = categories.stream()
                    .mapToDouble(category -> Fonts.width(Fonts.TICK, label(category)))
                    .max()
                    .orElse(0);
        }
        return labelWidth;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bands that && categories.equals(that.categories) && format.equals(that.format);
    }

    @Override
    public int hashCode() {
        return categories.size();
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

package smalti.viewer.axis;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Nodes;
import smalti.viewer.spec.Numbers;

/** One value of a column that is shown as bands, as text. Empty for NULL. */
public record Category(Optional<String> text) {
    public static final Category NULL = new Category(Optional.empty());

    /** A number is spelt in one way, so that 1.0 and 1 are the same. */
    public static Category of(String text, boolean isNumber) {
        boolean isDecimal = isNumber && Double.isFinite(Numbers.parse(text).orElse(Double.NaN));
        return new Category(Optional.of(
                isDecimal ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text));
    }

    public static Category of(Node value, boolean isNumber) {
        return value.isNull()
                ? NULL
                : of(value instanceof Node.Scalar scalar ? scalar.written() : value.text(), isNumber);
    }

    /** Tuples as they are stored. */
    public static Node write(List<List<Category>> tuples) {
        return Nodes.of(tuples.stream()
                .map(tuple -> tuple.stream().map(Category::text).toList())
                .toList());
    }

    /** Reads stored tuples of so many values. */
    public static List<List<Category>> read(Node tuples, int size) {
        return tuples.list().stream()
                .map(tuple ->
                        tuple.list(size).stream().map(value -> of(value, false)).toList())
                .toList();
    }

    /** Ascending, with NULL last. */
    public static Comparator<Category> order(boolean areNumbers) {
        return Comparator.comparing((Category category) -> category.text.isEmpty())
                .thenComparingDouble(category -> areNumbers ? category.number() : 0)
                .thenComparing(Category::label);
    }

    public String label() {
        return text.map(word -> word.isEmpty() ? "(empty)" : word).orElse("(missing)");
    }

    private double number() {
        return label().equals("-inf")
                ? Double.NEGATIVE_INFINITY
                : Numbers.parse(label()).orElse(Double.POSITIVE_INFINITY);
    }
}

package smalti.viewer.spec;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Lines across a plot, which stand at its axis's ticks unless they have their own. */
public record GridGuide(
        AxisGuide.Ticks ticks, Optional<Color> color, OptionalDouble opacity, double width, List<Double> dashes) {
    public GridGuide {
        dashes = List.copyOf(dashes);
    }

    /** Reads {@code strokeDasharray}. */
    public static List<Double> dashes(Keys options) {
        return options.get("strokeDasharray")
                .filter(node -> !node.isText("none"))
                .map(node -> {
                    List<Double> lengths = node.items().stream()
                            .flatMap(item -> Stream.of(item.text().strip().split("[ ,]+")))
                            .map(word -> Numbers.parse(word).orElse(-1))
                            .toList();
                    if (lengths.stream().anyMatch(length -> length < 0 || length > Keys.LARGEST_SIDE)) {
                        throw node.expected("lengths such as \"4 2\"");
                    }
                    return lengths.stream().mapToDouble(length -> length).sum() < 0.5 ? List.<Double>of() : lengths;
                })
                .orElse(List.of());
    }
}

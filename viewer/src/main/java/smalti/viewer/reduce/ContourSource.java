package smalti.viewer.reduce;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.viewer.channel.Channels;
import smalti.viewer.glyph.RingGlyph;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Node;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;
import smalti.viewer.surface.Contours;

/** The corners of the rings that enclose each level of each group's grid. */
public final class ContourSource extends GridSource {
    private record Corner(int group, int series, double level, int ring, Point2D place) {}

    private final Optional<List<Double>> listed;
    private final int steps;

    public ContourSource(Channels channels) {
        super(channels, List.of(Direction.values()), Usual.SMOOTH, false, List.of());
        Optional<Node> thresholds = channels.options().get("thresholds");
        this.listed = thresholds
                .filter(Node.Sequence.class::isInstance)
                .map(levels -> levels.list().stream().map(Node::number).sorted().toList());
        this.steps = listed.isPresent()
                ? 0
                : thresholds
                        .map(count -> (int) Math.round(count.between(1, 1000)))
                        .orElse(10);
        if (measures.isEmpty()) {
            measures.put("value", Grids.DENSITY);
        }
    }

    @Override
    Rows rows(Grids binned, Grids grids) {
        double most = IntStream.range(0, grids.groups().size())
                .mapToObj(group -> grids.grid(group, mainMeasure()))
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        List<Double> levels = listed.orElseGet(() -> IntStream.range(1, most > 0 ? steps : 0)
                .mapToObj(step -> most * step / steps)
                .toList());
        List<Corner> corners = new ArrayList<>();
        int rings = 0;
        for (int series = 0; series < grids.groups().size() * levels.size(); series++) {
            int group = series / levels.size();
            double level = levels.get(series % levels.size());
            for (List<Point2D> ring : Contours.at(grids.grid(group, mainMeasure()), grids.columns(), level)) {
                for (Point2D place : ring) {
                    corners.add(new Corner(group, series, level, rings, place));
                }
                rings++;
            }
        }
        Rows rows = cellRows(
                grids,
                corners.stream()
                        .mapToInt(corner -> corner.group() * grids.cells())
                        .toArray(),
                measure -> 1);
        for (String name :
                Stream.concat(measures.keySet().stream(), Stream.of("value")).toList()) {
            rows = rows.with(name, row -> corners.get(row).level());
        }
        return rows.with(RingGlyph.RING, row -> corners.get(row).ring())
                .with(Rows.SERIES, row -> corners.get(row).series())
                .with(
                        "x",
                        Column.of(
                                corners.size(),
                                positions.field(Direction.X).notation(),
                                row -> grids.valueAt(0, corners.get(row).place().getX())))
                .with(
                        "y",
                        Column.of(
                                corners.size(),
                                positions.field(Direction.Y).notation(),
                                row -> grids.valueAt(1, corners.get(row).place().getY())));
    }

    @Override
    public Set<String> repeats() {
        return measures.keySet().stream().filter(name -> !name.equals("value")).collect(Collectors.toSet());
    }
}

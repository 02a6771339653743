package smalti.viewer.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import smalti.viewer.channel.Channels;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** The density along one direction, at evenly spaced points from one end of the view to the other. */
public final class ProfileSource extends GridSource {
    /** What a curve is divided by: the spacing of its points, its total, or its peak. */
    private enum Norm {
        NONE,
        SUM,
        MAX
    }

    private final Direction along;
    private final Norm norm;

    public ProfileSource(Channels channels, Direction along, List<String> more) {
        super(channels, List.of(along), Usual.SMOOTH, false, more);
        this.along = along;
        this.norm = channels.options()
                .get("normalize")
                .map(node -> node.isText("true")
                        ? Norm.SUM
                        : node.isText("false")
                                ? Norm.NONE
                                : node.oneOf(
                                        "normalization", Map.of("none", Norm.NONE, "sum", Norm.SUM, "max", Norm.MAX)))
                .orElse(Norm.NONE);
        measures.put(along.other().id(), Grids.DENSITY);
    }

    @Override
    Rows rows(Grids binned, Grids grids) {
        for (int group = 0; group < grids.groups().size(); group++) {
            double[] curve = grids.grid(group, Grids.DENSITY);
            double size = switch (norm) {
                case NONE -> grids.axes().get(0).formula().width();
                case SUM ->
                    DoubleStream.of(binned.grid(group, Grids.DENSITY))
                            .filter(Double::isFinite)
                            .sum();
                case MAX ->
                    DoubleStream.of(curve).filter(Double::isFinite).max().orElse(0);
            };
            Arrays.setAll(curve, point -> Double.isNaN(curve[point]) ? 0 : curve[point] / (size == 0 ? 1 : size));
        }
        int[] points = IntStream.range(0, grids.groups().size() * grids.cells()).toArray();
        return cellRows(grids, points, measure -> 1)
                .with(
                        along.id(),
                        Column.of(
                                points.length,
                                positions.field(along).notation(),
                                point -> grids.axes().get(0).edge(point % grids.cells())));
    }
}

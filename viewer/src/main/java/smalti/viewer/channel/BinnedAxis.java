package smalti.viewer.channel;

import java.util.Optional;
import java.util.function.IntFunction;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.viewer.axis.Times;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.Roaming;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Vocabulary;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** An axis that a mark cuts into bins, as {@code {bin: FIELD}} asks. Immutable. */
public final class BinnedAxis {
    private static final int MOST_BINS = 4000;

    private final Direction direction;
    private final Binning binning;
    private final Encoding encoding;

    public BinnedAxis(Direction direction, Node channel, Channels channels) {
        MarkContext context = channels.context();
        Keys keys = new Keys(channel);
        AxisSpec axis = context.plot().axis(direction);
        Node binned = keys.require("bin");
        Field field = channels.measured(
                direction, binned.items().size() == 1 ? binned.items().get(0) : binned);
        Extent extent = context.extent(direction, field);
        this.direction = direction;
        this.binning = Binning.read(keys, field, axis.transform(), extent);
        keys.get("nice")
                .filter(nice -> !nice.bool())
                .ifPresent(nice -> context.warnings().ignore(nice.place(), "nice: false"));
        keys.finish("bin option", Vocabulary.TRANSFORM, context.warnings());
        // The last day of a table is a day like any other, and must not join the one before.
        Extent data = field.notation() instanceof Times times && axis.listed().isEmpty()
                ? new Extent(extent.lo(), extent.hi() + times.resolution())
                : extent;
        Bins bins = channel.place().blame(() -> binning.covering(data).bins());
        Extent edges = new Extent(binning.edge(bins, 0), binning.edge(bins, bins.count()));
        Extent reach =
                reach(binning instanceof Binning.Even ? bins : Bins.linear(edges.lo(), edges.hi(), bins.count()));
        this.encoding = new Encoding(
                field.label(),
                Optional.of(field),
                axis.listed().isPresent() ? extent : edges,
                false,
                Optional.of(Roaming.within(reach)));
    }

    public static boolean isAskedFor(Node channel) {
        return channel instanceof Node.Mapping mapping && mapping.entries().containsKey("bin");
    }

    public Encoding encoding() {
        return encoding;
    }

    /** The bins that cover the home and the view. */
    public Expr.Bin bins(PlotFrame frame) {
        return binning.covering(encoding.extent().union(frame.scale(direction).domain()));
    }

    /** Where an edge of its bins lies on the axis. */
    public double edge(Bins bins, int index) {
        return binning.edge(bins, index);
    }

    /** Replaces the numbers of bins by their edges. The rows that are in none are left out. */
    public Rows withEdges(Rows rows, Bins bins) {
        Column all = rows.column(direction.id());
        Rows binned = rows.dropping(row -> Double.isNaN(all.at(row)));
        Column numbers = binned.column(direction.id());
        IntFunction<Column> edges = side ->
                Column.of(binned.size(), encoding.notation(), row -> binning.edge(bins, (int) numbers.at(row) + side));
        return binned.without(direction.id())
                .with(direction.id() + 1, edges.apply(0))
                .with(direction.id() + 2, edges.apply(1));
    }

    /** Panning adds bins of the same width on either side, up to a number that is still quick to draw. */
    private static Extent reach(Bins home) {
        long more = Math.max(0, (MOST_BINS - home.count()) / 2);
        Transform transform = home.transform();
        while (!Double.isFinite(transform.apply(home.lattice().edge(0, home.count() + more + 1))
                        - transform.apply(home.lattice().edge(0, -more - 1)))
                && more > 0) {
            more /= 2;
        }
        return new Extent(home.lattice().edge(0, -more), home.lattice().edge(0, home.count() + more));
    }
}

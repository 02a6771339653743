package smalti.viewer.reduce;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.distribution.NormalDistribution;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Figures;
import smalti.viewer.channel.BinnedAxis;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.Outputs;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/** For each group, a mean and its normal confidence interval, which takes two values. */
public final class MeanSource implements RowSource {
    private static final String DEVIATION = "_deviation";
    private static final String VALUES = "_values";

    private final Direction along;
    private final double quantile;
    private final PlainSource groups;

    /** {@code keys} are what is grouped by, and {@code along} is the direction of the intervals. */
    public MeanSource(Channels channels, Direction along, Outputs keys, Map<Direction, BinnedAxis> bins) {
        Field field = channels.transforms().number(channels.options().require(along.id()));
        Function<String, Channel> of =
                function -> Channel.own(Sql.aggregate(function, field.finite()), Channel.Level.AGGREGATE);
        this.along = along;
        this.quantile = NormalDistribution.of(0, 1)
                .inverseSurvivalProbability(Confidence.read(channels.options()).tail());
        this.groups = new PlainSource(
                channels.context(),
                keys.with(along.id(), of.apply("avg").labelled("mean " + field.label()))
                        .with(DEVIATION, of.apply("stddev_samp"))
                        .with(VALUES, of.apply("count")),
                bins,
                List.of());
    }

    @Override
    public Outputs outputs() {
        return groups.outputs();
    }

    @Override
    public Supply.Question<Rows> question(PlotFrame frame) {
        return groups.question(frame);
    }

    @Override
    public Optional<Supply.Question<Rows>> total(PlotFrame frame) {
        return groups.total(frame);
    }

    @Override
    public Rows derive(Rows answer) {
        Rows rows = groups.derive(answer);
        Column means = rows.column(along.id());
        IntToDoubleFunction reach = row -> quantile
                * rows.column(DEVIATION).at(row)
                / Math.sqrt(rows.column(VALUES).at(row));
        return rows.with(along.id() + 1, row -> means.at(row) - reach.applyAsDouble(row))
                .with(along.id() + 2, row -> means.at(row) + reach.applyAsDouble(row));
    }

    @Override
    public Optional<Encoding> axis(Direction direction) {
        return groups.axis(direction);
    }

    @Override
    public boolean keepsCount() {
        return true;
    }

    @Override
    public boolean isGrouped() {
        return true;
    }

    @Override
    public Optional<String> describe(Rows rows, int row) {
        Column lows = rows.column(along.id() + 1);
        String interval = Double.isNaN(lows.at(row))
                ? ""
                : " (" + lows.describe(row) + " to "
                        + rows.column(along.id() + 2).describe(row) + ")";
        return Optional.of("mean " + rows.column(along.id()).describe(row) + interval + " of "
                + Figures.rows((long) rows.column(VALUES).at(row)));
    }
}

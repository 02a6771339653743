package smalti.viewer.reduce;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Times;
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

/** For each group, points along its least-squares line, with the confidence interval of the line's height. */
public final class FitSource implements RowSource {
    private static final int POINTS = 101;

    private record Question(Query rows, Outputs sums) implements Supply.Question<Rows> {
        @Override
        public Query query(Expr filter) {
            return sums.query(rows.where(filter));
        }

        @Override
        public Rows read(Batch answer, Scope scope) {
            return sums.read(answer);
        }
    }

    private final Positions across;
    private final Outputs outputs;
    private final Confidence confidence;
    private final Question question;

    public FitSource(Channels channels, Map<String, Channel> groups) {
        this.across = Positions.read(channels, List.of(Direction.X));
        Field x = across.field(Direction.X);
        Field y = channels.measured(Direction.Y, channels.options().require("y"));
        this.outputs = across.with(groups).with("y", new Channel(y, Channel.Level.ROW, false, false));
        this.confidence = Confidence.read(channels.options());
        Expr paired = new Expr.When(Sql.call("isfinite", Sql.cast(y.value(), SqlType.DOUBLE)), x.finite());
        Outputs sums = new Outputs(groups)
                .counted()
                .with("_lo", Channel.own(Sql.aggregate("min", paired), Channel.Level.AGGREGATE))
                .with("_hi", Channel.own(Sql.aggregate("max", paired), Channel.Level.AGGREGATE));
        for (String part : List.of("count", "avgx", "avgy", "sxx", "syy", "sxy")) {
            sums = sums.with(
                    "_" + part,
                    Channel.own(Sql.aggregate("regr_" + part, y.finite(), x.finite()), Channel.Level.AGGREGATE));
        }
        this.question = new Question(channels.context().rows(), sums);
    }

    @Override
    public Outputs outputs() {
        return outputs;
    }

    @Override
    public Supply.Question<Rows> question(PlotFrame frame) {
        return question;
    }

    @Override
    public Optional<Encoding> axis(Direction direction) {
        return across.axis(direction);
    }

    @Override
    public Rows derive(Rows answer) {
        long unpaired = (long) answer.all()
                .mapToDouble(row -> answer.column(Rows.WEIGHT).at(row)
                        - answer.column("_count").at(row))
                .sum();
        // It takes two different values of x to fix a line.
        Rows fitted = answer.where(row ->
                answer.column("_hi").at(row) > answer.column("_lo").at(row) && Double.isFinite(slope(answer, row)));
        Rows fits = fitted.sorted(fitted.order(question.sums().keys()));
        double[] reaches = fits.all().mapToDouble(fit -> reach(fits, fit)).toArray();
        Rows points = fits.take(IntStream.range(0, POINTS * fits.size())
                .map(point -> point / POINTS)
                .toArray());
        ToDoubleBiFunction<String, Integer> part =
                (name, row) -> points.column(name).at(row);
        Column xs = Column.of(
                points.size(),
                outputs.channel("x").notation(),
                row -> row % POINTS == POINTS - 1
                        ? part.applyAsDouble("_hi", row)
                        : part.applyAsDouble("_lo", row)
                                + (part.applyAsDouble("_hi", row) - part.applyAsDouble("_lo", row))
                                        * (row % POINTS)
                                        / (POINTS - 1));
        IntFunction<Column> heights =
                side -> Column.of(points.size(), outputs.channel("y").notation(), row -> {
                    double away = xs.at(row) - part.applyAsDouble("_avgx", row);
                    double margin = side == 0
                            ? 0
                            : side
                                    * reaches[row / POINTS]
                                    * Math.sqrt(1 / part.applyAsDouble("_count", row)
                                            + away * away / part.applyAsDouble("_sxx", row));
                    return part.applyAsDouble("_avgy", row) + slope(points, row) * away + margin;
                });
        return points.with("x", xs)
                .with("y", heights.apply(0))
                .with("y1", heights.apply(-1))
                .with("y2", heights.apply(1))
                .with(Rows.SERIES, row -> Math.floorDiv(row, POINTS))
                .leavingOut(unpaired);
    }

    @Override
    public Optional<String> describe(Rows rows, int row) {
        boolean isPerDay = outputs.channel("x").notation() instanceof Times;
        return Optional.of("slope " + Figures.significant(slope(rows, row) * (isPerDay ? 86_400e6 : 1))
                        + (isPerDay ? " a day" : "") + " over "
                        + Figures.rows((long) rows.column("_count").at(row)))
                .filter(unused -> outputs.channel("y").notation().equals(Notation.plain()));
    }

    private static double slope(Rows fits, int row) {
        return fits.column("_sxy").at(row) / fits.column("_sxx").at(row);
    }

    /** Student's t times the deviation of the residuals. NaN for fewer than three rows. */
    private double reach(Rows fits, int row) {
        double freedom = fits.column("_count").at(row) - 2;
        double residue = Math.max(
                0,
                fits.column("_syy").at(row)
                        - slope(fits, row) * fits.column("_sxy").at(row));
        return freedom < 1
                ? Double.NaN
                : TDistribution.of(freedom).inverseSurvivalProbability(confidence.tail())
                        * Math.sqrt(residue / freedom);
    }
}

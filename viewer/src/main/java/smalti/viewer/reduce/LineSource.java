package smalti.viewer.reduce;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.viewer.axis.Scale;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.channel.Outputs;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/** The points of lines or areas, reduced by {@link M4} to what can be seen in the device's pixels. */
public final class LineSource implements RowSource {
    /** With fewer rows to a pixel, reducing them gains little. */
    private static final int LEAST_ROWS_PER_PIXEL = 10;

    private final MarkContext context;
    private final Outputs outputs;
    private final Direction along;
    private final List<String> series;
    private final Optional<Extent> home;

    public LineSource(MarkContext context, Outputs outputs, Direction along, List<String> series) {
        AxisSpec axis = context.plot().axis(along);
        this.context = context;
        this.outputs = outputs;
        this.along = along;
        this.series = List.copyOf(series);
        this.home = context.wiring().isFiltered() && !axis.isFixed()
                ? Optional.empty()
                : Optional.of(context.extent(along, outputs.channel(along.id()).field()));
    }

    /** Whether a mark with these channels can be reduced, and is to be. {@code asked} is what its option says. */
    public static boolean suits(MarkContext context, Outputs outputs, Direction along, Optional<Boolean> asked) {
        boolean canBe = !outputs.aggregates()
                && !outputs.has(Channel.Level.WINDOW)
                && outputs.channels().keySet().stream().noneMatch(name -> name.matches("[xy][12]|filter|_.*"))
                && Stream.of(Direction.values())
                        .allMatch(direction -> Optional.ofNullable(
                                        outputs.channels().get(direction.id()))
                                .filter(channel -> !channel.isCategorical())
                                .isPresent());
        return canBe
                && asked.orElse(context.table().rows()
                        > (long) LEAST_ROWS_PER_PIXEL
                                * along.pick(
                                        context.plot().width(), context.plot().height()));
    }

    @Override
    public Outputs outputs() {
        return outputs;
    }

    @Override
    public Supply.Question<Rows> question(PlotFrame frame) {
        Scale scale = frame.scale(along);
        Optional<Extent> span = frame.motion() == PlotFrame.Motion.HOME && home.isEmpty()
                ? home
                : Optional.of(scale.domain().map(scale.transform()::apply));
        return new M4(
                context.rows(),
                outputs,
                along,
                series,
                scale.transform(),
                span,
                (int) Math.ceil(scale.length() * frame.density()),
                context.wiring().emphasis());
    }

    @Override
    public Optional<Encoding> axis(Direction direction) {
        return home.filter(unused -> direction == along)
                .map(extent -> Encoding.of(outputs.channel(along.id()).field(), extent));
    }
}

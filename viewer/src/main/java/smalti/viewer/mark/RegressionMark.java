package smalti.viewer.mark;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import smalti.engine.selection.Identity;
import smalti.tiles.array.storage.ValueSink;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Times;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.Roaming;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;

/** Mosaic's {@code regressionY}: the least-squares line through the rows, in its confidence band. */
final class RegressionMark implements Mark {
    private static final int SEGMENTS = 100;
    /** Java2D is slow and inexact with points that lie very far out of view. */
    private static final double FARTHEST = 1e5;

    private final Encoding x;
    private final Encoding y;
    private final LineStyle style;
    private final Optional<Color> fill;
    private final double fillOpacity;
    private final LineFit.Question question;
    private final Supply<LineFit> supply;

    RegressionMark(Keys options, MarkContext context) {
        this.x = encode(Direction.X, options, context);
        this.y = encode(Direction.Y, options, context);
        this.style = LineStyle.read(options);
        this.fill = options.get("fill").map(CssColors::read);
        this.fillOpacity =
                options.get("fillOpacity").map(node -> node.between(0, 1)).orElse(0.25);
        this.question = new LineFit.Question(
                context.table().name(), x.field().orElseThrow(), y.field().orElseThrow());
        this.supply = context.wiring().filtered();
    }

    private static Encoding encode(Direction direction, Keys options, MarkContext context) {
        Field field = Channels.position(direction, options.require(direction.id()), context);
        Extent extent = context.extent(direction, field);
        return new Encoding(field.label(), Optional.of(field), extent, false, Optional.of(Roaming.within(extent)));
    }

    @Override
    public Optional<Identity> client() {
        return Optional.of(supply.identity());
    }

    @Override
    public Encoding encoding(Direction direction, Look look) {
        return direction.pick(x, y);
    }

    @Override
    public void request(PlotFrame frame) {
        supply.ask(question);
    }

    @Override
    public MarkStatus status() {
        return supply.status(LineFit::leftOut);
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        fit().ifPresent(fit -> {
            Extent view = frame.x().domain();
            double from = Math.max(view.lo(), fit.span().lo());
            double to = Math.min(view.hi(), fit.span().hi());
            if (from >= to) {
                return;
            }
            Extent pixels = new Extent(frame.x().toPixel(from), frame.x().toPixel(to));
            if (fit.scatter() > 0 && style.tail() < 0.5) {
                DoubleUnaryOperator margin = fit.margin(style.tail());
                Path2D band = trace(frame, pixels, at -> fit.at(at) + margin.applyAsDouble(at));
                band.append(
                        trace(frame, new Extent(pixels.hi(), pixels.lo()), at -> fit.at(at) - margin.applyAsDouble(at)),
                        true);
                pen.fill(Theme.faded(fill.orElse(style.color(look)), fillOpacity), band);
            }
            pen.polyline(style.color(look), trace(frame, pixels, fit::at), style.width());
        });
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        boolean isPerDay = x.notation() instanceof Times;
        return fit().filter(fit -> y.notation().equals(Notation.plain()))
                .map(fit -> "slope " + Figures.significant(fit.slope() * (isPerDay ? 86_400e6 : 1))
                        + (isPerDay ? " a day" : "") + " over " + Figures.rows(fit.rows()));
    }

    @Override
    public void writeValues(ValueSink sink) {
        sink.header("x", "y", "y1", "y2");
        fit().ifPresent(fit -> {
            DoubleUnaryOperator margin = fit.margin(style.tail());
            along(fit.span())
                    .forEach(at -> sink.row(
                            at,
                            fit.at(at),
                            fit.at(at) - margin.applyAsDouble(at),
                            fit.at(at) + margin.applyAsDouble(at)));
        });
    }

    private Optional<LineFit> fit() {
        return supply.data().filter(LineFit::exists);
    }

    private static DoubleStream along(Extent extent) {
        return IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(step -> step == SEGMENTS ? extent.hi() : extent.lo() + extent.span() * step / SEGMENTS);
    }

    private static Path2D trace(PlotFrame frame, Extent pixels, DoubleUnaryOperator height) {
        Path2D path = new Path2D.Double();
        along(pixels).forEach(across -> {
            double down = frame.y().toPixel(height.applyAsDouble(frame.x().toValue(across)));
            // What a log axis cannot place lies beyond its low end.
            double placed = Double.isNaN(down)
                    ? Math.copySign(FARTHEST, frame.y().start() - frame.y().end())
                    : Math.max(-FARTHEST, Math.min(FARTHEST, down));
            if (path.getCurrentPoint() == null) {
                path.moveTo(across, placed);
            } else {
                path.lineTo(across, placed);
            }
        });
        return path;
    }
}

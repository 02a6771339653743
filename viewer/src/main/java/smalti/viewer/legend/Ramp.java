package smalti.viewer.legend;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import smalti.engine.scale.Transform;
import smalti.glrender.color.ColorScale;
import smalti.viewer.axis.Scale;
import smalti.viewer.axis.Tick;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.AxisTicks;
import smalti.viewer.plot.ColorRule;
import smalti.viewer.plot.SizeRule;
import smalti.viewer.plot.Usage;
import smalti.viewer.spec.AxisGuide;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.TickLabels;

/**
 * A strip that shows the colour of each value along a scale.
 *
 * @param limits the values to mark, for colours that come in steps
 */
record Ramp(
        Scale scale,
        Rectangle box,
        DoubleToIntFunction colors,
        Optional<List<Double>> limits,
        boolean isCount,
        Optional<TickLabels> format) {
    static final int WIDTH = 240;
    static final int HEIGHT = 28;

    private static final int STRIP = 10;

    /** Empty while there is nothing to colour. */
    static Optional<Ramp> of(ColorRule rule, Rectangle box, Optional<TickLabels> format) {
        Usage usage = rule.usage();
        if (rule instanceof ColorRule.Steps steps) {
            Extent inner = Extent.of(steps.limits().stream().mapToDouble(limit -> limit));
            double step = steps.limits().size() > 1 && inner.span() > 0
                    ? inner.span() / (steps.limits().size() - 1)
                    : 1;
            return Optional.of(new Ramp(
                    along(Transform.LINEAR, inner.withSpan(inner.span() + 2 * step), box, usage),
                    box,
                    rule::argb,
                    Optional.of(steps.limits()),
                    usage.isCount(),
                    format));
        }
        ColorScale colors = ((ColorRule.Ramp) rule).colors().scale();
        Transform transform = switch (colors.type()) {
            case SQRT -> new Transform.Power(0.5);
            case LOG -> new Transform.Log();
            case SYMLOG, ASINH -> new Transform.Symlog(colors.constant());
            default -> Transform.LINEAR;
        };
        return Optional.of(new Extent(colors.min(), colors.max()))
                .filter(domain -> !domain.isEmpty())
                .map(domain -> new Ramp(
                        along(transform, domain.widened(transform instanceof Transform.Log), box, usage),
                        box,
                        rule::argb,
                        Optional.empty(),
                        usage.isCount(),
                        format));
    }

    static Ramp of(SizeRule opacity, Rectangle box, Color ink, Optional<TickLabels> format) {
        return new Ramp(
                along(opacity.scale().transform(), opacity.scale().domain(), box, opacity.usage()),
                box,
                value -> Theme.faded(ink, Math.max(0, Math.min(1, opacity.apply(value))))
                        .getRGB(),
                Optional.empty(),
                opacity.usage().isCount(),
                format);
    }

    /** What lies outside {@code brushed} is veiled. */
    void paint(Pen pen, double tickSize, Optional<Extent> brushed) {
        double foot = box.y + STRIP;
        for (double x = box.x; x < box.getMaxX(); x += pen.devicePixel()) {
            pen.fill(
                    new Color(colors.applyAsInt(scale.toValue(x + pen.devicePixel() / 2)), true),
                    x,
                    box.y,
                    x + pen.devicePixel(),
                    foot);
        }
        AxisGuide.Ticks asked = new AxisGuide.Ticks(
                limits.map(values -> Params.list(values.stream()
                        .map(limit ->
                                Params.valueOf(Numbers.exact(new BigDecimal(limit, new MathContext(4)).doubleValue())))
                        .toList())),
                Double.NaN,
                Double.NaN);
        double taken = Double.NEGATIVE_INFINITY;
        for (Tick tick : new AxisTicks(
                        scale, Direction.X, asked, format, isCount, new Extent(box.x - 3, box.getMaxX() + 3), HEIGHT)
                .choose()
                .ticks()) {
            double at = Math.min(box.getMaxX() - pen.hairline(), tick.pixel());
            pen.fill(pen.theme().muted(), at, foot, at + pen.hairline(), foot + tickSize);
            if (tick.from() > taken) {
                pen.text(Fonts.NOTE, pen.theme().muted(), tick.label(), tick.from(), foot + tickSize + 7);
                taken = tick.to() + 3;
            }
        }
        brushed.map(range -> range.map(scale::toPixelWithin)).ifPresent(pixels -> {
            Color veil = Theme.faded(pen.theme().paper(), 0.7);
            pen.fill(veil, box.x, box.y, pixels.lo(), foot);
            pen.fill(veil, pixels.hi(), box.y, box.getMaxX(), foot);
            pen.outline(pen.theme().ink(), new Rectangle2D.Double(pixels.lo(), box.y - 2, pixels.span(), STRIP + 4));
        });
    }

    private static Scale along(Transform transform, Extent domain, Rectangle box, Usage usage) {
        return new Scale(transform, domain, box.getMinX(), box.getMaxX(), usage.notation());
    }
}

package smalti.viewer.legend;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import smalti.engine.selection.Identity;
import smalti.viewer.axis.Category;
import smalti.viewer.input.Control;
import smalti.viewer.input.Prompts;
import smalti.viewer.interactor.Link;
import smalti.viewer.interactor.Picker;
import smalti.viewer.interactor.ScaleBrush;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.ColorKey;
import smalti.viewer.plot.ColorRule;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.Swatch;
import smalti.viewer.plot.Usage;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.LegendSpec;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.References;
import smalti.viewer.spec.TickLabels;
import smalti.viewer.spec.Vocabulary;
import smalti.viewer.spec.Warnings;

/** The key to one scale of a plot. Swatches pick their categories, and a ramp takes a brush. */
public final class Legend extends Control {
    private static final int TITLE_HEIGHT = 16;

    private final Plot plot;
    private final Aesthetic scale;
    private final Optional<String> title;
    private final int columns;
    private final int width;
    private final int height;
    private final double tickSize;
    private final Insets margins;
    private final Optional<Picker> picker;
    private final Optional<ScaleBrush> brush;

    /** {@code link} is what it selects into. */
    public Legend(LegendSpec spec, Plot plot, Optional<Link> link, Map<String, Node> params, Warnings warnings) {
        super("");
        Keys options = new Keys(References.bind(spec.options(), params));
        this.plot = plot;
        this.scale = spec.scale();
        this.title = options.find("label").map(node -> node.isNull() ? "" : node.text());
        this.columns =
                options.get("columns").map(node -> (int) node.between(1, 100)).orElse(0);
        this.width = options.pixels("width", 0);
        this.height = options.pixels("height", 0);
        this.tickSize = options.number("tickSize", 4);
        this.margins = new Insets(
                options.pixels("marginTop", 4),
                options.pixels("marginLeft", 4),
                options.pixels("marginBottom", 4),
                options.pixels("marginRight", 4));
        Optional<Node> named = options.get("field");
        options.finish("legend option", Vocabulary.LEGEND, warnings);
        Optional<Usage> usage = plot.scales().usage(scale);
        if (usage.isEmpty()
                && (scale != Aesthetic.COLOR || plot.marks().stream().noneMatch(Mark::hasOwnColors))) {
            warnings.add(
                    options.place(),
                    "the plot " + plot.spec().name() + " has no " + scale.id() + " scale for this legend to show");
        }
        if (scale == Aesthetic.COLOR
                || (scale == Aesthetic.SYMBOL
                        && plot.scales()
                                .usage(Aesthetic.COLOR)
                                .filter(colors -> colors.field().equals(usage.flatMap(Usage::field)))
                                .isPresent())) {
            plot.leaveKeyToLegend();
        }
        // As in Mosaic, it works on the last mark that has its channel.
        Optional<Mark> mark = plot.marks().stream()
                .filter(each -> each.usage(scale).flatMap(Usage::field).isPresent())
                .reduce((earlier, later) -> later);
        Set<Identity> exempt = mark.flatMap(Mark::client).stream().collect(Collectors.toSet());
        boolean hasCategories = usage.flatMap(Usage::bands).isPresent();
        Function<Link, Supplier<Field>> field = target -> () -> named.map(name -> target.field(name.text(), "VARCHAR"))
                .or(() -> mark.flatMap(own -> own.usage(scale)).flatMap(Usage::field))
                .orElseGet(() -> {
                    if (!target.filtered().isEmpty()) {
                        throw options.place().error("this legend shows no column to select by; name one as its field");
                    }
                    return target.field("value", hasCategories ? "VARCHAR" : "DOUBLE");
                });
        Identity source = new Identity(plot.spec().name() + " " + scale.id());
        this.picker = link.filter(unused -> hasCategories)
                .map(target -> new Picker(
                        target,
                        source,
                        exempt,
                        () -> List.of(field.apply(target).get()),
                        index -> plot.scales().usage(scale).flatMap(Usage::bands)));
        this.brush = link.filter(unused -> !hasCategories)
                .map(target -> new ScaleBrush(Direction.X, target, source, exempt, field.apply(target)));
    }

    public Plot plot() {
        return plot;
    }

    /** Present where it picks categories. */
    public Optional<Picker> picker() {
        return picker;
    }

    /** The middle of a category's swatch. */
    public Point2D pointOf(Category category) {
        Swatches swatches = swatches(Theme.LIGHT);
        Rectangle2D box = swatches.boxOf(
                swatches.each().stream().map(Swatch::category).toList().indexOf(category));
        return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }

    /** Where a value is on its ramp. */
    public Point2D pointOf(double value) {
        return new Point2D.Double(ramp().orElseThrow().scale().toPixel(value), inner().y + 5);
    }

    @Override
    public Layout.Box size() {
        Dimension content = hasSwatches()
                ? swatches(Theme.LIGHT).size()
                : new Dimension(width > 0 ? width : Ramp.WIDTH, Ramp.HEIGHT);
        return new Layout.Box(
                (int) Math.max(content.width, Fonts.width(Fonts.TITLE, title()) + 1) + margins.left + margins.right,
                Math.max(height, content.height + titleHeight() + margins.top + margins.bottom),
                false);
    }

    @Override
    public void paint(Pen pen) {
        pen.text(Fonts.TITLE, pen.theme().ink(), title(), inner().x, inner().y - TITLE_HEIGHT / 2.0 - 1);
        if (hasSwatches()) {
            swatches(pen.theme())
                    .paint(
                            pen,
                            category -> picker.filter(own -> own.leavesOut(category))
                                    .isPresent());
        } else {
            ramp().ifPresent(ramp -> ramp.paint(
                    pen,
                    tickSize,
                    brush.flatMap(ScaleBrush::interval).map(range -> new Extent(range.lo(), range.hi()))));
        }
    }

    @Override
    public void activate() {
        picker.ifPresent(Picker::activate);
        brush.ifPresent(own -> ramp().ifPresent(ramp -> own.activate(ramp.scale())));
    }

    @Override
    public int cursorAt(Point2D point) {
        return picker.flatMap(unused -> swatches(Theme.LIGHT).at(point))
                .map(under -> Cursor.HAND_CURSOR)
                .or(() -> brush.flatMap(own -> ramp().map(ramp -> own.cursorAt(ramp.scale(), point))))
                .orElse(Cursor.DEFAULT_CURSOR);
    }

    @Override
    public Optional<Interactor.Gesture> press(Point2D point, boolean isAdding, Prompts prompts) {
        picker.ifPresent(own -> own.click(swatches(Theme.LIGHT).at(point).map(List::of), isAdding));
        return brush.flatMap(own -> ramp().map(ramp -> own.press(ramp.scale(), point)));
    }

    @Override
    public Optional<String> describe() {
        return picker.flatMap(Picker::describe).or(() -> brush.flatMap(ScaleBrush::describe));
    }

    @Override
    public void clear() {
        picker.ifPresent(own -> own.set(List.of()));
        brush.ifPresent(ScaleBrush::clear);
    }

    @Override
    public void adopt(Control earlier) {
        if (earlier instanceof Legend legend
                && legend.scale == scale
                && legend.plot.spec().name().equals(plot.spec().name())) {
            picker.ifPresent(own -> legend.picker.ifPresent(own::adopt));
            brush.ifPresent(own -> legend.brush.ifPresent(own::adopt));
        }
    }

    private boolean hasSwatches() {
        return plot.scales().usage(scale).flatMap(Usage::bands).isPresent();
    }

    /** Swatches name themselves, and a ramp is named by what it shows. */
    private String title() {
        return title.or(() -> plot.spec().scale(scale).label())
                .or(() -> plot.scales().usage(scale).map(Usage::label).filter(unused -> !hasSwatches()))
                .or(() -> plot.colors().map(ColorKey::label).filter(unused -> !hasSwatches()))
                .orElse("");
    }

    private int titleHeight() {
        return title().isEmpty() && (hasSwatches() || plot.marks().isEmpty()) ? 0 : TITLE_HEIGHT;
    }

    private Rectangle inner() {
        return new Rectangle(
                bounds().x + margins.left,
                bounds().y + margins.top + titleHeight(),
                width > 0 ? width : Ramp.WIDTH,
                Ramp.HEIGHT);
    }

    private Swatches swatches(Theme theme) {
        return new Swatches(
                Swatch.of(plot.scales(), scale, theme),
                inner().getLocation(),
                columns,
                width > 0 ? width : Math.max(Swatches.USUAL_WIDTH, plot.spec().width()));
    }

    private Optional<Ramp> ramp() {
        Optional<TickLabels> format = plot.spec().scale(scale).format();
        return scale == Aesthetic.OPACITY
                ? plot.scales()
                        .opacity()
                        .map(rule -> Ramp.of(rule, inner(), plot.look().theme().ink(), format))
                : plot.colors()
                        .<ColorRule>map(ColorRule.Ramp::of)
                        .or(() -> plot.scales().color())
                        .flatMap(rule -> Ramp.of(rule, inner(), format));
    }
}

package smalti.viewer.interactor;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.InteractorSpec;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.References;
import smalti.viewer.spec.Vocabulary;

/** The kinds of interactor, by their names in a specification. Each adds itself to its plot. */
public final class Interactors {
    private static final List<Direction> X = List.of(Direction.X);
    private static final List<Direction> Y = List.of(Direction.Y);
    private static final List<Direction> XY = List.of(Direction.X, Direction.Y);

    private static final Map<String, BiConsumer<Keys, InteractorContext>> KINDS = Map.ofEntries(
            adding("intervalX", (options, context) -> new IntervalBrush(X, options, context)),
            adding("intervalY", (options, context) -> new IntervalBrush(Y, options, context)),
            Map.entry(
                    "intervalXY",
                    (options, context) -> LassoBrush.installBeside(new IntervalBrush(XY, options, context), context)),
            adding("lasso", (options, context) -> new IntervalBrush(XY, options, context).asLasso()),
            toggle("toggleX", "x"),
            toggle("toggleY", "y"),
            toggle("toggleZ", "z"),
            toggle("toggleColor", "color"),
            adding(
                    "toggle",
                    (options, context) ->
                            new Toggle(Picking.channelsIn(options.require("channels")), options, context)),
            adding("nearest", (options, context) -> new Nearest(XY, options, context)),
            adding("nearestX", (options, context) -> new Nearest(X, options, context)),
            adding("nearestY", (options, context) -> new Nearest(Y, options, context)),
            adding("intervalAxes", (options, context) -> new AxisBrushes(context)),
            adding("overview", (options, context) -> new Locator(context)),
            Map.entry("pan", new PanZoom(XY, false)),
            Map.entry("panX", new PanZoom(X, false)),
            Map.entry("panY", new PanZoom(Y, false)),
            Map.entry("panZoom", new PanZoom(XY, true)),
            Map.entry("panZoomX", new PanZoom(X, true)),
            Map.entry("panZoomY", new PanZoom(Y, true)));

    private Interactors() {}

    public static void install(InteractorSpec spec, InteractorContext context, Map<String, Node> params) {
        Keys options = References.bindOnce(
                spec.options(),
                params,
                fact -> context.warnings().add(spec.type().place(), "an interactor " + fact));
        spec.type().place().check(() -> spec.type().oneOf("interactor", KINDS).accept(options, context));
        options.finish(spec.type().text() + " option", Vocabulary.INTERACTOR, context.warnings());
    }

    private static Map.Entry<String, BiConsumer<Keys, InteractorContext>> adding(
            String name, BiFunction<Keys, InteractorContext, Interactor> maker) {
        return Map.entry(name, (options, context) -> context.plot().add(maker.apply(options, context)));
    }

    private static Map.Entry<String, BiConsumer<Keys, InteractorContext>> toggle(String name, String channel) {
        return adding(name, (options, context) -> new Toggle(List.of(channel), options, context));
    }
}

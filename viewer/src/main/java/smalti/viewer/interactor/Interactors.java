package smalti.viewer.interactor;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.InteractorSpec;
import smalti.viewer.spec.Keys;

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
            adding("toggleX", (options, context) -> new Toggle(Direction.X, context)),
            adding("toggleY", (options, context) -> new Toggle(Direction.Y, context)),
            adding("toggle", Toggle::ofChannels),
            adding("overview", (options, context) -> new Locator(context)),
            Map.entry("pan", new PanZoom(XY, false)),
            Map.entry("panX", new PanZoom(X, false)),
            Map.entry("panY", new PanZoom(Y, false)),
            Map.entry("panZoom", new PanZoom(XY, true)),
            Map.entry("panZoomX", new PanZoom(X, true)),
            Map.entry("panZoomY", new PanZoom(Y, true)));

    private Interactors() {}

    public static void install(InteractorSpec spec, InteractorContext context) {
        Keys options = new Keys(spec.options());
        spec.type().place().check(() -> spec.type().oneOf("interactor", KINDS).accept(options, context));
        options.finish(spec.type().text() + " option");
    }

    private static Map.Entry<String, BiConsumer<Keys, InteractorContext>> adding(
            String name, BiFunction<Keys, InteractorContext, Interactor> maker) {
        return Map.entry(name, (options, context) -> context.plot().add(maker.apply(options, context)));
    }
}

package smalti.viewer.interactor;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.InteractorSpec;
import smalti.viewer.spec.Keys;

/** The kinds of interactor, by their names in a specification. */
public final class Interactors {
    private static final Map<String, BiFunction<Keys, InteractorContext, Interactor>> KINDS = Map.of(
            "intervalX", (options, context) -> new IntervalBrush(List.of(Direction.X), options, context),
            "intervalY", (options, context) -> new IntervalBrush(List.of(Direction.Y), options, context),
            "intervalXY", (options, context) -> new IntervalBrush(List.of(Direction.values()), options, context));

    private Interactors() {}

    public static Interactor create(InteractorSpec spec, InteractorContext context) {
        Keys options = new Keys(spec.options());
        Interactor interactor = spec.type()
                .place()
                .blame(() -> spec.type().oneOf("interactor", KINDS).apply(options, context));
        options.finish(spec.type().text() + " option");
        return interactor;
    }
}

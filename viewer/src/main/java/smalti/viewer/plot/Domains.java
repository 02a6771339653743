package smalti.viewer.plot;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.RoundStep;
import smalti.viewer.axis.TimeStep;
import smalti.viewer.axis.Times;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.AxisGuide;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.PlotSpec;

/** Fits one plot's scales to all its marks, and holds those that are {@code Fixed}. Owned by the UI thread. */
final class Domains {
    /** How far an axis may be panned, in spans of its home. */
    private static final double FARTHEST = 1e6;

    private record Fit(Map<Aesthetic, Usage> usages, PlotSpec spec, Look look, Scales scales) {}

    private final List<Mark> marks;
    private final Map<Direction, Encoding> heldAxes = new EnumMap<>(Direction.class);
    private final Map<Aesthetic, Usage> heldUsages = new EnumMap<>(Aesthetic.class);
    private final Map<Direction, Encoding> inherited = new EnumMap<>(Direction.class);
    private @Nullable Fit fit;

    Domains(List<Mark> marks) {
        this.marks = marks;
    }

    /** Empty if nothing is shown along a direction. Otherwise its extent is never empty or of no width. */
    Optional<Encoding> encoding(Direction direction, PlotSpec spec, Look look) {
        AxisSpec axis = spec.axis(direction);
        List<Encoding> each = marks.stream()
                .flatMap(mark -> mark.encoding(direction, look).stream())
                .toList();
        // Cells and bins are cut for a given domain, and other marks must not widen that.
        Optional<Extent> cut = each.stream()
                .filter(own -> (axis.listed().isPresent() || axis.domain().isPresent())
                        && own.roaming().filter(Roaming::isBounded).isPresent())
                .map(Encoding::extent)
                .reduce(Extent::union);
        return each.stream()
                .reduce(Encoding::with)
                .map(all -> all.over(cut.orElse(all.extent()), all.roaming()))
                .or(() -> axis.domain()
                        .map(domain -> new Encoding("", Optional.empty(), domain, false, Optional.empty())))
                .map(all -> all.notation() instanceof Bands bands
                        ? all.over(bands.formatted(
                                axis.guides().stream().findFirst().flatMap(AxisGuide::format)))
                        : fitted(
                                axis.isFixed()
                                                && axis.listed().isEmpty()
                                                && all.roaming()
                                                        .filter(Roaming::isBounded)
                                                        .isEmpty()
                                        ? held(
                                                heldAxes,
                                                direction,
                                                withInherited(direction, all),
                                                Encoding::label,
                                                Encoding::extent)
                                        : all,
                                all,
                                axis));
    }

    /** A plot that replaces another starts under its selections, and must not be fixed to what these leave. */
    void adopt(Domains earlier) {
        inherited.putAll(earlier.heldAxes);
    }

    Scales scales(PlotSpec spec, Look look) {
        Map<Aesthetic, Usage> usages = new EnumMap<>(Aesthetic.class);
        for (Aesthetic aesthetic : Aesthetic.values()) {
            marks.stream()
                    .flatMap(mark -> mark.usage(aesthetic).stream())
                    .reduce(Usage::with)
                    .ifPresent(all -> usages.put(
                            aesthetic,
                            spec.scale(aesthetic).isFixed()
                                    ? held(heldUsages, aesthetic, all, Usage::label, Usage::extent)
                                    : all));
        }
        if (fit == null
                || !fit.usages().equals(usages)
                || !fit.look().equals(look)
                || !fit.spec().scales().equals(spec.scales())) {
            fit = new Fit(usages, spec, look, Scales.fit(usages, spec, look));
        }
        return fit.scales();
    }

    /** Throws if the marks cannot share the scales. */
    void requireAgreement(PlotSpec spec, Look look) {
        for (Direction direction : Direction.values()) {
            List<Notation> notations = marks.stream()
                    .flatMap(mark -> mark.encoding(direction, look).stream())
                    .map(Encoding::notation)
                    .toList();
            requireOneKind(notations, spec, "along " + direction.id());
            AxisSpec axis = spec.axis(direction);
            if (notations.contains(Notation.plain())
                    && axis.domain().isEmpty()
                    && axis.listed().isPresent()) {
                throw axis.listed().get().expected("a list of two numbers");
            }
            if (!notations.isEmpty()
                    && !notations.contains(Notation.plain())
                    && !axis.transform().equals(Transform.LINEAR)) {
                throw spec.place().error("times and categories take no " + direction.id() + "Scale but an even one");
            }
        }
        requireOneKind(
                marks.stream()
                        .flatMap(mark -> mark.usage(Aesthetic.COLOR).stream())
                        .map(Usage::notation)
                        .toList(),
                spec,
                "in their colours");
        scales(spec, look);
    }

    private Encoding withInherited(Direction direction, Encoding now) {
        Encoding before = inherited.get(direction);
        return before != null
                        && before.label().equals(now.label())
                        && before.notation().equals(now.notation())
                ? now.over(now.extent().union(before.extent()), now.roaming())
                : now;
    }

    private static void requireOneKind(List<Notation> notations, PlotSpec spec, String where) {
        if (notations.stream().map(Object::getClass).distinct().count() > 1) {
            throw spec.place().error("the marks mix numbers, times or categories " + where);
        }
    }

    /** The numbers that all marks showed when they were first ready, for as long as they show the same thing. */
    private <K, T> T held(Map<K, T> kept, K scale, T now, Function<T, String> label, Function<T, Extent> extent) {
        T first = kept.get(scale);
        if (first != null && label.apply(first).equals(label.apply(now))) {
            return first;
        }
        if (!extent.apply(now).isEmpty()
                && marks.stream().allMatch(mark -> mark.status() instanceof MarkStatus.Ready)) {
            kept.put(scale, now);
        }
        return now;
    }

    private static Encoding fitted(Encoding sized, Encoding all, AxisSpec axis) {
        Transform transform = axis.transform();
        Optional<Extent> listed = all.notation() instanceof Times times
                ? axis.listed()
                        .map(Times::ends)
                        .map(ends -> new Extent(
                                times.field().toMicros(ends.get(0)),
                                times.field().toMicros(ends.get(1))))
                : axis.domain();
        if (all.roaming().filter(Roaming::isBounded).isPresent()) {
            // Its cells or bins are cut for its own extent, which may be a little more than the listed one.
            return listed.isEmpty() ? all.over(rounded(all.extent(), all, axis), all.roaming()) : all;
        }
        Extent home = listed.orElseGet(() -> rounded(sized.extent(), all, axis));
        Extent reach = home.map(transform::apply);
        Extent bounds = reach.withSpan(reach.span() * FARTHEST)
                .map(position ->
                        transform instanceof Transform.Log ? Math.max(-300, Math.min(300, position)) : position)
                .map(transform::invert)
                .map(end -> Math.max(-1e300, Math.min(1e300, end)));
        return all.over(home, all.roaming().map(anywhere -> Roaming.within(bounds.union(home))));
    }

    private static Extent rounded(Extent data, Encoding encoding, AxisSpec axis) {
        boolean isLog = axis.transform() instanceof Transform.Log;
        boolean isPlain = encoding.notation().equals(Notation.plain());
        Extent extent =
                (axis.fit().hasZero() && isPlain && !isLog ? data.union(new Extent(0, 0)) : data).widened(isLog);
        if (!axis.fit().isNice()) {
            return extent;
        }
        if (encoding.notation() instanceof Times times) {
            TimeStep step = TimeStep.atLeast(extent.span() / 10);
            return new Extent(
                    times.field().toMicros(step.floor(times.instant(extent.lo()))),
                    times.field().toMicros(step.ceiling(times.instant(extent.hi()))));
        }
        Bins round = isLog
                ? Bins.ofStep(axis.transform(), extent.lo(), extent.hi(), 1)
                : Bins.ofStep(
                        Transform.LINEAR,
                        extent.lo(),
                        extent.hi(),
                        RoundStep.atLeast(extent.span() / 14).size().doubleValue());
        return new Extent(round.lo(), round.hi());
    }
}

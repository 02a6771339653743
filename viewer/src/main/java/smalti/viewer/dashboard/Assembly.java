package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.engine.selection.Resolution;
import smalti.engine.selection.Selection;
import smalti.engine.table.Table;
import smalti.tiles.array.Conditioning;
import smalti.tiles.pyramid.TileScheduler;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.cluster.ObjectPick;
import smalti.viewer.input.Control;
import smalti.viewer.input.InputContext;
import smalti.viewer.input.Inputs;
import smalti.viewer.interactor.InteractorContext;
import smalti.viewer.interactor.Interactors;
import smalti.viewer.interactor.Link;
import smalti.viewer.legend.Legend;
import smalti.viewer.mark.ArrayContext;
import smalti.viewer.mark.Marks;
import smalti.viewer.plot.AxisView;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.InputSpec;
import smalti.viewer.spec.InteractorSpec;
import smalti.viewer.spec.Layout;
import smalti.viewer.spec.LegendSpec;
import smalti.viewer.spec.MarkSpec;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.References;
import smalti.viewer.spec.Warnings;
import smalti.viewer.supply.Errands;
import smalti.viewer.supply.Wiring;

/** Makes a description's plots, inputs and legends, and links them. Runs on the thread that loads. */
final class Assembly {
    /** What all of a dashboard's plots share. {@code onMove} asks for data again, and {@code onChange} only repaints. */
    record Shared(
            Engine engine,
            TileScheduler tiles,
            Errands errands,
            Param<Conditioning> conditioning,
            Runnable onChange,
            Runnable onMove) {}

    private final Shared shared;
    private final DashboardSpec spec;
    private final Loading loading;
    private final Warnings warnings = new Warnings();
    private final Tables tables;
    private final Map<String, Link> links = new HashMap<>();

    /** The params, and the selections that something reads as values. */
    private final Map<String, Param<Node>> params = new HashMap<>();

    /** What each time axis counts from. Also read when a param has a mark made anew. */
    private final Map<String, Instant> origins = new ConcurrentHashMap<>();

    private final List<Plot> plots;
    private final List<Control> controls;

    Assembly(Shared shared, DashboardSpec spec, Loading loading) {
        this.shared = shared;
        this.spec = spec;
        this.loading = loading;
        this.tables = new Tables(spec, loading);
        List<Maps.Charted> charted = spec.layout().plots().stream()
                .map(plot -> Maps.chart(plot, tables.byName(), loading))
                .toList();
        loading.earlier().ifPresent(before -> origins.putAll(before.timeOrigins()));
        declareParams();
        // Inputs come first, since one may give a param its first value.
        List<Layout> parts = spec.layout().parts();
        Iterator<Control> inputs = parts.stream()
                .filter(InputSpec.class::isInstance)
                .map(input -> makeInput((InputSpec) input))
                .toList()
                .iterator();
        loading.earlier().ifPresent(this::adoptParams);
        this.plots = charted.stream().map(this::makePlot).toList();
        this.controls = parts.stream()
                .filter(Layout.Control.class::isInstance)
                .map(part -> part instanceof LegendSpec legend ? makeLegend(legend) : inputs.next())
                .toList();
    }

    List<Plot> plots() {
        return plots;
    }

    Controls makeControls() {
        return new Controls(Map.copyOf(params), spec.params().values().keySet(), controls, plots);
    }

    List<String> warnings() {
        return warnings.all();
    }

    Map<String, Instant> timeOrigins() {
        return origins;
    }

    /** Counts the table of the first filtered mark under that mark's selection. */
    Optional<RowCounter> makeRowCounter() {
        return tableMarks()
                .min(Comparator.comparing(mark -> mark.filterBy().isEmpty()))
                .map(mark -> new RowCounter(
                        shared.engine().coordinator(),
                        tables.of(mark).name(),
                        mark.filterBy().map(this::selection)));
    }

    Exports makeExports(Consumer<Path> guard) {
        return new Exports(shared.engine(), tables.byName(), this::selection, guard);
    }

    private void declareParams() {
        spec.params().values().forEach((name, value) -> params.put(name, new Param<>(value)));
        spec.layout().plots().stream()
                .flatMap(plot -> Stream.concat(
                        plot.written().params().stream(),
                        plot.marks().stream().flatMap(mark -> References.in(mark.options()).stream())))
                .filter(spec.selections()::containsKey)
                .forEach(name -> params.putIfAbsent(name, new Param<>(Params.NOTHING)));
        // A list does not follow another, since two could hold each other.
        spec.params()
                .lists()
                .forEach((name, list) -> References.in(list).stream()
                        .filter(item -> !spec.params().lists().containsKey(item))
                        .flatMap(item -> Stream.ofNullable(params.get(item)))
                        .forEach(item -> item.addListener(() -> Objects.requireNonNull(params.get(name))
                                .set(References.bind(list, Params.valuesOf(params))))));
        params.values().forEach(param -> param.addListener(shared.onChange()));
    }

    /** A param keeps the value that the user gave it, unless the specification now declares another. */
    private void adoptParams(Dashboard earlier) {
        spec.params()
                .values()
                .forEach((name, declared) -> Optional.ofNullable(
                                earlier.spec().params().values().get(name))
                        .filter(before -> Params.spelling(before).equals(Params.spelling(declared)))
                        .flatMap(unused -> earlier.controls().valueOf(name))
                        .ifPresent(Objects.requireNonNull(params.get(name))::set));
    }

    private Control makeInput(InputSpec input) {
        String name = input.target().orElse("");
        Optional<Table> table = input.table()
                .map(from -> Optional.ofNullable(tables.byName().get(from))
                        .orElseThrow(() ->
                                input.type().place().error("an input reads a table, not a recording or an image")));
        Wiring wiring = wiring("(" + input.type().text() + ")", input.filterBy());
        input.highlightBy().map(this::selection).ifPresent(wiring::highlightBy);
        return Inputs.create(
                input,
                new InputContext(shared.engine(), name, link(name), table, wiring, loading.handle()),
                Params.valuesOf(params),
                warnings);
    }

    private Control makeLegend(LegendSpec legend) {
        Plot plot = plots.stream()
                .filter(each -> each.spec().name().equals(legend.plot().text()))
                .findFirst()
                .orElseThrow();
        return legend.options()
                .place()
                .blame(() ->
                        new Legend(legend, plot, legend.target().map(this::link), Params.valuesOf(params), warnings));
    }

    private Plot makePlot(Maps.Charted charted) {
        Map<String, Node> values = Params.valuesOf(params);
        PlotSpec plotSpec = charted.spec().with(values);
        Plot plot = new Plot(
                plotSpec,
                charted.chart(),
                plotSpec.marks().stream().map(mark -> makeMark(mark, plotSpec)).toList());
        for (InteractorSpec interactor : plotSpec.interactors()) {
            Map<String, Link> own = new HashMap<>();
            interactor.selections().forEach((key, name) -> own.put(key, link(name)));
            InteractorContext context = new InteractorContext(
                    plot,
                    Optional.of(interactor.mark()).filter(index -> index >= 0).map(plot.marks()::get),
                    own,
                    shared.onMove(),
                    warnings);
            if (interactor.type().isText(InteractorSpec.OF_CLUSTERS)) {
                interactor
                        .type()
                        .place()
                        .check(() -> ObjectPick.install(
                                context,
                                own.getOrDefault("as", link("(" + plotSpec.name() + " " + interactor.mark() + ")"))));
            } else {
                Interactors.install(interactor, context, values);
            }
        }
        plot.navigator().start();
        return plot;
    }

    private Mark makeMark(MarkSpec mark, PlotSpec plot) {
        return tables.array(mark)
                .map(array -> Marks.create(
                        mark,
                        new ArrayContext(
                                plot,
                                array,
                                shared.conditioning(),
                                shared.tiles(),
                                shared.onChange(),
                                loading.handle())))
                .orElseGet(() -> {
                    Wiring wiring = wiring(plot.name(), mark.filterBy());
                    mark.highlight()
                            .map(highlight -> highlight.selections().get("by"))
                            .map(this::selection)
                            .ifPresent(wiring::highlightBy);
                    MarkContext context = new MarkContext(
                            shared.engine(),
                            wiring,
                            plot,
                            tables.of(mark),
                            Params.valuesOf(params),
                            (direction, near) -> origins.computeIfAbsent(axisName(plot, direction), name -> near),
                            warnings,
                            loading.handle());
                    return Marks.create(mark, context, Map.copyOf(params), Map.copyOf(tables.byName()));
                });
    }

    private Wiring wiring(String name, Optional<String> filter) {
        return new Wiring(
                shared.engine().coordinator(),
                shared.tiles(),
                shared.errands(),
                name,
                filter.map(this::selection),
                shared.onChange());
    }

    /** The same for axes that are linked. */
    private static String axisName(PlotSpec plot, Direction direction) {
        return plot.interactors().stream()
                .map(interactor -> interactor.selections().get(direction.id()))
                .filter(Objects::nonNull)
                .map(name -> "$" + name)
                .findFirst()
                .orElse(direction.id() + plot.name());
    }

    private List<Table> filteredBy(String selection) {
        Predicate<Optional<String>> follows = filter ->
                filter.filter(name -> spec.params().reaches(selection, name)).isPresent();
        Stream<Optional<String>> ofInputs = spec.layout().parts().stream()
                .filter(InputSpec.class::isInstance)
                .map(InputSpec.class::cast)
                .filter(input -> follows.test(input.filterBy()))
                .map(InputSpec::table);
        return Stream.concat(
                        tableMarks()
                                .filter(mark -> follows.test(mark.filterBy()))
                                .map(MarkSpec::table),
                        ofInputs)
                .flatMap(name -> name.map(tables.byName()::get).stream())
                .distinct()
                .toList();
    }

    private Stream<MarkSpec> tableMarks() {
        return spec.layout().plots().stream()
                .flatMap(plot -> plot.marks().stream())
                .filter(mark ->
                        mark.table().filter(tables.byName()::containsKey).isPresent());
    }

    private Selection selection(String name) {
        return link(name).selection();
    }

    private Link link(String name) {
        Link link = links.get(name);
        if (link == null) {
            Selection selection = new Selection(
                    spec.selections().getOrDefault(name, Resolution.INTERSECT),
                    spec.params().includedBy(name).stream().map(this::selection).toList());
            selection.onUpdate(shared.onChange());
            link = new Link(
                    selection,
                    Optional.ofNullable(params.get(name)),
                    spec.params().values().containsKey(name),
                    new AxisView(),
                    new Identity(name),
                    filteredBy(name));
            links.put(name, link);
        }
        return link;
    }
}

package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.engine.selection.Selection;
import smalti.engine.table.Table;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.Conditioning;
import smalti.tiles.pyramid.TileScheduler;
import smalti.viewer.input.InputContext;
import smalti.viewer.input.Slider;
import smalti.viewer.interactor.InteractorContext;
import smalti.viewer.interactor.Interactors;
import smalti.viewer.mark.ArrayContext;
import smalti.viewer.mark.MarkContext;
import smalti.viewer.mark.Marks;
import smalti.viewer.mark.Wiring;
import smalti.viewer.plot.AxisView;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.InputSpec;
import smalti.viewer.spec.InteractorSpec;
import smalti.viewer.spec.MarkSpec;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.TableSpec;

/** Opens a description's files and makes its plots. Runs on the thread that loads. */
final class Assembly {
    /** What all of a dashboard's plots share. {@code onMove} asks for data again, and {@code onChange} only repaints. */
    record Shared(
            Engine engine, TileScheduler tiles, Param<Conditioning> conditioning, Runnable onChange, Runnable onMove) {}

    private final Shared shared;
    private final DashboardSpec spec;
    private final Loading loading;
    private final Map<String, Table> tables = new HashMap<>();
    private final List<Maps.Charted> plots;
    private final Map<String, ArrayFile> arrays = new HashMap<>();
    private final Map<String, InteractorContext.Link> links = new HashMap<>();
    private final Map<String, Param<Node>> params = new HashMap<>();
    /** What each time axis counts from. Also read when a param has a mark made anew. */
    private final Map<String, Instant> origins = new ConcurrentHashMap<>();

    Assembly(Shared shared, DashboardSpec spec, Loading loading) {
        this.shared = shared;
        this.spec = spec;
        this.loading = loading;
        for (TableSpec data : spec.tables()) {
            loading.array(data)
                    .ifPresentOrElse(
                            array -> arrays.put(data.name(), array),
                            () -> tables.put(data.name(), loading.table(data)));
        }
        this.plots = spec.layout().plots().stream()
                .map(plot -> Maps.chart(plot, tables, loading))
                .toList();
        loading.earlier().ifPresent(before -> origins.putAll(before.timeOrigins()));
        spec.params().values().forEach((name, value) -> params.put(name, new Param<>(value)));
        params.values().forEach(param -> param.addListener(shared.onChange()));
    }

    Map<String, Param<Node>> params() {
        return Map.copyOf(params);
    }

    /** To be called before {@link #makePlots}, since an input may give a param its first value. */
    List<Slider> makeInputs() {
        return spec.layout().parts().stream()
                .filter(InputSpec.class::isInstance)
                .map(InputSpec.class::cast)
                .map(input -> {
                    Optional<Param<Node>> param = Optional.ofNullable(params.get(input.target()));
                    Optional<Selection> selection = param.isPresent()
                            ? Optional.empty()
                            : Optional.of(link(input.target()).selection());
                    return Slider.create(
                            input,
                            new InputContext(
                                    shared.engine(),
                                    tables,
                                    param,
                                    selection,
                                    filteredBy(input.target()),
                                    loading.handle()));
                })
                .toList();
    }

    List<Plot> makePlots() {
        loading.earlier()
                .ifPresent(before -> params.forEach(
                        (name, param) -> before.controls().valueOf(name).ifPresent(param::set)));
        return plots.stream().map(this::makePlot).toList();
    }

    Map<String, Instant> timeOrigins() {
        return origins;
    }

    /** Counts the table of the first filtered mark under that mark's selection. */
    Optional<RowCounter> makeRowCounter() {
        return tableMarks()
                .min(Comparator.comparing(mark -> mark.filterBy().isEmpty()))
                .map(mark -> new RowCounter(shared.engine().coordinator(), mark.table(), filterOf(mark)));
    }

    Exports makeExports(Consumer<Path> guard) {
        return new Exports(shared.engine(), tables, name -> link(name).selection(), guard);
    }

    private Plot makePlot(Maps.Charted charted) {
        PlotSpec plotSpec = charted.spec();
        Plot plot = new Plot(
                plotSpec,
                charted.chart(),
                plotSpec.marks().stream().map(mark -> makeMark(mark, plotSpec)).toList());
        for (InteractorSpec interactor : plotSpec.interactors()) {
            Map<String, InteractorContext.Link> own = new HashMap<>();
            interactor.selections().forEach((key, name) -> own.put(key, link(name)));
            Interactors.install(interactor, new InteractorContext(plot, own, shared.onMove()));
        }
        plot.navigator().start();
        return plot;
    }

    private Mark makeMark(MarkSpec mark, PlotSpec plot) {
        ArrayFile array = arrays.get(mark.table());
        return array == null
                ? Marks.create(
                        mark,
                        new MarkContext(
                                shared.engine(),
                                new Wiring(
                                        shared.engine().coordinator(),
                                        shared.tiles(),
                                        plot.name(),
                                        filterOf(mark),
                                        shared.onChange()),
                                plot,
                                table(mark),
                                params(),
                                (direction, near) -> origins.computeIfAbsent(axisName(plot, direction), name -> near),
                                loading.handle()))
                : Marks.create(
                        mark,
                        new ArrayContext(
                                plot,
                                array,
                                shared.conditioning(),
                                shared.tiles(),
                                shared.onChange(),
                                loading.handle()));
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
        return tableMarks()
                .filter(mark -> mark.filterBy()
                        .filter(filter -> spec.params().reaches(selection, filter))
                        .isPresent())
                .map(this::table)
                .distinct()
                .toList();
    }

    private Stream<MarkSpec> tableMarks() {
        return spec.layout().plots().stream()
                .flatMap(plot -> plot.marks().stream())
                .filter(mark -> tables.containsKey(mark.table()));
    }

    private Table table(MarkSpec mark) {
        return Objects.requireNonNull(tables.get(mark.table()));
    }

    private Optional<Selection> filterOf(MarkSpec mark) {
        return mark.filterBy().map(name -> link(name).selection());
    }

    private InteractorContext.Link link(String name) {
        InteractorContext.Link link = links.get(name);
        if (link == null) {
            Selection selection = new Selection(
                    Objects.requireNonNull(spec.selections().get(name)),
                    spec.params().includedBy(name).stream()
                            .map(included -> link(included).selection())
                            .toList());
            selection.onUpdate(shared.onChange());
            link = new InteractorContext.Link(selection, new AxisView(), new Identity(name), filteredBy(name));
            links.put(name, link);
        }
        return link;
    }
}

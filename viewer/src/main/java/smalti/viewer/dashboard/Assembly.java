package smalti.viewer.dashboard;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Selection;
import smalti.engine.table.Table;
import smalti.viewer.interactor.InteractorContext;
import smalti.viewer.interactor.Interactors;
import smalti.viewer.mark.MarkContext;
import smalti.viewer.mark.Marks;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.MarkSpec;
import smalti.viewer.spec.PlotSpec;

/** Opens a description's tables and makes its plots. Runs on the thread that loads. */
final class Assembly {
    private final Engine engine;
    private final DashboardSpec spec;
    private final Loading loading;
    private final Runnable onChange;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Selection> selections = new HashMap<>();

    Assembly(Engine engine, DashboardSpec spec, Loading loading, Runnable onChange) {
        this.engine = engine;
        this.spec = spec;
        this.loading = loading;
        this.onChange = onChange;
        spec.tables().forEach(table -> tables.put(table.name(), loading.open(table)));
        spec.selections().forEach((name, resolution) -> selections.put(name, new Selection(resolution)));
        selections.values().forEach(selection -> selection.onUpdate(onChange));
    }

    List<Table> tables() {
        return List.copyOf(tables.values());
    }

    List<Plot> makePlots() {
        return spec.layout().plots().stream().map(this::makePlot).toList();
    }

    /** Counts the table of the first filtered mark under that mark's selection. */
    Optional<RowCounter> makeRowCounter() {
        return marks().filter(mark -> mark.filterBy().isPresent())
                .findFirst()
                .or(() -> marks().findFirst())
                .map(mark -> new RowCounter(
                        engine.coordinator(), mark.table(), mark.filterBy().map(this::selection)));
    }

    private Plot makePlot(PlotSpec plot) {
        Look look = new Look(Theme.LIGHT, plot.color(), true);
        List<Mark> marks = plot.marks().stream()
                .map(mark -> Marks.create(
                        mark,
                        new MarkContext(
                                engine,
                                plot,
                                table(mark),
                                mark.filterBy().map(this::selection),
                                onChange,
                                loading.handle())))
                .toList();
        Function<Direction, Optional<String>> columns = direction -> marks.stream()
                .flatMap(mark -> mark.encoding(direction, look).column().stream())
                .findFirst();
        Set<Identity> clients = marks.stream().map(Mark::client).collect(Collectors.toSet());
        List<Interactor> interactors = plot.interactors().stream()
                .map(interactor -> Interactors.create(
                        interactor,
                        new InteractorContext(
                                plot.name(),
                                selection(interactor.selection()),
                                columns,
                                clients,
                                filteredBy(interactor.selection()))))
                .toList();
        return new Plot(plot, marks, interactors, look);
    }

    private List<Table> filteredBy(String selection) {
        return marks().filter(mark -> mark.filterBy().equals(Optional.of(selection)))
                .map(this::table)
                .distinct()
                .toList();
    }

    private Stream<MarkSpec> marks() {
        return spec.layout().plots().stream().flatMap(plot -> plot.marks().stream());
    }

    private Table table(MarkSpec mark) {
        return Objects.requireNonNull(tables.get(mark.table()));
    }

    private Selection selection(String name) {
        return Objects.requireNonNull(selections.get(name));
    }
}

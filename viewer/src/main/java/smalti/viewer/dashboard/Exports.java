package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import smalti.engine.Engine;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.MarkSpec;

/** Says which rows each plot of a dashboard stands for. Immutable. */
public final class Exports {
    private final Engine engine;
    private final Map<String, Table> tables;
    private final Function<String, Selection> selections;
    private final Consumer<Path> guard;

    /** {@code guard} throws for a file that must not be written. */
    Exports(Engine engine, Map<String, Table> tables, Function<String, Selection> selections, Consumer<Path> guard) {
        this.engine = engine;
        this.tables = Map.copyOf(tables);
        this.selections = selections;
        this.guard = guard;
    }

    /** The rows of the plot's first filtered mark, or else of its first mark under its interactor's selection. */
    public Export of(Plot plot) {
        MarkSpec mark = markOf(plot)
                .orElseThrow(
                        () -> new SmaltiException(
                                "the plot " + plot.spec().name()
                                        + (plot.marks().isEmpty()
                                                ? " draws nothing, so name another"
                                                : " shows no table, and a recording or image has no rows to export; \"values\" prints what is in view")));
        Expr filter = mark.filterBy()
                .or(() -> plot.spec().interactors().stream()
                        .flatMap(interactor ->
                                Optional.ofNullable(interactor.selections().get("as")).stream())
                        .findFirst())
                // No clause exempts a stranger, so the plot's own brush applies too.
                .map(name -> selections.apply(name).clauses().predicateFor(new Identity("export")))
                .orElse(Sql.TRUE);
        return new Export(engine, Objects.requireNonNull(tables.get(mark.table().orElseThrow())), filter, guard);
    }

    /** The plots that have rows to export, less those whose rows are an earlier one's. */
    public List<Plot> distinctAmong(List<Plot> plots) {
        List<Plot> distinct = new ArrayList<>();
        for (Plot plot : plots) {
            if (markOf(plot).isPresent() && distinct.stream().map(this::of).noneMatch(of(plot)::hasSameRows)) {
                distinct.add(plot);
            }
        }
        return distinct;
    }

    private Optional<MarkSpec> markOf(Plot plot) {
        return plot.spec().marks().stream()
                .filter(mark -> mark.table().filter(tables::containsKey).isPresent())
                .min(Comparator.comparing(mark -> mark.filterBy().isEmpty()));
    }
}

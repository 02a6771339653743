package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import smalti.engine.db.ColumnInfo;
import smalti.viewer.profile.TableSample;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.Place;
import smalti.viewer.spec.TableSpec;
import smalti.viewer.workspace.Charts;
import smalti.viewer.workspace.PaneSpecs;
import smalti.viewer.workspace.Workspace;

/** A table in its panes. */
record WorkspaceSource(Workspace workspace) implements Source {
    @Override
    public String label() {
        return workspace.data().name();
    }

    @Override
    public DashboardSpec describe(Loading loading) {
        return describe(loading, Optional.empty(), Optional.empty());
    }

    /** {@code known} is a sample that has the panes' columns, and {@code file} where the workspace was read from. */
    DashboardSpec describe(Loading loading, Optional<TableSample> known, Optional<Path> file) {
        TableSpec data = new TableSpec(
                PaneSpecs.TABLE, loading.replacement().orElse(workspace.data()), workspace.reading(), Optional.empty());
        Charts charts = new Charts(loading.table(data));
        file.ifPresent(stored -> workspace
                .panes()
                .panes()
                .forEach(pane -> Place.of(stored + ", pane " + pane.name()).check(() -> charts.check(pane))));
        List<ColumnInfo> columns = PaneSpecs.sampled(workspace.panes(), charts);
        PaneSpecs specs = new PaneSpecs(
                workspace.panes(),
                charts,
                known.orElseGet(() -> new TableSample(charts.table(), columns, loading.engine(), loading.handle())));
        loading.notePanes(new PaneBoard.Opened(
                new Workspace(
                        data.file(),
                        workspace.reading().with(loading.options().reading()),
                        specs.panes(),
                        workspace.states()),
                charts,
                specs,
                file));
        int all = charts.table().columns().size();
        String description = (columns.size() < all ? columns.size() + " of " + all + " columns. " : "")
                + "Drag in any plot to filter the others.";
        return FileSource.specOver(data, description, specs.forSmalti());
    }
}

package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.Location;
import smalti.engine.table.Table;
import smalti.viewer.firstview.FirstView;
import smalti.viewer.pane.PaneNotation;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.SpecReader;
import smalti.viewer.spec.SpecWriter;
import smalti.viewer.spec.TableSpec;
import smalti.viewer.spec.TextFiles;
import smalti.viewer.workspace.Charts;
import smalti.viewer.workspace.PaneSpecs;
import smalti.viewer.workspace.Workspace;
import smalti.viewer.workspace.WorkspaceFile;

/**
 * A specification, a stored workspace, or a data file.
 *
 * @param layout the panes of a table in their notation; empty for its first view
 */
record FileSource(Location file, Optional<String> layout) implements Source {
    @Override
    public String label() {
        return file.name();
    }

    @Override
    public Optional<Location> location() {
        return Optional.of(file);
    }

    @Override
    public Source arranged(String panes) {
        return new FileSource(file, Optional.of(panes));
    }

    @Override
    public DashboardSpec describe(Loading loading) {
        Optional<Path> own = loading.path(file);
        if (own.filter(WorkspaceFile::recognises).isPresent()) {
            refuseLayout("a workspace");
            return new WorkspaceSource(WorkspaceFile.read(file, TextFiles.read(own.get())))
                    .describe(
                            loading,
                            Optional.empty(),
                            own.filter(unused -> file.address().isEmpty()));
        }
        if (loading.isSpecification(file)) {
            refuseLayout("a specification");
            own.filter(unused -> file.address().isEmpty()).ifPresent(loading::noteSpecification);
            return SpecReader.parse(file, TextFiles.read(own.orElseThrow()));
        }
        TableSpec data = new TableSpec(PaneSpecs.TABLE, loading.replacement().orElse(file));
        return loading.array(data)
                .map(array -> {
                    refuseLayout("a recording or an image");
                    return specOver(
                            data,
                            "",
                            ArrayViews.layoutOf(array, loading.options().isInteractive()));
                })
                .orElseGet(() -> describe(data, loading));
    }

    /** {@code entries} are those other than {@code meta} and {@code data}. */
    static DashboardSpec specOver(TableSpec data, String description, String entries) {
        String name = data.file().name();
        String options = data.options().given().entrySet().stream()
                .map(option -> ", " + option.getKey().id() + ": " + SpecWriter.quoted(option.getValue()))
                .collect(Collectors.joining());
        String text = "{meta: {title: %s, description: %s}, data: {%s: {file: %s%s}}, %s}"
                .formatted(
                        SpecWriter.quoted(name),
                        SpecWriter.quoted(description),
                        data.name(),
                        data.name(),
                        options,
                        entries);
        return SpecReader.parse(new Location("the view of " + name), text).withFiles(Map.of(data.name(), data.file()));
    }

    private DashboardSpec describe(TableSpec data, Loading loading) {
        Table table = loading.table(data);
        if (layout.isEmpty() && FirstView.isLongForm(table)) {
            return specOver(data, "", FirstView.LONG_FORM);
        }
        // New rows may move the axes' ends, but must not take away the plots that the user is working in.
        Optional<PaneTree> given = loading.earlier()
                .filter(before -> before.hasColumnsOf(table))
                .flatMap(Dashboard::firstPanes)
                .or(() -> layout.map(text -> PaneNotation.parse(text, new Charts(table))));
        Optional<FirstView> first = given.isPresent()
                ? Optional.empty()
                : Optional.of(FirstView.of(table, loading.engine(), loading.handle()));
        return new WorkspaceSource(new Workspace(
                        data.file(),
                        ReadOptions.NONE,
                        given.orElseGet(() -> first.orElseThrow().panes()),
                        Map.of()))
                .describe(loading, first.map(FirstView::sample), Optional.empty());
    }

    private void refuseLayout(String kind) {
        if (layout.isPresent()) {
            throw new SmaltiException("--layout arranges the columns of a table, and " + label() + " is " + kind);
        }
    }
}

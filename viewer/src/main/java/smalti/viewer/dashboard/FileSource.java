package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smalti.engine.table.Location;
import smalti.engine.table.Table;
import smalti.viewer.firstview.FirstView;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.SpecReader;
import smalti.viewer.spec.TableSpec;
import smalti.viewer.spec.TextFiles;

/** A specification, or a data file that is shown by its first view. */
record FileSource(Location file) implements Source {
    private static final String TABLE = "data";

    @Override
    public String label() {
        return file.name();
    }

    @Override
    public Optional<Location> location() {
        return Optional.of(file);
    }

    @Override
    public DashboardSpec describe(Loading loading) {
        if (loading.isSpecification(file)) {
            Path own = loading.path(file).orElseThrow();
            if (file.address().isEmpty()) {
                loading.noteSpecification(own);
            }
            return SpecReader.parse(file, TextFiles.read(own));
        }
        TableSpec data = new TableSpec(TABLE, loading.replacement().orElse(file));
        return loading.array(data)
                .map(array ->
                        spec("", ArrayViews.layoutOf(array, loading.options().isInteractive())))
                .orElseGet(() -> {
                    Table table = loading.table(data);
                    FirstView view = FirstView.of(table, loading.engine(), loading.handle());
                    DashboardSpec fresh = spec(view.description(), view.layout());
                    // New rows may move the axes' ends, but must not take away the plots that the user is working in.
                    return loading.earlier()
                            .filter(before -> before.hasColumnsOf(table))
                            .map(Dashboard::spec)
                            .filter(before -> !plotNames(before).equals(plotNames(fresh)))
                            .orElse(fresh);
                });
    }

    private DashboardSpec spec(String description, String layout) {
        String text = "{meta: {title: %s, description: %s}, data: {%s: {file: %s}}, %s}"
                .formatted(TextFiles.quoted(label()), TextFiles.quoted(description), TABLE, TABLE, layout);
        return SpecReader.parse(new Location("the first view of " + label()), text)
                .withFiles(Map.of(TABLE, file));
    }

    private static List<String> plotNames(DashboardSpec spec) {
        return spec.layout().plots().stream().map(PlotSpec::name).toList();
    }
}

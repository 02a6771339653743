package smalti.viewer.dashboard;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import smalti.engine.Engine;
import smalti.engine.db.WorkHandle;
import smalti.engine.table.Table;
import smalti.viewer.spec.TableSpec;

/** One opening of a source, as its steps see it. Owned by the thread that loads. */
public final class Loading {
    private final Engine engine;
    private final OpenOptions options;
    private final WorkHandle handle;
    private final Consumer<String> stages;
    private final Map<String, Table> tables = new LinkedHashMap<>();

    Loading(Engine engine, OpenOptions options, WorkHandle handle, Consumer<String> stages) {
        this.engine = engine;
        this.options = options;
        this.handle = handle;
        this.stages = stages;
    }

    public WorkHandle handle() {
        return handle;
    }

    /** Whether the user has named data of their own, so that a source need not provide any. */
    public boolean replacesData() {
        return !options.files().isEmpty();
    }

    /** Tells the user of a step that may take a while. */
    public void announce(String stage) {
        stages.accept(stage);
    }

    /** Opens a table, unless that file is open under that name already. */
    Table open(TableSpec spec) {
        Table table = tables.get(spec.name());
        if (table == null || !table.file().equals(spec.file())) {
            Supplier<Table> opening = () -> engine.catalog().open(spec.name(), spec.file(), handle);
            table = spec.place().map(place -> place.blame(opening)).orElseGet(opening);
            tables.put(spec.name(), table);
        }
        return table;
    }
}

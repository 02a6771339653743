package smalti.viewer.dashboard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import smalti.engine.Engine;
import smalti.engine.db.WorkHandle;
import smalti.engine.table.Table;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.ArrayFiles;
import smalti.viewer.spec.TableSpec;

/** One opening of a source, as its steps see it, and the files that it has opened. Owned by the thread that loads. */
public final class Loading {
    private final Engine engine;
    private final OpenOptions options;
    private final WorkHandle handle;
    private final Consumer<String> stages;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<Path, ArrayFile> arrays = new LinkedHashMap<>();

    Loading(Engine engine, OpenOptions options, WorkHandle handle, Consumer<String> stages) {
        this.engine = engine;
        this.options = options;
        this.handle = handle;
        this.stages = stages;
    }

    public WorkHandle handle() {
        return handle;
    }

    /** The file that the user has named in place of a source's only one, so that the source need not provide it. */
    public Optional<Path> replacement() {
        return options.files().values().stream().findFirst();
    }

    /** Tells the user of a step that may take a while. */
    public void announce(String stage) {
        stages.accept(stage);
    }

    OpenOptions options() {
        return options;
    }

    List<Table> tables() {
        return List.copyOf(tables.values());
    }

    List<ArrayFile> arrays() {
        return List.copyOf(arrays.values());
    }

    /** Opens a table, unless that file is open under that name already. */
    public Table table(TableSpec spec) {
        Table table = tables.get(spec.name());
        if (table == null || !table.file().equals(spec.file())) {
            table = spec.blame(() -> engine.catalog().open(spec.name(), spec.file(), handle));
            tables.put(spec.name(), table);
        }
        return table;
    }

    /** Opens the file if it is a recording or an image. */
    Optional<ArrayFile> array(TableSpec spec) {
        return spec.blame(() -> Files.exists(spec.file()) && ArrayFiles.recognises(spec.file(), options.arrays())
                ? Optional.of(arrays.computeIfAbsent(spec.file(), file -> ArrayFiles.open(file, options.arrays())))
                : Optional.empty());
    }
}

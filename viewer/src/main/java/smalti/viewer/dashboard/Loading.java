package smalti.viewer.dashboard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.db.WorkHandle;
import smalti.engine.fetch.Download;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.FileSet;
import smalti.engine.table.Location;
import smalti.engine.table.Table;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.ArrayFiles;
import smalti.viewer.spec.SpecFiles;
import smalti.viewer.spec.TableSpec;

/** One opening of a source, as its steps see it, and the files that it has opened. Owned by the thread that loads. */
public final class Loading {
    private record Opened(Location file, ReadOptions options, Table table) {}

    private final Engine engine;
    private final OpenOptions options;
    private final WorkHandle handle;
    private final Map<Location, FileSet> downloads = new HashMap<>();
    private final Map<String, Opened> tables = new LinkedHashMap<>();
    private final Map<Path, ArrayFile> arrays = new LinkedHashMap<>();
    private final List<Path> filesOfSql = new ArrayList<>();
    private Optional<Dashboard> earlier;
    private Consumer<String> stages;
    private Optional<Path> specification = Optional.empty();
    private Optional<PaneBoard.Opened> panes = Optional.empty();

    Loading(
            Engine engine,
            OpenOptions options,
            Optional<Dashboard> earlier,
            WorkHandle handle,
            Consumer<String> stages) {
        this.engine = engine;
        this.options = options;
        this.earlier = earlier;
        this.handle = handle;
        this.stages = stages;
    }

    /** For looking at files with no dashboard. The caller closes the arrays that it opens. */
    public Loading(Engine engine, OpenOptions options, WorkHandle handle, Consumer<String> stages) {
        this(engine, options, Optional.empty(), handle, stages);
    }

    public WorkHandle handle() {
        return handle;
    }

    public Engine engine() {
        return engine;
    }

    /** The file that the user has named in place of a source's only one, so that the source need not provide it. */
    public Optional<Location> replacement() {
        return options.files().values().stream().findFirst();
    }

    /** Tells the user of a step that may take a while. */
    public void announce(String stage) {
        stages.accept(stage);
    }

    OpenOptions options() {
        return options;
    }

    /** The dashboard that this one is to refresh. Only what never changes in it may be read. */
    Optional<Dashboard> earlier() {
        return earlier;
    }

    /** A dashboard keeps its loading, which must not keep every dashboard before it, nor the window's pages. */
    void finish() {
        earlier = Optional.empty();
        stages = stage -> {};
    }

    List<Table> tables() {
        return tables.values().stream().map(Opened::table).toList();
    }

    List<ArrayFile> arrays() {
        return List.copyOf(arrays.values());
    }

    /** What the user should know about the files, such as which rows were left out. */
    public List<String> notes() {
        return Stream.of(
                        arrays.values().stream().flatMap(array -> array.notes().stream()),
                        tables().stream()
                                .flatMap(table -> table.notes().stream().map(note -> table.label() + ": " + note)),
                        downloads.values().stream()
                                .flatMap(copy -> copy.notes().stream()
                                        .map(note -> copy.source().name() + ": " + note)))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Opens a table, unless that file is open under that name already. */
    public Table table(TableSpec spec) {
        ReadOptions reading = spec.options().with(options.reading());
        Opened opened = tables.get(spec.name());
        if (opened == null
                || !opened.file().equals(spec.file())
                || !opened.options().equals(reading)) {
            opened = new Opened(
                    spec.file(),
                    reading,
                    spec.blame(() -> engine.catalog().open(spec.name(), files(spec.file()), reading, handle, stages)));
            tables.put(spec.name(), opened);
        }
        return opened.table();
    }

    /** Opens the file if it is a recording or an image. To name a table within a file is to say that it is none. */
    public Optional<ArrayFile> array(TableSpec spec) {
        boolean namesTable =
                spec.options().with(options.reading()).get(ReadOption.TABLE).isPresent();
        return spec.blame(() -> path(spec.file())
                .filter(file -> !namesTable && Files.exists(file) && ArrayFiles.recognises(file, options.arrays()))
                .map(file -> arrays.computeIfAbsent(file, unopened -> ArrayFiles.open(file, options.arrays()))));
    }

    /** What SQL must call a file that it reads itself. */
    String readBySql(Location location) {
        Optional<Path> file = path(location);
        file.ifPresent(filesOfSql::add);
        return file.map(Location::of).orElse(location).absolute().text();
    }

    void noteSpecification(Path file) {
        specification = Optional.of(file);
    }

    void notePanes(PaneBoard.Opened opened) {
        panes = Optional.of(opened);
    }

    Optional<PaneBoard.Opened> panes() {
        return panes;
    }

    Optional<Path> specification() {
        return specification;
    }

    List<Path> filesOfSql() {
        return List.copyOf(filesOfSql);
    }

    public boolean isSpecification(Location location) {
        return path(location).filter(SpecFiles::recognises).isPresent();
    }

    /** The local file or folder, after downloading it if need be. Empty for a pattern. */
    Optional<Path> path(Location location) {
        if (location.isPattern()) {
            return Optional.empty();
        }
        return Optional.of(
                location.address().isPresent() ? files(location).files().get(0) : Path.of(location.text()));
    }

    private FileSet files(Location location) {
        return location.address().isPresent()
                ? downloads.computeIfAbsent(location, address -> Download.fetch(address, handle, stages))
                : FileSet.at(location);
    }
}

package smalti.viewer.dashboard;

import java.awt.Dimension;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.coordinator.Coordinator;
import smalti.engine.coordinator.Report;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Param;
import smalti.engine.table.Table;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.Conditioning;
import smalti.tiles.array.Recording;
import smalti.tiles.pyramid.Preparation;
import smalti.tiles.pyramid.TileScheduler;
import smalti.tiles.pyramid.TileSettings;
import smalti.viewer.geo.SkyChoice;
import smalti.viewer.input.Control;
import smalti.viewer.paint.Theme;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.supply.Errands;

/** An open dashboard with an engine of its own. Opened and closed on any thread, and otherwise owned by the UI thread. */
public final class Dashboard implements AutoCloseable {
    private final Engine engine;
    private final TileScheduler tiles;
    private final Errands errands = new Errands();
    private final Param<Conditioning> conditioning;
    private final DashboardSpec spec;
    private final List<Table> tables;
    private final List<ArrayFile> arrays;
    private final Optional<Path> file;
    private final List<Path> filesOfSql;
    private final List<String> notes;
    private final List<String> warnings;
    private final Map<String, Instant> timeOrigins;
    private final List<Plot> plots;
    private final Controls controls;
    private final Optional<RowCounter> rowCounter;
    private final Exports exports;
    private final SkyChoice skyChoice;
    private final Optional<PaneBoard> panes;
    private final Optional<PaneTree> firstPanes;
    private final Floor floor;
    private final Optional<RequestLog> log;
    private volatile Runnable onChange = () -> {};

    private Theme theme = Theme.LIGHT;

    private Dashboard(Engine engine, TileScheduler tiles, Source source, Loading loading) {
        OpenOptions options = loading.options();
        this.engine = engine;
        this.tiles = tiles;
        this.skyChoice = options.maps();
        this.conditioning =
                new Param<>(loading.earlier().map(Dashboard::conditioning).orElse(options.conditioning()));
        this.spec = source.describe(loading).withFiles(options.files());
        Assembly assembly = new Assembly(
                new Assembly.Shared(engine, tiles, errands, conditioning, () -> onChange.run(), this::request),
                spec,
                loading);
        this.tables = loading.tables();
        this.arrays = loading.arrays();
        this.file = loading.specification();
        this.filesOfSql = loading.filesOfSql();
        this.warnings = Stream.concat(spec.warnings().stream(), assembly.warnings().stream())
                .toList();

        this.timeOrigins = assembly.timeOrigins();
        this.plots = assembly.plots();
        this.controls = assembly.makeControls();
        this.rowCounter = assembly.makeRowCounter();
        this.exports = assembly.makeExports(this::refuseToOverwriteData);
        this.panes = loading.panes().map(opened -> new PaneBoard(opened, plots, controls.all()));
        this.firstPanes = panes.map(PaneBoard::panes);
        // After a refresh the views and selections are the earlier dashboard's.
        List<String> dropped = panes.filter(unused -> loading.earlier().isEmpty())
                .map(PaneBoard::restore)
                .orElse(List.of());
        this.notes = Stream.of(
                        loading.notes(),
                        warnings,
                        loading.panes().map(opened -> opened.specs().remarks()).orElse(List.of()),
                        dropped)
                .flatMap(List::stream)
                .toList();
        this.floor = new Floor(spec.layout(), plots, controls.all(), panes);
        options.log().ifPresent(this::refuseToOverwriteData);
        this.log = options.log().map(RequestLog::new);
        log.ifPresent(lines -> onReport(lines::write));
    }

    /**
     * Reads the source and opens its files, which may be slow. No data is asked for until {@link #request}.
     *
     * @param stages hears of the steps that may take a while
     */
    public static Dashboard open(Source source, OpenOptions options, WorkHandle handle, Consumer<String> stages) {
        return open(source, options, Optional.empty(), handle, stages);
    }

    /** The same, for a dashboard that will {@link #adopt} an earlier one of the same source. */
    public static Dashboard open(
            Source source,
            OpenOptions options,
            Optional<Dashboard> earlier,
            WorkHandle handle,
            Consumer<String> stages) {
        Engine engine = new Engine(options.settings());
        TileScheduler tiles = new TileScheduler(
                new TileSettings(options.settings().memory().tiles(), options.prefetches(), options.isInteractive()));
        Loading loading = new Loading(engine, options, earlier, handle, stages);
        try {
            return new Dashboard(engine, tiles, source, loading);
        } catch (RuntimeException failure) {
            release(tiles, loading.arrays(), engine);
            throw failure;
        } finally {
            loading.finish();
        }
    }

    /** Takes over the views, looks and selections of the dashboard that this one refreshes. Plots are matched by name. */
    public void adopt(Dashboard earlier) {
        plots.forEach(plot -> earlier.plots.stream()
                .filter(before -> before.spec().name().equals(plot.spec().name()))
                .forEach(plot::adopt));
        controls.adopt(earlier.controls);
    }

    Map<String, Instant> timeOrigins() {
        return timeOrigins;
    }

    boolean hasColumnsOf(Table table) {
        return tables.stream().anyMatch(own -> own.columns().equals(table.columns()));
    }

    public DashboardSpec spec() {
        return spec;
    }

    /** The local file that its specification was read from. */
    public Optional<Path> file() {
        return file;
    }

    public List<Plot> plots() {
        return plots;
    }

    /** Present for a table that is shown in panes. */
    public Optional<PaneBoard> panes() {
        return panes;
    }

    /** Its panes as they were opened. Thread-safe. */
    Optional<PaneTree> firstPanes() {
        return firstPanes;
    }

    /** How its sky maps were asked for, whatever their specification says. */
    public SkyChoice skyChoice() {
        return skyChoice;
    }

    public Controls controls() {
        return controls;
    }

    public boolean isSynthetic() {
        return tables.stream().anyMatch(Table::isSynthetic) || arrays.stream().anyMatch(ArrayFile::isSynthetic);
    }

    /** What the specification asks for and does not get. */
    public List<String> warnings() {
        return warnings;
    }

    /** The warnings, and what the user should know about the files, such as that one was cut short. */
    public List<String> notes() {
        return notes;
    }

    /** Of all its tables together. */
    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }

    public Optional<Recording> recording() {
        return arrays.stream()
                .filter(Recording.class::isInstance)
                .map(Recording.class::cast)
                .findFirst();
    }

    public Conditioning conditioning() {
        return conditioning.get();
    }

    public void setConditioning(Conditioning next) {
        conditioning.set(next);
        request();
    }

    public long peakArrowBytes() {
        return engine.peakArrowBytes();
    }

    public TileScheduler tiles() {
        return tiles;
    }

    /** The listener hears of every answer, build and prefetch, on any thread. */
    public void onReport(Consumer<Report> listener) {
        coordinator().onReport(listener);
        tiles.onReport(listener);
    }

    /** Waits until all that is in view has been answered, and every cube is built. Not for the Swing thread. */
    public void settle() {
        errands.settled().join();
        coordinator().settled().join();
        tiles.settled().join();
    }

    /** What could be built ahead of time. */
    public List<Preparation> preparations() {
        return plots.stream()
                .flatMap(plot -> plot.marks().stream().flatMap(mark -> mark.preparation(plot.frame()).stream()))
                .distinct()
                .toList();
    }

    /** What one brush, pick or legend selects, in words, and the way to let it go. */
    public record Filter(String description, Runnable clear) {}

    public List<Filter> filters() {
        return Stream.concat(
                        plots.stream()
                                .flatMap(plot -> plot.interactors().stream())
                                .map(brush -> brush.describe().map(text -> new Filter(text, brush::clear))),
                        controls.all().stream()
                                .map(control -> control.describe().map(text -> new Filter(text, control::clear))))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Each brush's range, in words. */
    public List<String> describeBrushes() {
        return filters().stream().map(Filter::description).toList();
    }

    public void clearBrushes() {
        plots.forEach(plot -> plot.interactors().forEach(Interactor::clear));
        controls.all().forEach(Control::clear);
    }

    public Coordinator coordinator() {
        return engine.coordinator();
    }

    public Exports exports() {
        return exports;
    }

    public Optional<RowCounter> rowCounter() {
        return rowCounter;
    }

    /** The listener runs, on any thread, whenever the picture is out of date. */
    public void onChange(Runnable listener) {
        onChange = listener;
    }

    public Dimension naturalSize() {
        return floor.naturalSize();
    }

    /** In layout pixels. */
    public Dimension size() {
        return floor.size();
    }

    /** Stretches the plots over a new size, less a border. They show their old data there until {@link #request}. */
    public void resize(Dimension next, int border) {
        floor.resize(next, border);
    }

    /** Asks for the data that suits the plots' present sizes and views. */
    public void request() {
        request(plots);
        onChange.run();
    }

    /**
     * Follows what the data that has arrived means for the rest: legends and menus change their sizes, and axes move.
     * Returns whether a plot had to ask again.
     */
    public boolean catchUp() {
        boolean isRearranged = floor.refit();
        if (isRearranged) {
            onChange.run();
        }
        List<Plot> moved =
                plots.stream().filter(plot -> isRearranged || plot.hasMoved()).toList();
        request(moved);
        return isRearranged || !moved.isEmpty();
    }

    public Theme theme() {
        return theme;
    }

    public void setTheme(Theme next) {
        theme = next;
        restyle(plots, look -> look.withTheme(next));
    }

    /** Changes how some plots are drawn, which runs no query. */
    public void restyle(List<Plot> some, UnaryOperator<Look> change) {
        some.forEach(plot -> plot.setLook(change.apply(plot.look())));
        onChange.run();
    }

    /** Finds a plot by its name, or else by its position from 1. */
    public Plot plot(String nameOrPosition) {
        Map<String, Plot> byName = new HashMap<>();
        plots.forEach(plot -> byName.put(plot.spec().name(), plot));
        List<String> names = List.copyOf(byName.keySet());
        IntStream.range(0, plots.size())
                .forEach(index -> byName.putIfAbsent(Integer.toString(index + 1), plots.get(index)));
        Plot found = byName.get(nameOrPosition);
        if (found == null) {
            throw new SmaltiException(
                    nameOrPosition.matches("-?\\d+")
                            ? "there is no plot " + nameOrPosition
                                    + (plots.isEmpty() ? "" : "; they are numbered 1 to " + plots.size())
                            : Spelling.unknown("plot", nameOrPosition, names));
        }
        return found;
    }

    /** Throws if writing this file would destroy one that the dashboard reads. */
    public void refuseToOverwriteData(Path output) {
        Stream.of(
                        tables.stream().flatMap(table -> table.files().stream()),
                        arrays.stream().flatMap(array -> array.files().stream()),
                        filesOfSql.stream())
                .flatMap(files -> files)
                .forEach(input -> UserFiles.refuseToOverwrite(input, output));
    }

    /** Stops all queries and waits for them to end, so it is not for the Swing thread. */
    @Override
    public void close() {
        controls.close();
        errands.close();
        release(tiles, arrays, engine);
        log.ifPresent(RequestLog::close);
    }

    private static void release(TileScheduler tiles, List<ArrayFile> arrays, Engine engine) {
        try (engine) {
            tiles.close();
            arrays.forEach(ArrayFile::close);
        }
    }

    private void request(List<Plot> some) {
        coordinator().together(() -> {
            some.forEach(plot -> plot.spec().place().check(plot::request));
            controls.all().forEach(Control::request);
        });
    }
}

package smalti.viewer.dashboard;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import smalti.engine.Engine;
import smalti.engine.coordinator.Coordinator;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.table.Table;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.DashboardSpec;

/** An open dashboard with an engine of its own. Opened and closed on any thread, and otherwise owned by the UI thread. */
public final class Dashboard implements AutoCloseable {
    private final Engine engine;
    private final DashboardSpec spec;
    private final List<Table> tables;
    private final List<Plot> plots;
    private final Optional<RowCounter> rowCounter;
    private final Optional<RequestLog> log;
    private volatile Runnable onChange = () -> {};
    private Dimension size;
    private Theme theme = Theme.LIGHT;

    private Dashboard(Engine engine, Source source, OpenOptions options, Loading loading) {
        this.engine = engine;
        this.spec = source.describe(loading).withFiles(options.files());
        Assembly assembly = new Assembly(engine, spec, loading, () -> onChange.run());
        this.tables = assembly.tables();
        this.plots = assembly.makePlots();
        this.rowCounter = assembly.makeRowCounter();
        this.size = naturalSize();
        place(Arrangement.natural(spec.layout()));
        options.log().ifPresent(this::refuseToOverwriteData);
        this.log = options.log().map(RequestLog::new);
        log.ifPresent(lines -> engine.coordinator().onReport(lines::write));
    }

    /**
     * Reads the source and opens its tables, which may be slow. No data is asked for until {@link #request}.
     *
     * @param stages hears of the steps that may take a while
     */
    public static Dashboard open(Source source, OpenOptions options, WorkHandle handle, Consumer<String> stages) {
        Engine engine = new Engine(options.settings());
        try {
            return new Dashboard(engine, source, options, new Loading(engine, options, handle, stages));
        } catch (RuntimeException failure) {
            engine.close();
            throw failure;
        }
    }

    public DashboardSpec spec() {
        return spec;
    }

    public List<Plot> plots() {
        return plots;
    }

    public List<Table> tables() {
        return tables;
    }

    public boolean isSynthetic() {
        return tables.stream().anyMatch(Table::isSynthetic);
    }

    public Coordinator coordinator() {
        return engine.coordinator();
    }

    public Optional<RowCounter> rowCounter() {
        return rowCounter;
    }

    /** The listener runs, on any thread, whenever the picture is out of date. */
    public void onChange(Runnable listener) {
        onChange = listener;
    }

    public Dimension naturalSize() {
        return new Dimension(spec.layout().width(), spec.layout().height());
    }

    /** In layout pixels. */
    public Dimension size() {
        return new Dimension(size);
    }

    /** Stretches the plots over a new size, less a border. They show their old data there until {@link #request}. */
    public void resize(Dimension next, int border) {
        size = new Dimension(next);
        Rectangle area = new Rectangle(next);
        area.grow(-border, -border);
        place(Arrangement.filling(spec.layout(), area));
    }

    /** Asks for the data that suits the plots' present sizes. */
    public void request() {
        plots.forEach(plot -> plot.spec().place().check(plot::request));
    }

    public Theme theme() {
        return theme;
    }

    public void setTheme(Theme next) {
        theme = next;
        restyle(plots, look -> new Look(next, look.color(), look.showsTotals()));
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
                            ? "there is no plot " + nameOrPosition + "; they are numbered 1 to " + plots.size()
                            : Spelling.unknown("plot", nameOrPosition, names));
        }
        return found;
    }

    /** Throws if writing this file would destroy one of the dashboard's tables. */
    public void refuseToOverwriteData(Path output) {
        for (Table table : tables) {
            try {
                if (Files.exists(output) && Files.isSameFile(output, table.file())) {
                    throw new SmaltiException("will not write to " + output + ": it is the table " + table.name());
                }
            } catch (IOException tableIsGone) {
                // Then there is nothing to destroy.
            }
        }
    }

    /** Stops all queries and waits for them to end, so it is not for the Swing thread. */
    @Override
    public void close() {
        engine.close();
        log.ifPresent(RequestLog::close);
    }

    private void place(List<Rectangle> bounds) {
        IntStream.range(0, plots.size()).forEach(index -> plots.get(index).setBounds(bounds.get(index)));
    }
}

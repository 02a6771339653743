package smalti.viewer.cli;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import smalti.engine.coordinator.Route;
import smalti.engine.coordinator.Settings;
import smalti.engine.error.SmaltiException;
import smalti.engine.memory.MemoryBudget;
import smalti.engine.table.Location;
import smalti.tiles.array.Conditioning;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.Source;
import smalti.viewer.geo.Projection;
import smalti.viewer.geo.SkyChoice;
import smalti.viewer.geo.SkyFrame;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Plot;
import smalti.viewer.script.Script;
import smalti.viewer.script.Stage;
import smalti.viewer.shell.Shell;
import smalti.viewer.shell.WindowMemory;
import smalti.viewer.shell.WindowOptions;

/** The options of every command that opens a dashboard, and the two ways of opening one. Picocli fills the fields. */
public final class DashboardOptions {
    @Option(names = "--data", paramLabel = "[TABLE=]FILE", description = "Read a table from this file instead.")
    private List<String> data = new ArrayList<>();

    @Option(
            names = "--layout",
            paramLabel = "EXPRESSION",
            description = "Show a table in these panes, as in 'G(T(scatter, a, b), T(hist, c))'.")
    private @Nullable String layout;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            converter = Converters.Size.class,
            description = "Stretch the plots over this size.")
    private @Nullable Dimension size;

    @Option(
            names = "--scale",
            paramLabel = "F",
            converter = Converters.Factor.class,
            description = "Draw everything F times as large.")
    private @Nullable Double scale;

    @Option(
            names = "--theme",
            paramLabel = "light|dark",
            converter = Converters.ThemeName.class,
            description = "Default: in a window the last one, at first dark. In a file, light.")
    private @Nullable Theme theme;

    @Option(
            names = "--renderer",
            paramLabel = "gl|cpu",
            converter = Converters.RendererKind.class,
            description = "Default: gl where there is OpenGL.")
    private RendererChoice.@Nullable Kind renderer;

    @Option(
            names = "--route",
            paramLabel = "cube|table|direct",
            converter = Converters.FastestRoute.class,
            description = "The fastest route allowed. Default: cube.")
    private Route route = Route.CUBE;

    @Option(names = "--no-cache", description = "Keep no query results.")
    private boolean skipsCache;

    @Option(names = "--no-prefetch", description = "Read only the tiles in view.")
    private boolean skipsPrefetch;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Converters.Memory.class,
            description = "The budget for the database and all caches, such as 8g.")
    private MemoryBudget memory = MemoryBudget.standard();

    @Option(names = "--log", paramLabel = "FILE", description = "Write a line of JSON for each answered request.")
    private @Nullable Path log;

    @CommandLine.Mixin
    private FormatOptions format = new FormatOptions();

    @Option(
            names = "--projection",
            paramLabel = "NAME",
            converter = Converters.ProjectionName.class,
            description = "Of sky maps: equal-earth, hammer, mollweide, plate-carree or azimuthal-equal-area.")
    private @Nullable Projection projection;

    @Option(
            names = "--frame",
            paramLabel = "galactic|equatorial",
            converter = Converters.FrameName.class,
            description = "The coordinates that sky maps show.")
    private @Nullable SkyFrame frame;

    @Option(names = "--by-depth", description = "Order a recording's channels by depth.")
    private boolean isByDepth;

    @Option(names = "--keep-offset", description = "Leave each channel's offset in the picture.")
    private boolean keepsOffset;

    @Option(names = "--median", description = "Subtract the median across channels in the picture.")
    private boolean subtractsMedian;

    @Option(names = "--high-pass", paramLabel = "HZ", description = "High-pass filter the picture.")
    private double highPassHz;

    /** Opens a source for use with no window. The caller closes it. */
    public Dashboard open(Source source, Terminal terminal) {
        return open(source, false, terminal);
    }

    /** The same. One that {@code isInteractive} shows partial pictures and builds in the background, as in a window. */
    public Dashboard open(Source source, boolean isInteractive, Terminal terminal) {
        Dashboard dashboard = terminal.withProgress(
                handle -> Dashboard.open(arranged(source), openOptions(isInteractive), handle, terminal::say));
        dashboard.notes().forEach(terminal::say);
        dashboard.setTheme(Objects.requireNonNullElse(theme, Theme.LIGHT));
        if (size != null) {
            dashboard.resize(size, 0);
            dashboard.plots().forEach(Plot::anchorHere);
        }
        return dashboard;
    }

    public Stage stage(Dashboard dashboard, RendererChoice renderers, Terminal terminal) {
        return new Stage(dashboard, renderers, Objects.requireNonNullElse(scale, 1.0), terminal.out(), terminal::say);
    }

    /** For the dashboards that are opened from now on. */
    public void stopLogging() {
        log = null;
    }

    public RendererChoice renderers(Terminal terminal) {
        return new RendererChoice(Optional.ofNullable(renderer), terminal::say);
    }

    /** The files that replace tables' own, by table name; "" stands for the only table. */
    public Map<String, Location> files() {
        Map<String, Location> files = new HashMap<>();
        for (String replacement : data) {
            // A file's own name may hold an equals sign.
            int equals = new Location(replacement).exists() ? -1 : replacement.indexOf('=');
            files.put(replacement.substring(0, Math.max(0, equals)), new Location(replacement.substring(equals + 1)));
        }
        return files;
    }

    /** Runs a script with no window, then writes the picture if there is a file for it. Returns words on the picture. */
    public Optional<String> render(Source source, Script script, Optional<Path> picture, Terminal terminal) {
        RendererChoice renderers = renderers(terminal);
        if (picture.isPresent() || script.takesPictures()) {
            renderers.warmUp();
        }
        try (Dashboard dashboard = open(source, terminal);
                Stage stage = stage(dashboard, renderers, terminal)) {
            script.run(stage);
            return picture.map(stage::writePicture);
        }
    }

    /** Shows a window, on the source if there is one, until it is closed. Throws if that source cannot be opened. */
    public void show(Optional<Source> source, Application application, Terminal terminal) {
        if (!Display.isAvailable()) {
            throw new SmaltiException(
                    "there is no display for a window; 'smalti render' and 'smalti demo' work without one");
        }
        WindowMemory chosen = new WindowMemory();
        WindowOptions window = new WindowOptions(
                Optional.ofNullable(theme).or(chosen::theme).orElse(Theme.DARK),
                Optional.ofNullable(size),
                Optional.ofNullable(scale),
                renderers(terminal),
                openOptions(true),
                Optional.of(chosen));
        Shell.start(window, application::home, source.map(this::arranged)).join();
    }

    private Source arranged(Source source) {
        return layout == null ? source : source.arranged(layout);
    }

    private OpenOptions openOptions(boolean isInteractive) {
        return new OpenOptions(
                files(),
                format.arrays(),
                format.tables(),
                new SkyChoice(Optional.ofNullable(projection), Optional.ofNullable(frame)),
                new Conditioning(isByDepth, !keepsOffset, subtractsMedian, highPassHz),
                new Settings(route, !skipsCache, true, !skipsPrefetch, memory),
                !skipsPrefetch,
                isInteractive,
                Optional.ofNullable(log));
    }
}

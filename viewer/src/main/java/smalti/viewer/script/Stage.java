package smalti.viewer.script;

import java.awt.image.BufferedImage;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;
import smalti.glrender.layer.Renderer;
import smalti.viewer.axis.Notation;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.SvgPicture;
import smalti.viewer.input.Control;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.Plot;

/** Where a script plays: a dashboard, standard output, and a renderer once one is needed. Owned by the script's thread. */
public final class Stage implements AutoCloseable {
    private static final int MOST_ROUNDS = 8;

    private final Dashboard dashboard;
    private final RendererChoice renderers;
    private final double scale;
    private final PrintWriter out;
    private final Consumer<String> warnings;
    private @Nullable Renderer renderer;

    public Stage(
            Dashboard dashboard, RendererChoice renderers, double scale, PrintWriter out, Consumer<String> warnings) {
        this.warnings = warnings;
        this.dashboard = dashboard;
        this.renderers = renderers;
        this.scale = scale;
        this.out = out;
        dashboard.plots().forEach(plot -> plot.setDensity(scale));
    }

    /** Returns the picture's size and the renderer's name, in words. */
    public String writePicture(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(jpe?g|gif|tiff?|bmp|webp|pdf|e?ps|ya?ml|json|csv|parquet)")) {
            throw new SmaltiException("cannot write " + file + ": pictures are PNG or SVG files");
        }
        dashboard.refuseToOverwriteData(file);
        if (SvgPicture.isNamed(file)) {
            String svg = SvgPicture.of(dashboard, renderer(), scale);
            UserFiles.writeAtomically(file, partial -> Files.writeString(partial, svg));
            return "SVG, over layers drawn by " + rendererName();
        }
        BufferedImage image = draw();
        DashboardPicture.writePng(image, file);
        return image.getWidth() + " x " + image.getHeight() + ", drawn by " + rendererName();
    }

    public BufferedImage draw() {
        return DashboardPicture.toImage(dashboard, renderer(), scale);
    }

    public String rendererName() {
        return renderer().name();
    }

    @Override
    public void close() {
        if (renderer != null) {
            renderer.close();
        }
    }

    void warn(String message) {
        warnings.accept(message);
    }

    public Dashboard dashboard() {
        return dashboard;
    }

    /** Waits for every view and build, and throws if a view has failed. */
    public void settle() {
        dashboard.settle();
        for (Plot plot : dashboard.plots()) {
            for (MarkStatus status : plot.statuses()) {
                if (status instanceof MarkStatus.Failed failed) {
                    throw plot.spec().place().error("plot " + plot.spec().name() + ": " + failed.message());
                }
            }
        }
        for (Control control : dashboard.controls().all()) {
            control.failure().ifPresent(message -> {
                throw new SmaltiException(("input " + control.label()).strip() + ": " + message);
            });
        }
    }

    /** Has the marks follow the params, and waits until no answer calls for another request. */
    void catchUp() {
        if (dashboard.controls().refit()) {
            dashboard.request();
        }
        settle();
        // Each round settles one more thing that hangs on the one before: a legend, the layout, an axis, a mark's bins.
        for (int round = 0; round < MOST_ROUNDS && dashboard.catchUp(); round++) {
            settle();
        }
        settle();
    }

    /** A table of a mark's. */
    void print(Plot plot, Mark mark, Consumer<Mark.ValueSink> table) {
        table.accept(new CsvSink(
                out,
                direction -> mark.encoding(direction, plot.look())
                        .map(Encoding::notation)
                        .orElse(Notation.plain())));
        out.print("\n");
        out.flush();
    }

    private Renderer renderer() {
        if (renderer == null) {
            renderer = renderers.open();
        }
        return renderer;
    }
}

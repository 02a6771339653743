package smalti.demos.bench;

import java.awt.Dimension;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import smalti.engine.coordinator.Report;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.glrender.gl.GlRenderer;
import smalti.glrender.layer.Renderer;
import smalti.tiles.array.Recording;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.Source;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

/** Measures a recording as a user meets it: its first picture, a frame of panning, and memory from end to end. */
final class RecordingBench {
    private static final Dimension FRAME = new Dimension(1600, 1000);
    private static final int FRAMES = 300;
    private static final int PIXELS_PER_FRAME = 12;
    private static final double MEGABYTE = 1 << 20;

    private RecordingBench() {}

    /** Times a whole new process that renders the first view, with an empty cache and so no pyramid. */
    static double firstPictureMillis(Path recording, Path scratch) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "smalti.demos.Main"));
        command.addAll(List.of(
                "render",
                recording.toString(),
                "-o",
                scratch.resolve("first.png").toString()));
        ProcessBuilder launch = new ProcessBuilder(command).redirectErrorStream(true);
        launch.environment().put("SMALTI_CACHE", scratch.resolve("empty-cache").toString());
        long start = System.nanoTime();
        Process process = launch.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new SmaltiException("the first picture failed: " + said.strip());
        }
        return Report.millisSince(start);
    }

    /** Adds the memory used in paging through the whole recording, then the cost of a frame. */
    static void pan(Path recording, RendererChoice renderers, int stride, Findings findings) {
        try (Dashboard dashboard = Dashboard.open(
                        Source.ofFile(recording), OpenOptions.standard(false), new WorkHandle(), stage -> {});
                Renderer renderer = renderers.open()) {
            dashboard.resize(FRAME, 0);
            Plot plot = dashboard.plot("main");
            Recording samples =
                    dashboard.recording().orElseThrow(() -> new SmaltiException(recording + " is not a recording"));
            double seconds = (double) samples.width() / samples.rate();

            HeapPeak heap = new HeapPeak();
            for (double from = 0; from < seconds; from++) {
                plot.navigator().show(Direction.X, new Extent(from, from + 1));
                dashboard.request();
                dashboard.settle();
                DashboardPicture.toImage(dashboard, renderer, 1);
            }
            findings.put("peak_heap_mb", heap.megabytes());
            findings.put("peak_arrow_mb", (double) dashboard.peakArrowBytes() / MEGABYTE);

            plot.navigator().show(Direction.X, new Extent(0, PanPattern.VIEW / samples.rate()));
            int count = Math.max(1, FRAMES / stride);
            findings.put("renderer", renderer.name());
            if (renderer instanceof GlRenderer gl) {
                DashboardPicture picture = new DashboardPicture(dashboard, 1);
                findings.put(
                        "frame",
                        frames(
                                dashboard,
                                count,
                                () -> DashboardPicture.toImage(dashboard, gl, 1),
                                () -> gl.renderBareQuad(FRAME.width, FRAME.height)));
                findings.put(
                        "drawing_alone",
                        frames(
                                dashboard,
                                count,
                                () -> gl.drawUnseen(
                                        FRAME.width,
                                        FRAME.height,
                                        Optional.of(picture.scene(FRAME.width, FRAME.height, 1))),
                                () -> gl.drawUnseen(FRAME.width, FRAME.height, Optional.empty())));
            }
        }
    }

    /** Pans a little before each frame, so frames include the uploads of new tiles. As many go first untimed. */
    private static <T> Findings frames(Dashboard dashboard, int count, Supplier<T> frame, Supplier<T> bareQuad) {
        Plot plot = dashboard.plot("main");
        Timings frames = new Timings();
        Timings quads = new Timings();
        for (int number = -count; number < count; number++) {
            plot.navigator().pan(plot.frame(), PIXELS_PER_FRAME, 0);
            dashboard.request();
            dashboard.tiles().idle().join();
            (number < 0 ? new Timings() : frames).time(frame);
            (number < 0 ? new Timings() : quads).time(bareQuad);
        }
        return new Findings()
                .put("pan_ms", frames.summary())
                .put("quad_ms", quads.summary())
                .put("pan_to_quad", frames.median() / quads.median());
    }
}

package smalti.demos.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import smalti.demos.data.DataSet;
import smalti.demos.data.NeuronProbe;
import smalti.engine.Engine;
import smalti.engine.coordinator.Scope;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.WorkHandle;
import smalti.engine.scale.Lattice;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.ArrayFiles;
import smalti.tiles.array.ArrayOptions;
import smalti.tiles.points.LatticeAxis;
import smalti.tiles.points.Measure;
import smalti.tiles.points.PointRaster;
import smalti.tiles.points.PointTiles;
import smalti.tiles.pyramid.TileSource;
import smalti.viewer.axis.Figures;
import smalti.viewer.cli.Terminal;
import smalti.viewer.dashboard.RendererChoice;

/** The scenario {@code pan}: the same synthetic values as a recording and as a long-form table in both orders. */
final class PanBench {
    private final long values;
    private final PanPattern pattern;
    private final int stride;
    private final Terminal terminal;

    PanBench(long rows, int stride, Terminal terminal) {
        long samples = NeuronProbe.samplesFor(rows);
        this.values = samples * NeuronProbe.CHANNELS;
        this.pattern = new PanPattern(samples, stride);
        this.stride = stride;
        this.terminal = terminal;
    }

    /** {@code own} takes the generated recording's place where a recording is measured alone. */
    Findings run(Optional<Path> own, Path scratch) throws IOException, InterruptedException {
        Path bin = scratch.resolve("probe.bin");
        Path sorted = scratch.resolve("sorted.parquet");
        Path unsorted = scratch.resolve("unsorted.parquet");
        terminal.say("generating " + Figures.count(values) + " synthetic values in three files");
        terminal.runWithProgress(handle -> NeuronProbe.generate(values, DataSet.DEFAULT_SEED, bin, handle));
        terminal.runWithProgress(handle -> NeuronProbe.generate(values, DataSet.DEFAULT_SEED, sorted, handle));
        terminal.runWithProgress(
                handle -> NeuronProbe.generateByChannel(values, DataSet.DEFAULT_SEED, unsorted, handle));

        Findings findings = new Findings().put("scenario", "pan").put("rows", (double) values);
        try (ArrayFile array = ArrayFiles.open(bin, ArrayOptions.NONE);
                Engine engine = new Engine(Settings.standard())) {
            Findings second = new Findings();
            Map<String, PanPattern.Result> results =
                    compare(longForm(engine, "sorted", sorted), array, "sorted", findings);
            compare(longForm(engine, "unsorted", unsorted), array, "unsorted", second);
            findings.put("unsorted", second)
                    .put("direct_to_prefetch_step", ratio(results, "prefetch", PanPattern.Result::steps))
                    .put("direct_to_array_skip", ratio(results, "array", PanPattern.Result::skips));
        }

        Path recording = own.orElse(bin);
        terminal.say("drawing " + recording.getFileName());
        Findings alone = new Findings();
        try (ArrayFile array = ArrayFiles.open(recording, ArrayOptions.NONE)) {
            alone.put("values", (double) array.width() * array.height());
        }
        alone.put("first_picture_ms", RecordingBench.firstPictureMillis(recording, scratch));
        RecordingBench.pan(recording, new RendererChoice(Optional.empty(), terminal::say), stride, alone);
        return findings.put("recording", alone);
    }

    /** Tables are checked against the recording, and the recording against the table. */
    private Map<String, PanPattern.Result> compare(TileSource table, ArrayFile array, String order, Findings findings) {
        Map<String, PanPattern.Result> results = new LinkedHashMap<>();
        for (PanPattern.Way way : PanPattern.Way.values()) {
            String name = way.name().toLowerCase(Locale.ROOT);
            terminal.say("panning: " + order + ", " + name);
            results.put(name, pattern.run(table, way, array.tiles(), array.height()));
        }
        results.put("array", pattern.run(array.tiles(), PanPattern.Way.PREFETCH, table, array.height()));
        Findings steps = new Findings();
        Findings skips = new Findings();
        results.forEach((name, result) -> {
            steps.put(name, result.steps().summary());
            skips.put(name, result.skips().summary());
        });
        findings.put("step_ms", steps).put("skip_ms", skips);
        return results;
    }

    private static double ratio(
            Map<String, PanPattern.Result> results, String way, Function<PanPattern.Result, Timings> move) {
        return move.apply(Objects.requireNonNull(results.get("direct"))).median()
                / move.apply(Objects.requireNonNull(results.get(way))).median();
    }

    /** The raster that a specification gets for {@code x: time, y: channel, fill: {max: value}}. */
    private static TileSource longForm(Engine engine, String name, Path file) {
        Table table = engine.catalog().open(name, file, new WorkHandle());
        PointRaster raster = new PointRaster(
                name,
                "time",
                wholeNumbers(PanPattern.VIEW),
                "channel",
                wholeNumbers(NeuronProbe.CHANNELS),
                new Measure(Measure.Kind.MAX, Optional.of("value")),
                true);
        return new PointTiles(
                engine, table, raster, new Scope(Sql.TRUE, engine.catalog().fingerprint(new Relation.Named(name))));
    }

    private static LatticeAxis wholeNumbers(int count) {
        return new LatticeAxis(Lattice.closed(Transform.LINEAR, 0, count, count).opened(), 1, true);
    }
}

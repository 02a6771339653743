package smalti.viewer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.db.WorkHandle;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.Source;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;

/** A small synthetic table, and specifications over it. */
public final class Samples {
    public static final int ROWS = 10_000;

    /** A raster of x and y beside histograms of z and of y, all cross-filtered. */
    public static final String CROSSFILTER = """
            meta: { title: Test }
            data: { t: { file: t.csv } }
            params: { brush: { select: crossfilter } }
            plotDefaults: { width: 260, height: 250, xDomain: [0, 100] }
            hconcat:
              - name: map
                plot:
                  - { mark: raster, data: { from: t, filterBy: $brush }, x: x, y: y, fill: density, pixelSize: 4 }
                  - { select: intervalXY, as: $brush, pixelSize: 2 }
                yDomain: [0, 100]
                colorScheme: viridis
              - name: zs
                plot:
                  - { mark: rectY, data: { from: t, filterBy: $brush }, x: { bin: z, step: 10 }, y: { count: }, fill: red }
                  - { select: intervalX, as: $brush }
              - name: ys
                plot:
                  - { mark: rectY, data: { from: t, filterBy: $brush }, x: { bin: y, step: 10 }, y: { count: }, fill: blue }
                  - { select: intervalX, as: $brush }
            """;

    private Samples() {}

    /** One row for each whole x and y below 100, with z their mean rounded down. */
    public static Stream<int[]> rows() {
        return IntStream.range(0, ROWS).mapToObj(row -> new int[] {row % 100, row / 100, (row % 100 + row / 100) / 2});
    }

    /** Writes the table as t.csv, and the specification beside it. */
    public static Path write(Path folder, String specification) {
        try {
            String lines = rows().map(row -> row[0] + "," + row[1] + "," + row[2] + ",a\n")
                    .collect(Collectors.joining());
            Files.writeString(folder.resolve("t.csv"), "x,y,z,name\n" + lines);
            return Files.writeString(folder.resolve("spec.yaml"), specification);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Dashboard open(Path source) {
        return open(Source.ofFile(source));
    }

    public static Dashboard open(Source source) {
        Dashboard dashboard = Dashboard.open(source, OpenOptions.standard(false), new WorkHandle(), stage -> {});
        dashboard.request();
        dashboard.settle();
        return dashboard;
    }

    /** The rows that the action "values" would print for a plot's first mark. */
    public static List<List<Double>> values(Plot plot) {
        List<List<Double>> rows = new ArrayList<>();
        plot.marks().get(0).writeValues(new Mark.ValueSink() {
            @Override
            public void header(String... columns) {}

            @Override
            public void row(double... values) {
                rows.add(DoubleStream.of(values).boxed().toList());
            }
        });
        return rows;
    }

    public static long total(Plot plot) {
        return values(plot).stream()
                .mapToLong(row -> row.get(row.size() - 1).longValue())
                .sum();
    }
}

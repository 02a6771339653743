package smalti.viewer;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.glrender.cpu.CpuRenderer;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.dashboard.Source;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.script.Script;
import smalti.viewer.script.Stage;
import smalti.viewer.script.Step;

/** A dashboard over one table t, driven by actions. */
public final class Scripted implements AutoCloseable {
    public final Dashboard dashboard;

    /** {@code layout} is a specification without its data. */
    public Scripted(Path table, String layout) {
        try {
            dashboard = Samples.open(Files.writeString(
                    table.resolveSibling("spec.yaml"), "data: {t: {file: " + table.getFileName() + "}}\n" + layout));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Scripted(Source source) {
        dashboard = Samples.open(source);
    }

    public static Scripted overCsv(Path folder, String csv, String layout) {
        try {
            return new Scripted(Files.writeString(folder.resolve("own.csv"), csv), layout);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The lines that the actions print. */
    public List<String> run(String... actions) {
        StringWriter out = new StringWriter();
        try (Stage stage = new Stage(
                dashboard,
                new RendererChoice(Optional.of(RendererChoice.Kind.CPU), warning -> {}),
                1,
                new PrintWriter(out),
                warning -> {})) {
            new Script(Stream.of(actions).map(Step::ofOption).toList()).run(stage);
        }
        return out.toString().lines().filter(line -> !line.isEmpty()).toList();
    }

    /** The cell in a column of a printed line, as a number. */
    public static double cell(String line, int column) {
        return Double.parseDouble(line.split(",", -1)[column]);
    }

    @Override
    public void close() {
        dashboard.close();
    }

    /** The printed rows of a mark, each as its cells by column. */
    public List<Map<String, String>> rows(String plotAndMark) {
        List<String> lines = run("values " + plotAndMark);
        String[] names = lines.get(0).split(",", -1);
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(index -> names[index], index -> cells[index])))
                .toList();
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    public BufferedImage picture() {
        run();
        try (CpuRenderer renderer = new CpuRenderer()) {
            return DashboardPicture.toImage(dashboard, renderer, 1);
        }
    }

    /** The colour that the first plot shows at a position. A category's is its number plus a half. */
    public Color colorAt(double x, double y) {
        BufferedImage image = picture();
        PlotFrame frame = dashboard.plot("1").frame();
        return new Color(
                image.getRGB((int) frame.x().toPixel(x), (int) frame.y().toPixel(y)));
    }
}

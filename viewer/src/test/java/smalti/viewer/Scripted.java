package smalti.viewer;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.RendererChoice;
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
}

package smalti.demos.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smalti.demos.launcher.Demo;
import smalti.engine.table.Location;
import smalti.viewer.dashboard.Loading;
import smalti.viewer.dashboard.Source;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.SpecReader;

/**
 * One of the benchmark's dashboards, kept as the resource {@code NAME.yaml}.
 *
 * @param file its table's rows
 */
record Scenario(String name, Location file) implements Source {
    static final List<String> NAMES = List.of("gaia", "taxi", "flights", "airlines", "property");

    /** Where the specification lies in a checkout. */
    static String pathInSource(String name) {
        return "demos/src/main/resources/smalti/demos/bench/" + name + ".yaml";
    }

    @Override
    public String label() {
        return name;
    }

    @Override
    public DashboardSpec describe(Loading loading) {
        // The demo of the same name needs the same columns, and says which are missing.
        Demo.named(name).data().over(file, loading);
        try (InputStream bytes = Objects.requireNonNull(Scenario.class.getResourceAsStream(name + ".yaml"))) {
            String text = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
            return SpecReader.parse(new Location("bench " + name), text).withFiles(Map.of(name, file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

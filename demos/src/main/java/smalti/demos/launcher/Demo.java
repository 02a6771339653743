package smalti.demos.launcher;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import smalti.demos.data.DataSet;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Loading;
import smalti.viewer.dashboard.Source;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.SpecReader;

/** A specification, kept as the resource {@code NAME.yaml}, over a generated table of the same name. */
public enum Demo {
    GAIA(
            DataSet.GAIA,
            "Gaia sky map",
            "The Milky Way, star by star. Brush high parallax, and the main sequence appears.",
            "u, v, parallax, phot_g_mean_mag, bp_rp"),
    TAXI(
            DataSet.TAXI,
            "New York taxis",
            "Pick-ups and drop-offs trace Manhattan's streets. Brush a block to see where its riders go.",
            "time, px, py, dx, dy"),
    FLIGHTS(
            DataSet.FLIGHTS,
            "Flight delays",
            "Three linked histograms. Brush the long delays, and watch them pile up in the evening.",
            "delay, time, distance");

    public static final long USUAL_ROWS = 5_000_000;

    private final DataSet data;
    private final String title;
    private final String summary;
    private final String columns;

    Demo(DataSet data, String title, String summary, String columns) {
        this.data = data;
        this.title = title;
        this.summary = summary;
        this.columns = columns;
    }

    /** The names of all demos, for the command line's help. */
    public static final class Names extends ArrayList<String> {
        public Names() {
            super(Stream.of(values()).map(Demo::id).toList());
        }
    }

    public static Demo named(String name) {
        return Stream.of(values())
                .filter(demo -> demo.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new SmaltiException(Spelling.unknown("demo", name, new Names())));
    }

    public String id() {
        return data.id();
    }

    public DataSet data() {
        return data;
    }

    /** The demo over so many generated rows, unless the user names data of their own. */
    public Source source(long rows) {
        return new Source() {
            @Override
            public String label() {
                return title;
            }

            @Override
            public DashboardSpec describe(Loading loading) {
                String text = new String(resource(id() + ".yaml"), StandardCharsets.UTF_8);
                DashboardSpec spec = SpecReader.parse("demo:" + id(), text, Path.of(""));
                if (loading.replacesData()) {
                    return spec;
                }
                loading.announce("preparing " + Figures.rows(rows) + " of synthetic data");
                return spec.withFiles(Map.of(id(), data.cached(rows, loading.handle())));
            }
        };
    }

    String title() {
        return title;
    }

    String summary() {
        return summary;
    }

    /** What a file of real data has to hold. */
    String columns() {
        return columns;
    }

    BufferedImage picture() {
        try {
            return ImageIO.read(new ByteArrayInputStream(resource(id() + ".jpg")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static byte[] resource(String name) {
        try (InputStream bytes = Objects.requireNonNull(Demo.class.getResourceAsStream(name), name)) {
            return bytes.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

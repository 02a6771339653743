package smalti.demos.launcher;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import smalti.demos.data.DataSet;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.table.Location;
import smalti.viewer.dashboard.Loading;
import smalti.viewer.dashboard.Source;
import smalti.viewer.spec.DashboardSpec;

/** The demos. Each has a picture, kept as the resource {@code NAME.jpg}. */
@SuppressWarnings("ImmutableEnumChecker") // Every DemoData is an immutable record.
public enum Demo {
    GAIA(
            "Gaia sky map",
            "The Milky Way, star by star. Brush high parallax, and the main sequence appears.",
            new TableDemo(DataSet.GAIA, List.of("u", "v", "parallax", "phot_g_mean_mag", "bp_rp"), Archive.GAIA)),
    STARS(
            "Brightest stars",
            "Single stars over the Milky Way. Zoom in for fainter ones, and click one to see its row.",
            new TableDemo(
                    "stars",
                    DataSet.GAIA,
                    List.of("u", "v", "parallax", "phot_g_mean_mag", "bp_rp"),
                    Optional.of(Archive.GAIA),
                    1_000_000)),
    TAXI(
            "New York taxis",
            "Trips trace Manhattan's streets. Brush a block to see where its riders go.",
            new TableDemo(DataSet.TAXI, List.of("time", "px", "py", "dx", "dy"), Archive.TAXI)),
    NEURON(
            "Neuron recording",
            "A 384-channel probe. Zoom from the whole recording down to a single spike.",
            new NeuronDemo()),
    FLIGHTS(
            "Flight delays",
            "Three linked histograms. Brush the long delays, and watch them pile up in the evening.",
            new TableDemo(DataSet.FLIGHTS, List.of("delay", "time", "distance"))),
    AIRLINES(
            "Airline punctuality",
            "Mean delays with confidence intervals. Slide through the day, and see who falls behind.",
            new TableDemo("airlines", DataSet.FLIGHTS, List.of("airline", "delay", "time"), Optional.empty())),
    PROPERTY(
            "Property prices",
            "Thirty years of house sales. Brush some years to fit their trend, and find the crash of 2008.",
            new TableDemo(DataSet.PROPERTY, List.of("date", "price"))),
    PROTEINS(
            "Protein design",
            "Menus, a legend, a brush and a table, all linked. Brush the lower right for the best designs.",
            new TableDemo(
                    "proteins",
                    DataSet.PROTEINS,
                    List.of(
                            "version",
                            "pae_interaction",
                            "plddt_total",
                            "partial_t",
                            "noise",
                            "gradient_decay_function",
                            "gradient_scale",
                            "movement"),
                    Optional.empty(),
                    48_000));

    private final String title;
    private final String summary;
    private final DemoData data;

    Demo(String title, String summary, DemoData data) {
        this.title = title;
        this.summary = summary;
        this.data = data;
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
        return name().toLowerCase(Locale.ROOT);
    }

    public DemoData data() {
        return data;
    }

    /** The demo over generated data of this size or the usual one, unless the user names data of their own. */
    public Source source(OptionalLong size) {
        return new Source() {
            @Override
            public String label() {
                return title;
            }

            @Override
            public DashboardSpec describe(Loading loading) {
                Location file = loading.replacement().orElseGet(() -> {
                    long wanted = size.orElse(data.usualSize());
                    loading.announce("preparing " + data.describe(wanted) + " of synthetic data");
                    return Location.of(data.cached(wanted, loading.handle()));
                });
                return data.over(file, loading);
            }
        };
    }

    String title() {
        return title;
    }

    String summary() {
        return summary;
    }

    BufferedImage picture() {
        try {
            return ImageIO.read(new ByteArrayInputStream(resource(id() + ".jpg")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String text(String resource) {
        return new String(resource(resource), StandardCharsets.UTF_8);
    }

    private static byte[] resource(String name) {
        try (InputStream bytes = Objects.requireNonNull(Demo.class.getResourceAsStream(name), name)) {
            return bytes.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

package smalti.demos;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import smalti.demos.bench.ScratchFolder;
import smalti.viewer.cli.Terminal;

/**
 * Goes once through what most runs do, on a little synthetic data, so that {@code ./smalti} can archive the classes that
 * this loads. With the argument {@code window} it opens one, which is for a display that nobody sees.
 */
final class Rehearsal {
    /** Enough for the ways of large tables. */
    private static final String ROWS = "300000";

    private static final int WINDOW_SECONDS = 2;

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = ScratchFolder.create(Terminal.standard());
        String stars = folder.resolve("stars.parquet").toString();
        String flights = folder.resolve("flights.parquet").toString();
        String proteins = folder.resolve("proteins.parquet").toString();
        String picture = folder.resolve("picture.png").toString();
        run("generate", "gaia", "--rows", ROWS, "-o", stars);
        run("generate", "proteins", "--rows", "5000", "-o", proteins);
        run("generate", "flights", "--rows", ROWS, "-o", flights);
        run(
                "render",
                "demo:gaia",
                "--data",
                stars,
                "--no-cache",
                "--do=brush 1 0 1 0 1",
                "--do=zoom 1 2",
                "-o",
                picture);
        run("render", "demo:airlines", "--data", flights, "--no-cache", "--do=values 1", "-o", picture);
        run("render", "demo:proteins", "--data", proteins, "--no-cache", "-o", picture);
        run("render", stars, "--no-cache", "-o", picture);
        run(
                "render",
                Files.writeString(folder.resolve("field.csv"), "ra,dec,seen\n1.5,2.5,2024-01-02\n")
                        .toString(),
                "--no-cache",
                "-o",
                picture);
        if (arguments.length > 0) {
            Thread window = new Thread(() -> run("view", "demo:gaia", "--data", stars, "--no-cache"));
            window.start();
            window.join(TimeUnit.SECONDS.toMillis(WINDOW_SECONDS));
        }
        System.exit(0);
    }

    private static void run(String... command) {
        int status = Main.execute(Terminal.standard(), command);
        if (status != 0) {
            System.exit(status);
        }
    }
}

package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Abuses whole processes of ./smalti, which must then answer rightly or fail in words. ./check does not run it unasked. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class Faults {
    private static final String SPECIFICATION = """
        data: { t: { file: stars.parquet }, c: { file: flights.csv } }
        hconcat:
          - plot:
              - { mark: raster, data: { from: t, filterBy: $b }, x: u, y: v, pixelSize: 4 }
              - { mark: clusters, data: { from: t }, x: u, y: v }
          - plot:
              - { mark: rectY, data: { from: t }, x: { bin: bp_rp }, y: { count: } }
              - { select: intervalX, as: $b }
          - plot: [{ mark: rectY, data: { from: t, filterBy: $b }, x: { bin: v }, y: { max: parallax } }]
          - plot: [{ mark: rectY, data: { from: c }, x: { bin: time }, y: { max: delay } }]
        """;
    private static final List<String> QUESTIONS = List.of(
            "render",
            "spec.yaml",
            "--renderer=cpu",
            "--do=zoom 1 8",
            "--do=values 1",
            "--do=values 1 2",
            "--do=brush 2 1 2",
            "--do=values 3",
            "--do=values 4");

    @TempDir
    static Path folder;

    private static String answers;

    @TempDir
    Path cache;

    private final Random random = new Random(1);

    private record Ended(int status, String out, String err) {
        /** Right, or one plain message. */
        void requireSound(String expected) {
            assertThat(err).doesNotContain("Exception", "\tat ", "unexpected", "fatal error");
            assertThat(status).as(err).isIn(0, 1);
            if (status == 0) {
                assertThat(out).isEqualTo(expected);
            } else {
                System.out.println(
                        "refused: " + err.lines().reduce((first, last) -> last).orElseThrow());
            }
        }
    }

    private static final class Running {
        private final Path out = folder.resolve(UUID.randomUUID() + ".out");
        private final Path err = Path.of(out + ".err");
        private final Process process;

        /** {@code limits} is run by the shell first. */
        Running(Path cache, String limits, List<String> arguments) throws IOException {
            ProcessBuilder launch = new ProcessBuilder(Stream.concat(
                            Stream.of(
                                    "bash",
                                    "-c",
                                    limits + " exec \"$0\" \"$@\"",
                                    System.getProperty("smalti.root") + "/smalti"),
                            arguments.stream())
                    .toList());
            launch.environment().put("SMALTI_CACHE", cache.toString());
            process = launch.directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        }

        Ended end() throws Exception {
            return new Ended(process.waitFor(), Files.readString(out), Files.readString(err));
        }

        void killAfter(int millis) throws Exception {
            process.waitFor(millis, TimeUnit.MILLISECONDS);
            process.destroyForcibly().waitFor();
        }
    }

    private static String run(Path cache, List<String> arguments) throws Exception {
        Ended ended = new Running(cache, "", arguments).end();
        assertThat(ended.status).as(ended.err).isZero();
        return ended.out;
    }

    @BeforeAll
    static void answerWithNoCache(@TempDir Path unused) throws Exception {
        run(unused, List.of("generate", "gaia", "--rows=1500k", "-o", "stars.parquet"));
        run(unused, List.of("generate", "flights", "--rows=300k", "-o", "flights.csv"));
        Files.writeString(folder.resolve("spec.yaml"), SPECIFICATION);
        answers = run(
                unused,
                Stream.concat(QUESTIONS.stream(), Stream.of("--no-cache", "--route=direct"))
                        .toList());
        assertThat(answers.lines()).hasSizeGreaterThan(1000);
    }

    @Test
    void killedWhilePreparing() throws Exception {
        for (int round = 0; round < 8; round++) {
            Path own = cache.resolve("round" + round);
            new Running(own, "", List.of("prepare", "spec.yaml")).killAfter(1500 + random.nextInt(8000));
            assertThat(run(own, QUESTIONS)).isEqualTo(answers);
        }
    }

    @Test
    void killedWhileSaving() throws Exception {
        List<String> saving = List.of("render", "flights.csv", "--layout=T(hist, delay)", "--script=saves.txt");
        Files.writeString(folder.resolve("saves.txt"), "save w.smalti\nexport 1 rows.parquet\n");
        run(cache, saving);
        String whole = Files.readString(folder.resolve("w.smalti"));
        Files.writeString(
                folder.resolve("saves.txt"), ("save w.smalti\n".repeat(60) + "export 1 rows.parquet\n").repeat(500));
        for (int round = 0; round < 10; round++) {
            new Running(cache, "", saving).killAfter(2500 + random.nextInt(1500));
            assertThat(folder.resolve("w.smalti")).hasContent(whole);
            assertThat(Run.of("inspect", folder.resolve("rows.parquet")).out()).startsWith("rows: 300000\n");
        }
    }

    @Test
    void killedWhileDownloading() throws Exception {
        byte[] bytes = Files.readAllBytes(folder.resolve("flights.csv"));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            int from = Optional.ofNullable(exchange.getRequestHeaders().getFirst("Range"))
                    .map(range -> Integer.parseInt(range.replaceAll("\\D", "")))
                    .orElse(0);
            exchange.getResponseHeaders().add("ETag", "\"1\"");
            if (from > 0) {
                exchange.getResponseHeaders()
                        .add("Content-Range", "bytes " + from + "-" + (bytes.length - 1) + "/" + bytes.length);
            }
            try (exchange) {
                exchange.sendResponseHeaders(
                        from >= bytes.length ? 416 : from > 0 ? 206 : 200,
                        from >= bytes.length ? -1 : bytes.length - from);
                for (int at = from; at < bytes.length; at += 1 << 15) {
                    exchange.getResponseBody().write(bytes, at, Math.min(1 << 15, bytes.length - at));
                    LockSupport.parkNanos(8_000_000);
                }
            }
        });
        server.start();
        try {
            List<String> inspect =
                    List.of("inspect", "http://127.0.0.1:" + server.getAddress().getPort() + "/flights.csv");
            String expected = run(cache, List.of("inspect", "flights.csv"));
            for (int round = 0; round < 6; round++) {
                Path own = cache.resolve("round" + round);
                new Running(own, "", inspect).killAfter(800 + random.nextInt(3500));
                assertThat(run(own, inspect)).isEqualTo(expected);
            }
        } finally {
            server.stop(0);
        }
    }

    @Test
    void everyFileOfTheCacheIsDamaged() throws Exception {
        for (int round = 0; round < 3; round++) {
            run(cache, List.of("prepare", "spec.yaml"));
            try (Stream<Path> files = Files.walk(cache)) {
                for (Path file : files.filter(Files::isRegularFile)
                        .filter(file -> !file.toString().contains("seals"))
                        .toList()) {
                    byte[] bytes = Files.readAllBytes(file);
                    IntStream.range(0, round == 0 ? 1 : 200)
                            .forEach(unused -> bytes[random.nextInt(bytes.length)] ^= 0x10);
                    Files.write(file, round == 2 ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
                }
            }
            assertThat(run(cache, QUESTIONS)).isEqualTo(answers);
        }
    }

    /** A limit on the size of files stands in for a full disk, and a file for a folder that not even root can write to. */
    @Test
    void theCacheIsFullOrCannotBeWritten() throws Exception {
        for (List<String> command : List.of(List.of("prepare", "spec.yaml"), QUESTIONS)) {
            String expected = command.equals(QUESTIONS) ? answers : "";
            for (int kilobytes : List.of(1000, 8000)) {
                new Running(cache, "ulimit -f " + kilobytes + ";", command)
                        .end()
                        .requireSound(expected);
            }
            new Running(folder.resolve("spec.yaml"), "", command).end().requireSound(expected);
        }
        try (Stream<Path> files = Files.walk(cache)) {
            assertThat(files).noneMatch(file -> file.toString().contains(".partial"));
        }
        assertThat(run(cache, QUESTIONS)).isEqualTo(answers);
    }

    @Test
    void twoInstancesShareOneCache() throws Exception {
        for (List<String> command : List.of(
                QUESTIONS,
                List.of("render", "demo:neuron", "--renderer=cpu", "--do=view 1 0 0.001", "--do=values 1"))) {
            List<Running> all = List.of(
                    new Running(cache, "", command),
                    new Running(cache, "", command),
                    new Running(cache, "", List.of("prepare", command.get(1))));
            for (Running each : all) {
                assertThat(each.end().status).as(each.end().err).isZero();
            }
            assertThat(List.of(all.get(0).end().out, all.get(1).end().out))
                    .containsOnly(command.equals(QUESTIONS) ? answers : run(cache, command));
        }
    }
}

package smalti.engine.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.db.WorkHandle;
import smalti.engine.table.FileSet;
import smalti.engine.table.Location;

/** Against a server of its own on the loopback address. */
class DownloadTest {
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final CountDownLatch over = new CountDownLatch(1);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final String path = "/" + UUID.randomUUID() + "/t.csv";
    private HttpServer server;
    private volatile byte[] body = content(1);
    private volatile String tag = "\"1\"";
    private volatile int mostBytes = Integer.MAX_VALUE;
    private volatile boolean servesRanges = true;
    private volatile boolean stalls;

    private static byte[] content(int seed) {
        byte[] bytes = new byte[300_000];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext(path, this::serve);
        server.createContext("/moved", exchange -> {
            exchange.getResponseHeaders().set("Location", path);
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        over.countDown();
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        Headers asked = exchange.getRequestHeaders();
        boolean resumes = servesRanges && tag.equals(asked.getFirst("If-Range"));
        int from = resumes ? Integer.parseInt(asked.getFirst("Range").replaceAll("\\D", "")) : 0;
        int status = tag.equals(asked.getFirst("If-None-Match")) ? 304 : resumes ? 206 : 200;
        requests.add(status + " from " + from);
        if (!tag.isEmpty()) {
            exchange.getResponseHeaders().set("ETag", tag);
        }
        if (resumes) {
            exchange.getResponseHeaders()
                    .set("Content-Range", "bytes " + from + "-" + (body.length - 1) + "/" + body.length);
        }
        exchange.sendResponseHeaders(status, status == 304 ? -1 : body.length - from);
        try (OutputStream out = exchange.getResponseBody()) {
            if (status != 304) {
                out.write(body, from, Math.min(mostBytes, body.length - from));
                out.flush();
            }
            if (stalls) {
                over.await();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private Location at(String target) {
        return new Location("http://127.0.0.1:" + server.getAddress().getPort() + target);
    }

    private FileSet fetch(String target) {
        return Download.fetch(at(target), Duration.ofSeconds(20), new WorkHandle(), stage -> {});
    }

    private Path copy() {
        return fetch(path).files().get(0);
    }

    @Test
    void aFileIsFetchedOnceAndAgainWhenItChanges() {
        assertThat(copy()).hasBinaryContent(body);
        assertThat(copy()).hasBinaryContent(body);
        body = content(2);
        tag = "\"2\"";

        assertThat(copy()).hasBinaryContent(body);
        assertThat(requests).containsExactly("200 from 0", "304 from 0", "200 from 0");
    }

    @Test
    void aFileWithNoVersionIsNeverTakenForUnchanged() {
        tag = "";
        copy();
        body = content(2);

        assertThat(copy()).hasBinaryContent(body);
    }

    @Test
    void aConnectionThatKeepsBreakingIsResumed() {
        mostBytes = 70_000;

        assertThat(copy()).hasBinaryContent(body);
        assertThat(requests)
                .hasSizeGreaterThanOrEqualTo(5)
                .filteredOn(request -> request.startsWith("200"))
                .hasSizeLessThan(3);
    }

    @ParameterizedTest
    @CsvSource({"true, false, 206 from 100000", "false, false, 200 from 0", "true, true, 200 from 0"})
    void aCancelledDownloadGoesOnOnlyWithTheSameFile(boolean hasRanges, boolean changes, String request) {
        WorkHandle handle = new WorkHandle();
        mostBytes = 100_000;
        stalls = true;
        threads.execute(() -> {
            while (!(handle.progress() > 0.333)) {
                LockSupport.parkNanos(1_000_000);
            }
            handle.cancel();
        });
        assertThatThrownBy(() -> Download.fetch(at(path), Duration.ofSeconds(20), handle, stage -> {}))
                .isInstanceOf(CancellationException.class);
        mostBytes = Integer.MAX_VALUE;
        stalls = false;
        servesRanges = hasRanges;
        if (changes) {
            body = content(2);
            tag = "\"2\"";
        }

        assertThat(copy()).hasBinaryContent(body);
        assertThat(requests).containsExactly("200 from 0", request);
    }

    @Test
    void aSilentServerIsGivenUpOn() {
        mostBytes = 0;
        stalls = true;

        assertThatThrownBy(() -> Download.fetch(at(path), Duration.ofSeconds(1), new WorkHandle(), stage -> {}))
                .hasMessageContaining("127.0.0.1 sent nothing for 1 second");
    }

    @Test
    void withTheServerGoneTheEarlierCopyServesWithANote() {
        copy();
        server.stop(0);

        assertThat(fetch(path).notes()).singleElement().asString().contains("downloaded earlier");
        assertThatThrownBy(() -> fetch("/other")).hasMessageEndingWith("127.0.0.1 takes no connection");
    }

    @Test
    void aRedirectIsFollowedAndAMissingFileIsNamed() {
        assertThat(fetch("/moved?to=" + path + " x").files().get(0)).hasBinaryContent(body);
        assertThatThrownBy(() -> fetch("/none.csv"))
                .hasMessage("cannot download " + at("/none.csv") + ": the server answered 404, no such file");
    }
}

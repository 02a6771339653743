package smalti.engine.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.WorkHandle;
import smalti.engine.rows.Remarks;

/** A server's answer to one GET, whose body is taken piece by piece. No wait outlasts the patience or a cancellation. For one thread. */
final class Reply implements AutoCloseable {
    /** The network has failed, so another try may succeed. */
    static final class Unreachable extends IOException {
        Unreachable(String message) {
            super(message);
        }
    }

    /** Made on first use, since it starts a thread. It follows redirects, but never from https to http. */
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    private static final int POLL_MILLIS = 50;
    private static final int PIECE_BYTES = 1 << 16;
    private static final int RANGE_NOT_SATISFIABLE = 416;
    private static final Pattern RANGE = Pattern.compile("bytes (\\d{1,18})-\\d+/(\\d{1,18})");

    private final URI address;
    private final Duration patience;
    private final WorkHandle handle;
    private final HttpResponse<InputStream> response;

    /** The body's stream has no time-out of its own, so it is read here. */
    private final ExecutorService reader = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "smalti-download");
        thread.setDaemon(true);
        return thread;
    });

    private Reply(HttpRequest request, Duration patience, WorkHandle handle) throws IOException {
        this.address = request.uri();
        this.patience = patience;
        this.handle = handle;
        this.response = await(CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream()));
    }

    static Reply to(URI address, Map<String, String> headers, Duration patience, WorkHandle handle) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", "Smalti");
        headers.forEach(request::header);
        return new Reply(request.build(), patience, handle);
    }

    int status() {
        return response.statusCode();
    }

    Optional<String> header(String name) {
        return response.headers().firstValue(name);
    }

    boolean isAboutRanges() {
        return status() == HttpURLConnection.HTTP_PARTIAL || status() == RANGE_NOT_SATISFIABLE;
    }

    boolean startsAt(long offset) {
        return range().filter(range -> Long.parseLong(range.group(1)) == offset).isPresent();
    }

    /** Of the whole file, or -1 where the server does not say. */
    long totalLength() {
        return range().map(range -> Long.parseLong(range.group(2)))
                .orElseGet(() ->
                        response.headers().firstValueAsLong("Content-Length").orElse(-1));
    }

    void requireSuccess() throws IOException {
        String answer = "the server answered " + status();
        if (status() >= HttpURLConnection.HTTP_INTERNAL_ERROR) {
            throw new Unreachable(answer + ", a fault of its own");
        }
        if (status() != HttpURLConnection.HTTP_OK) {
            throw new IOException(answer
                    + switch (status()) {
                        case HttpURLConnection.HTTP_NOT_FOUND, HttpURLConnection.HTTP_GONE -> ", no such file";
                        case HttpURLConnection.HTTP_UNAUTHORIZED, HttpURLConnection.HTTP_FORBIDDEN -> ", access denied";
                        default ->
                            header("Location")
                                    .map(target -> ", a redirect to " + target + " that is not followed")
                                    .orElse("");
                    });
        }
    }

    /** Null after the last piece. */
    byte @Nullable [] next() throws IOException {
        byte[] piece = new byte[PIECE_BYTES];
        int count = await(reader.submit(() -> response.body().read(piece)));
        return count < 0 ? null : Arrays.copyOf(piece, count);
    }

    @Override
    public void close() throws IOException {
        reader.shutdownNow();
        response.body().close();
    }

    private Optional<Matcher> range() {
        return header("Content-Range")
                .filter(unused -> status() == HttpURLConnection.HTTP_PARTIAL)
                .map(RANGE::matcher)
                .filter(Matcher::matches);
    }

    private <T> T await(Future<T> result) throws IOException {
        try {
            for (long waited = 0; waited < patience.toMillis(); waited += POLL_MILLIS) {
                handle.throwIfCancelled();
                try {
                    return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    // Time to look at the handle again.
                }
            }
            throw new Unreachable(address.getHost() + " sent nothing for "
                    + Remarks.counted(patience.toSeconds(), "second") + " (SMALTI_TIMEOUT sets how long to wait)");
        } catch (ExecutionException failure) {
            throw explain(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            result.cancel(true);
        }
    }

    private IOException explain(ExecutionException failure) {
        if (ExceptionUtils.indexOfType(failure, SSLHandshakeException.class) >= 0) {
            return new IOException(
                    "no secure connection to " + address.getHost() + ": "
                            + ExceptionUtils.getRootCause(failure).getMessage(),
                    failure);
        }
        if (ExceptionUtils.indexOfType(failure, UnresolvedAddressException.class) >= 0) {
            return new Unreachable("the host " + address.getHost() + " cannot be found");
        }
        return new Unreachable(
                ExceptionUtils.indexOfType(failure, ConnectException.class) >= 0
                        ? address.getHost() + " takes no connection"
                        : "the connection broke off");
    }
}

package smalti.engine.fetch;

import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.Remarks;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.FileSet;
import smalti.engine.table.Location;
import smalti.engine.table.Seal;
import smalti.engine.table.Turn;

/**
 * The copy in the cache of the file at one address. The server is asked at each opening whether it has changed, and a
 * download that broke off goes on where it stopped. For one thread, while any other may ask for its progress.
 */
public final class Download implements WorkHandle.Step {
    private static final String SECTION = "downloads";
    private static final int VERSION = 1;

    /** So many tries in a row may bring nothing new. */
    private static final int MOST_TRIES = 3;

    private final Location source;
    private final URI address;
    private final Duration patience;
    private final WorkHandle handle;
    private final Consumer<String> stages;
    private final Path whole;
    private final Path partial;
    private volatile double progress = Double.NaN;

    private Download(Location source, Duration patience, WorkHandle handle, Consumer<String> stages) {
        this.source = source;
        this.address = source.address().orElseThrow();
        this.patience = patience;
        this.handle = handle;
        this.stages = stages;
        // Some formats are known by their names alone.
        this.whole = CacheFolder.entry(
                SECTION,
                VERSION,
                address.toString(),
                StringUtils.right(source.name().replaceAll("[^\\w.-]", "_"), 60));
        this.partial = Path.of(whole + ".partial");
    }

    /** Brings the copy up to date. {@code stages} hears of it if anything has to be fetched. */
    public static FileSet fetch(Location address, WorkHandle handle, Consumer<String> stages) {
        return fetch(address, patience(), handle, stages);
    }

    /** Gives up on a server that has been silent for as long as {@code patience}. */
    static FileSet fetch(Location source, Duration patience, WorkHandle handle, Consumer<String> stages) {
        CacheFolder.section(SECTION);
        return new Download(source, patience, handle, stages).run();
    }

    @Override
    public double progress() {
        return progress;
    }

    private static Duration patience() {
        String seconds = Objects.requireNonNullElse(System.getenv("SMALTI_TIMEOUT"), "30");
        if (!seconds.matches("[1-9]\\d{0,5}")) {
            throw new SmaltiException("SMALTI_TIMEOUT must be a whole number of seconds, not \"" + seconds + "\"");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }

    @SuppressWarnings("try") // The turn only has to be held.
    private FileSet run() {
        handle.begin(this);
        try (Turn turn = Turn.at(whole, handle)) {
            if (!Seal.holds(whole)) {
                Validator.store(Optional.empty(), whole);
                Files.deleteIfExists(whole);
            }
            return new FileSet(source, List.of(whole), update());
        } catch (IOException failure) {
            throw SmaltiException.of("cannot download " + source, failure);
        } finally {
            handle.end();
        }
    }

    /** Returns what the user should know. */
    private List<String> update() throws IOException {
        long most = partial.toFile().length();
        for (int tries = 1; ; tries++) {
            try {
                transfer();
                return List.of();
            } catch (Reply.Unreachable failure) {
                if (Files.exists(whole) && !Files.exists(partial)) {
                    return List.of("this is the copy that was downloaded earlier, because " + failure.getMessage());
                }
                long now = partial.toFile().length();
                tries = now > most ? 0 : tries;
                most = Math.max(most, now);
                if (tries >= (now == 0 ? 1 : MOST_TRIES)) {
                    boolean resumes = now > 0 && Validator.of(partial).isPresent();
                    throw new IOException(
                            failure.getMessage()
                                    + (resumes
                                            ? "; opening it again goes on after the " + Remarks.counted(now, "byte")
                                                    + " so far"
                                            : ""),
                            failure);
                }
            }
        }
    }

    private void transfer() throws IOException {
        Optional<Validator> begun = Validator.of(partial).filter(Validator::allowsResuming);
        long have = begun.isPresent() ? Files.size(partial) : 0;
        Map<String, String> conditions = begun.isPresent()
                ? begun.get().toResume(have)
                : Validator.of(whole).map(Validator::toRevalidate).orElse(Map.of());
        try (Reply reply = Reply.to(address, conditions, patience, handle)) {
            if (reply.status() == HttpURLConnection.HTTP_NOT_MODIFIED && begun.isEmpty() && !conditions.isEmpty()) {
                return;
            }
            boolean resumes = begun.isPresent() && reply.status() != HttpURLConnection.HTTP_OK && reply.isAboutRanges();
            if (!resumes) {
                reply.requireSuccess();
                receive(reply, 0);
            } else if (reply.startsAt(have)
                    && Validator.in(reply).map(begun.get()::equals).orElse(true)) {
                receive(reply, have);
            } else {
                // The server cannot go on from there, so all is fetched anew.
                Files.delete(partial);
                transfer();
            }
        }
    }

    private void receive(Reply reply, long from) throws IOException {
        stages.accept((from > 0 ? "going on with the download of " : "downloading ") + source.name());
        if (from == 0) {
            Files.deleteIfExists(partial);
            Validator.store(Validator.in(reply), partial);
        }
        long total = reply.totalLength();
        long size = from;
        try (OutputStream file = Files.newOutputStream(partial, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (byte[] bytes = reply.next(); bytes != null; bytes = reply.next()) {
                file.write(bytes);
                size += bytes.length;
                progress = total > 0 ? (double) size / (double) total : Double.NaN;
            }
        }
        if (size < total) {
            throw new Reply.Unreachable("the connection broke off");
        }
        // In this order, a crash never leaves a copy under another version's mark.
        Optional<Validator> version = Validator.of(partial);
        Validator.store(Optional.empty(), whole);
        Files.move(partial, whole, StandardCopyOption.ATOMIC_MOVE);
        Seal.apply(whole);
        Validator.store(version, whole);
        Validator.store(Optional.empty(), partial);
    }
}

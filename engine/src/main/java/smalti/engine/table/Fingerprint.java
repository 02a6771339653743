package smalti.engine.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Identifies the state of a file, and changes when the file is written to or replaced. */
public record Fingerprint(String value) {
    /** For data that comes from no file. */
    public static final Fingerprint NONE = new Fingerprint("");

    private static final long LOOK_NANOS = 250_000_000;

    /** Costs one look at the file's attributes. A file that is gone has a fingerprint too. */
    public static Fingerprint of(Path file) {
        return watching(file).get();
    }

    /** Of several files. They are looked at only a few times a second, since there may be thousands. */
    static Supplier<Fingerprint> watching(List<Path> files) {
        if (files.size() == 1) {
            return watching(files.get(0));
        }
        record Look(long nanos, Fingerprint fingerprint) {}
        Supplier<Look> look = () -> new Look(
                System.nanoTime(),
                new Fingerprint(CacheFolder.digest(
                        files.stream().map(file -> of(file).value()).collect(Collectors.joining("\n")))));
        AtomicReference<Look> last = new AtomicReference<>(look.get());
        return () -> last.updateAndGet(seen -> System.nanoTime() - seen.nanos() < LOOK_NANOS ? seen : look.get())
                .fingerprint();
    }

    /** Gives the file's fingerprint at each call, and the very same object while it is unchanged. Thread-safe. */
    static Supplier<Fingerprint> watching(Path file) {
        record Seen(Map<String, Object> attributes, Fingerprint fingerprint) {}
        // Unlike the time of modification, a tool that rewrites a file cannot set ctime back. Windows has none.
        String names = file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? "unix:size,lastModifiedTime,fileKey,ctime"
                : "size,lastModifiedTime,fileKey";
        AtomicReference<Seen> last = new AtomicReference<>(new Seen(Map.of(), NONE));
        return () -> {
            try {
                Map<String, Object> now = Files.readAttributes(file, names);
                Seen seen = Objects.requireNonNull(last.get());
                if (!now.equals(seen.attributes())) {
                    seen = new Seen(now, new Fingerprint(file.toAbsolutePath().normalize() + "|" + new TreeMap<>(now)));
                    last.set(seen);
                }
                return seen.fingerprint();
            } catch (IOException gone) {
                return new Fingerprint(file + "|gone");
            }
        };
    }
}

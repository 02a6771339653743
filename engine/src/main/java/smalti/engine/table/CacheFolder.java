package smalti.engine.table;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;

/** Where Smalti keeps what it can make again. */
public final class CacheFolder {
    /** The subfolders that Smalti fills. The folder itself may be one that the user keeps other things in. */
    private static final List<String> SECTIONS = List.of(
            "clusters", "converted", "demos", "downloads", "overviews", "pyramids", Seal.SECTION, "sorted", "tables");

    private CacheFolder() {}

    /** Throws unless pre-aggregated tables can be stored. */
    public static void requireWritable() {
        if (!Files.isWritable(section("tables"))) {
            throw new SmaltiException("cannot write to the cache folder " + path() + " (set SMALTI_CACHE)");
        }
    }

    public static boolean isWritable(String section) {
        try {
            return Files.isWritable(section(section));
        } catch (SmaltiException cannotBeMade) {
            return false;
        }
    }

    /** How many bytes of pre-aggregated tables are kept: {@code SMALTI_CACHE_TABLES_MB} megabytes, or else 4 GB. */
    public static long tablesLimit() {
        String megabytes = Objects.requireNonNullElse(System.getenv("SMALTI_CACHE_TABLES_MB"), "4096");
        if (!megabytes.matches("\\d{1,9}")) {
            throw new SmaltiException("SMALTI_CACHE_TABLES_MB must be a whole number, not \"" + megabytes + "\"");
        }
        return Long.parseLong(megabytes) << 20;
    }

    /** Every file that Smalti has put in the cache. */
    public static List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String section : SECTIONS) {
            if (Files.isDirectory(path().resolve(section))) {
                try (Stream<Path> entries = Files.list(path().resolve(section))) {
                    entries.filter(Files::isRegularFile).sorted().forEach(files::add);
                }
            }
        }
        return files;
    }

    /** {@code SMALTI_CACHE}, or else the platform's usual place. It may not exist yet. */
    public static Path path() {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name", "");
        Path platform = system.startsWith("Mac")
                ? home.resolve("Library/Caches")
                : system.startsWith("Windows")
                        ? variable("LOCALAPPDATA").orElse(home.resolve("AppData/Local"))
                        : variable("XDG_CACHE_HOME")
                                .orElse(variable("HOME").orElse(home).resolve(".cache"));
        return variable("SMALTI_CACHE").orElse(platform.resolve("smalti"));
    }

    /** The subfolder for one kind of content, created if need be. */
    public static Path section(String name) {
        Path folder = path().resolve(name);
        try {
            removeLeftovers(Files.createDirectories(folder));
            return folder;
        } catch (IOException failure) {
            throw SmaltiException.of("cannot use the cache folder " + folder + " (set SMALTI_CACHE)", failure);
        }
    }

    /**
     * The place for a file that is derived from users' data. It may not exist yet, nor its folder.
     *
     * @param version of the file's format; a file of another version is never found
     * @param key all that decides the contents, the source's {@link Fingerprint} included
     */
    public static Path entry(String section, int version, String key, String extension) {
        return path().resolve(section).resolve("v" + version + "-" + digest(key) + "." + extension);
    }

    /** Long enough that two texts never share one. */
    public static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** What a killed process was writing. No file takes a day without being written to. */
    private static void removeLeftovers(Path folder) {
        long dayAgo = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(1);
        File[] leftovers =
                folder.toFile().listFiles((unused, name) -> name.startsWith(".") && name.contains(".partial"));
        Stream.of(Objects.requireNonNullElse(leftovers, new File[0]))
                .filter(file -> file.lastModified() < dayAgo)
                .forEach(File::delete);
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}

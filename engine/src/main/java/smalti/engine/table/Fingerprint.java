package smalti.engine.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** Identifies the state of a file, and changes when the file is written to or replaced. */
public record Fingerprint(String value) {
    /** For data that comes from no file. */
    public static final Fingerprint NONE = new Fingerprint("");

    /** Costs one look at the file's attributes. A file that is gone has a fingerprint too. */
    public static Fingerprint of(Path file) {
        try {
            BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
            long modified = about.lastModifiedTime().to(TimeUnit.NANOSECONDS);
            return new Fingerprint(file.toAbsolutePath().normalize() + "|" + about.size() + "|" + modified + "|"
                    + about.fileKey() + "|" + changeTime(file));
        } catch (IOException gone) {
            return new Fingerprint(file + "|gone");
        }
    }

    /** Unlike the time of modification, a tool that rewrites a file cannot set this back. Windows has none. */
    private static String changeTime(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? Files.getAttribute(file, "unix:ctime").toString()
                : "";
    }
}

package smalti.engine.table;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.Remarks;

/**
 * The local files that make one table.
 *
 * @param source what the user called them
 * @param notes what the user should know of how they were found
 */
public record FileSet(Location source, List<Path> files, List<String> notes) {
    private static final String PARQUET = "parquet|parq|pq";
    private static final String OTHERS = "csv|tsv|ecsv|json|jsonl|ndjson|arrow|arrows|feather|fits|fit|vot";

    public FileSet {
        files = List.copyOf(files);
        notes = List.copyOf(notes);
    }

    /** The file itself, the tables in a folder and below it, or the files that match a pattern. */
    public static FileSet at(Location local) {
        if (local.isPattern()) {
            List<Path> matches = matches(local);
            if (matches.isEmpty()) {
                throw new SmaltiException("no file matches " + local);
            }
            return new FileSet(local, matches, List.of());
        }
        Path path = Path.of(local.text());
        UserFiles.requireExisting(path);
        return Files.isDirectory(path) ? inFolder(local, path) : new FileSet(local, List.of(path), List.of());
    }

    /** What messages call one of the files. */
    String nameOf(Path file) {
        return files.size() == 1 && !source.isPattern() && !new File(source.text()).isDirectory()
                ? source.text()
                : file.toString();
    }

    /** Whether folders below the one that was named stand for columns, as in {@code year=2015}. */
    boolean isPartitioned() {
        int depth =
                source.isPattern() ? fixedPart(source).length() : source.text().length();
        return source.address().isEmpty()
                && files.stream()
                        .map(file -> String.valueOf(file.getParent()))
                        .allMatch(folder -> folder.length() > depth && folder.indexOf('=', depth) >= 0);
    }

    static List<Path> matches(Location pattern) {
        String fixed = fixedPart(pattern);
        String glob = pattern.text().substring(fixed.length()).replace(File.separatorChar, '/');
        Path root = Path.of(fixed);
        try {
            // As in a shell, **/ may also stand for no folder at all.
            List<PathMatcher> matchers = Stream.of(glob, glob.replace("**/", ""))
                    .map(each -> root.getFileSystem().getPathMatcher("glob:" + each))
                    .toList();
            int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
            return Files.isDirectory(root)
                    ? below(root, depth).stream()
                            .filter(file ->
                                    matchers.stream().anyMatch(matcher -> matcher.matches(root.relativize(file))))
                            .toList()
                    : List.of();
        } catch (PatternSyntaxException noPattern) {
            return List.of();
        }
    }

    /** The folders at its start that are named without wildcards. */
    private static String fixedPart(Location pattern) {
        String text = pattern.text();
        String fixed = "";
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '/' || text.charAt(at) == File.separatorChar) {
                String longer = text.substring(0, at + 1);
                fixed = new Location(longer).isPattern() ? fixed : longer;
            }
        }
        return fixed;
    }

    private static FileSet inFolder(Location source, Path folder) {
        List<Path> all = below(folder, Integer.MAX_VALUE);
        String endings = all.stream().anyMatch(file -> InputFile.isNamed(file, PARQUET)) ? PARQUET : OTHERS;
        Map<Boolean, List<Path>> parts =
                all.stream().collect(Collectors.partitioningBy(file -> InputFile.isNamed(file, endings)));
        List<Path> tables = parts.getOrDefault(true, List.of());
        if (tables.isEmpty()) {
            throw new SmaltiException(folder + " is a folder with no table and no Open Ephys recording in it");
        }
        List<String> others = parts.getOrDefault(false, List.of()).stream()
                .map(file -> folder.relativize(file).toString())
                .toList();
        return new FileSet(
                source, tables, others.isEmpty() ? List.of() : List.of("passed over " + Remarks.listed(others)));
    }

    /** In order of name, without what is hidden or, like Spark's _SUCCESS, marked as no data. */
    private static List<Path> below(Path folder, int depth) {
        try (Stream<Path> tree = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return tree.filter(Files::isRegularFile)
                    .filter(file -> !folder.relativize(file).toString().matches("(?s)(.*[/\\\\])?[._].*"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw SmaltiException.of("cannot list " + folder, failure);
        } catch (UncheckedIOException failure) {
            throw SmaltiException.of("cannot list " + folder, Objects.requireNonNull(failure.getCause()));
        }
    }
}

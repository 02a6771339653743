package smalti.engine.table;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** A format that the database cannot query, so that its files are loaded once: small ones into memory, large ones into the cache. */
abstract class ConvertedFormat implements TableFormat {
    private static final String SECTION = "converted";

    /** Of the stored tables. It also changes whenever a reader would give another result for the same file. */
    private static final int VERSION = 1;

    /** A smaller file is read in well under a second. */
    private static final long LEAST_BYTES_TO_CACHE = 4 << 20;

    /** Makes the table from one file, and returns what the file says of its columns. */
    abstract Map<String, Meaning> load(InputFile file, Relation.Attached table, Opening opening, Remarks remarks)
            throws IOException;

    @Override
    public final Contents open(Opening opening) {
        Fingerprint state = stateOf(opening);
        if (opening.files().files().stream()
                                .mapToLong(file -> file.toFile().length())
                                .sum()
                        >= LEAST_BYTES_TO_CACHE
                && CacheFolder.isWritable(SECTION)) {
            try {
                return cached(opening, state);
            } catch (SmaltiException failure) {
                if (!String.valueOf(failure.getMessage())
                        .matches("(?s).*(Could not|cannot) (write|fsync|truncate).*")) {
                    throw failure;
                }
                opening.stages()
                        .accept("the cache has no room for "
                                + opening.files().source().name() + ", so it is read into memory");
            }
        }
        Relation.Attached table = opening.scratch();
        return Contents.stored(table, state, fill(table, opening, state));
    }

    private Contents cached(Opening opening, Fingerprint state) {
        Path stem =
                CacheFolder.entry(SECTION, VERSION, opening.files().source().absolute() + "\n" + opening.options(), "");
        Path file = Path.of(stem + CacheFolder.digest(state.value()) + ".duckdb");
        if (Seal.holds(file)) {
            try {
                return attach(file, opening, state);
            } catch (SmaltiException damaged) {
                // It is made again.
            }
        }
        opening.stages()
                .accept("converting " + opening.files().source().name() + " from " + name() + ", which is done once");
        UserFiles.writeAtomically(file, partial -> {
            Relation.Attached table = new Relation.Attached("smalti_" + UUID.randomUUID());
            try {
                opening.execute(new Command.Attach(partial.toString(), table.database(), true));
                fill(table, opening, state).storeBeside(table, opening);
            } finally {
                opening.detach(table);
            }
        });
        Seal.apply(file);
        removeEarlierStates(stem, file);
        return attach(file, opening, state);
    }

    private static Contents attach(Path file, Opening opening, Fingerprint state) {
        Relation.Attached table = new Relation.Attached("smalti_" + CacheFolder.digest(file.toString()));
        try {
            opening.execute(new Command.Attach(file.toString(), table.database(), false));
            return Contents.stored(table, state, About.storedBeside(table, opening));
        } catch (SmaltiException failure) {
            opening.detach(table);
            throw failure;
        }
    }

    private About fill(Relation.Attached table, Opening opening, Fingerprint state) {
        List<Path> files = opening.files().files();
        Remarks remarks = new Remarks();
        Map<String, Meaning> meanings = files.size() == 1
                ? loadWatched(files.get(0), table, opening, remarks)
                : loadAll(table, opening, remarks);
        if (!state.equals(stateOf(opening))) {
            throw new SmaltiException(opening.files().source() + " changed while it was being read");
        }
        return new About(meanings, remarks.all());
    }

    /** Each file is typed on its own, and the parts are then joined by their columns' names. */
    private Map<String, Meaning> loadAll(Relation.Attached table, Opening opening, Remarks remarks) {
        Map<String, Meaning> meanings = new HashMap<>();
        List<Query> parts = new ArrayList<>();
        Schemas schemas = new Schemas();
        Relation.Attached scratch = opening.scratch();
        try {
            for (Path file : opening.files().files()) {
                Relation.Attached part = scratch.sibling("part" + parts.size());
                Remarks own = new Remarks();
                opening.stages()
                        .accept("reading " + file.getFileName() + ", file " + (parts.size() + 1) + " of "
                                + opening.files().files().size());
                meanings.putAll(loadWatched(file, part, opening, own));
                own.all().forEach(remark -> remarks.add(file.getFileName() + ": " + remark));
                List<ColumnInfo> columns = opening.session().describe(Query.from(part));
                Set<ColumnInfo> blank = blankColumns(part, columns, opening);
                schemas.add(
                        file.toString(),
                        columns.stream()
                                .filter(column -> !blank.contains(column) || blank.size() == columns.size())
                                .toList());
                // A NULL of no type leaves the column's type to the other files.
                parts.add(Query.from(part)
                        .withOutputs(columns.stream()
                                .map(column -> new Query.Output(
                                        column.name(), blank.contains(column) ? Sql.NULL : Sql.column(column.name())))
                                .toList()));
            }
            schemas.remark(remarks);
            opening.execute(new Command.Fill(table, Query.from(new Relation.Union(parts))));
            return meanings;
        } finally {
            opening.detach(scratch);
        }
    }

    /** Those that are text only for want of any value. */
    private static Set<ColumnInfo> blankColumns(Relation part, List<ColumnInfo> columns, Opening opening) {
        List<String> counts = opening.texts(Query.from(part)
                        .withOutputs(columns.stream()
                                .map(column -> new Query.Output(
                                        column.name(), Sql.aggregate("count", Sql.column(column.name()))))
                                .toList()))
                .get(0);
        return IntStream.range(0, columns.size())
                .filter(index -> counts.get(index).equals("0"))
                .mapToObj(columns::get)
                .filter(column -> column.type().equals(SqlType.VARCHAR.name()))
                .collect(Collectors.toSet());
    }

    private Map<String, Meaning> loadWatched(Path file, Relation.Attached table, Opening opening, Remarks remarks) {
        return reading(opening, file, () -> {
            InputFile input = new InputFile(file, opening.handle());
            opening.handle().begin(input);
            try {
                return load(input, table, opening, remarks);
            } finally {
                opening.handle().end();
            }
        });
    }

    private static Fingerprint stateOf(Opening opening) {
        return new Fingerprint(
                Fingerprint.watching(opening.files().files()).get().value() + "|" + VERSION + "|"
                        + opening.options().given());
    }

    /** Another instance that has one open goes on reading it. */
    private static void removeEarlierStates(Path stem, Path newest) {
        try (DirectoryStream<Path> states =
                Files.newDirectoryStream(CacheFolder.section(SECTION), stem.getFileName() + "*")) {
            for (Path state : states) {
                if (!state.equals(newest)) {
                    Files.deleteIfExists(state);
                }
            }
        } catch (IOException inUse) {
            // It stays until the cache is cleared.
        }
    }
}

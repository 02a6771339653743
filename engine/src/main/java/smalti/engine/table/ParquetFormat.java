package smalti.engine.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Parquet, queried in place. */
final class ParquetFormat implements TableFormat {
    /** The metadata key that marks generated data. Its value says how the data was made. */
    static final String SYNTHETIC_KEY = "smalti.synthetic";

    private static final String MAGIC = "PAR1";

    @Override
    public String name() {
        return "Parquet";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(0, MAGIC) && !file.isCompressed();
    }

    @Override
    public Contents open(Opening opening) {
        List<Path> files = opening.files().files();
        Schemas schemas = new Schemas();
        for (Path file : files) {
            schemas.add(opening.files().nameOf(file), reading(opening, file, () -> {
                opening.handle().throwIfCancelled();
                UserFiles.requireEnding(file, MAGIC);
                return opening.session().describe(Query.from(relation(file)));
            }));
        }
        Remarks remarks = new Remarks();
        schemas.remark(remarks);
        return new Contents(
                relation(files, opening.files().isPartitioned(), !schemas.areAlike()),
                "file_row_number",
                Fingerprint.watching(files),
                new About(Map.of(), remarks.all()),
                isSynthetic(opening));
    }

    static Relation relation(Path file) {
        return relation(List.of(file), false, false);
    }

    private static Relation relation(List<Path> files, boolean isPartitioned, boolean differ) {
        // Most writers leave NaN out of a block's min and max, so a block that seems to lie within a range may not.
        Map<String, Expr> options =
                new HashMap<>(Map.of("hive_partitioning", new Expr.Bool(isPartitioned), "can_have_nan", Sql.TRUE));
        if (differ) {
            options.put("union_by_name", Sql.TRUE);
        }
        return new Relation.Function("read_parquet", paths(files), options);
    }

    private static boolean isSynthetic(Opening opening) {
        return !opening.texts(Query.from(new Relation.Function(
                                "parquet_kv_metadata", paths(opening.files().files()), Map.of()))
                        .select("found", Sql.TRUE)
                        .where(Operator.EQUAL.of(Sql.column("key"), Sql.text(SYNTHETIC_KEY))))
                .isEmpty();
    }

    /** DuckDB expands wildcards, so those in the names are escaped. */
    private static Expr paths(List<Path> files) {
        List<Expr> paths = files.stream()
                .map(file -> Sql.text(file.toAbsolutePath().toString().replaceAll("[*?\\[]", "[$0]")))
                .toList();
        return paths.size() == 1 ? paths.get(0) : new Expr.Call("list_value", paths);
    }
}

package smalti.engine.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Command;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Parquet, queried in place. */
final class ParquetFormat implements TableFormat {
    /** The metadata key that marks generated data. Its value says how the data was made. */
    static final String SYNTHETIC_KEY = "smalti.synthetic";

    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

    @Override
    public String name() {
        return "Parquet";
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return head.length >= MAGIC.length && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    @Override
    public Command open(String table, Path file) {
        return new Command.CreateView(table, Query.from(relation(file)));
    }

    static Relation relation(Path file) {
        // Most writers leave NaN out of a block's min and max, so a block that seems to lie within a range may not.
        Map<String, Expr> options = Map.of("hive_partitioning", Sql.FALSE, "can_have_nan", Sql.TRUE);
        return new Relation.Function("read_parquet", TableFormat.literalPath(file), options);
    }

    @Override
    public boolean isSynthetic(Session session, Path file) {
        Query marks = Query.from(new Relation.Function("parquet_kv_metadata", TableFormat.literalPath(file), Map.of()))
                .select("key", Sql.column("key"))
                .where(Operator.EQUAL.of(Sql.column("key"), Sql.text(SYNTHETIC_KEY)));
        try (Batch found = session.query(marks, new WorkHandle())) {
            return found.rowCount() > 0;
        }
    }
}

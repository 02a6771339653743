package smalti.engine.table;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import smalti.engine.sql.Command;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Plain UTF-8 CSV or TSV with a header on its first line, loaded into the database once. */
final class CsvFormat implements TableFormat {
    private static final Pattern FILE_NAME = Pattern.compile("(?i).*\\.[ct]sv(\\.gz)?");

    @Override
    public String name() {
        return "CSV";
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return FILE_NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    @Override
    public Command open(String table, Path file) {
        // Left to guess, DuckDB types columns from a sample, skips lines, and reads a ragged file as one column.
        Map<String, Expr> options = Map.of(
                "delim",
                Sql.text(String.valueOf(CsvShape.of(file).delimiter())),
                "header",
                Sql.TRUE,
                "skip",
                Sql.whole(0),
                "comment",
                Sql.text(""),
                "sample_size",
                Sql.whole(-1),
                "hive_partitioning",
                Sql.FALSE);
        return new Command.CreateTable(
                table, Query.from(new Relation.Function("read_csv", TableFormat.literalPath(file), options)));
    }

    @Override
    public Optional<String> diagnose(Path file) {
        return CsvShape.of(file).firstFault();
    }
}

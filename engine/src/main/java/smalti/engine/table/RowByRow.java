package smalti.engine.table;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowFormat;
import smalti.engine.sql.Relation;

/** A format whose reader delivers one row at a time. */
final class RowByRow extends ConvertedFormat {
    private final RowFormat format;

    RowByRow(RowFormat format) {
        this.format = format;
    }

    @Override
    public String name() {
        return format.name();
    }

    @Override
    public boolean recognises(InputFile file) {
        return format.recognises(file);
    }

    @Override
    public Set<ReadOption> options() {
        return format.options();
    }

    @Override
    Map<String, Meaning> load(InputFile file, Relation.Attached table, Opening opening, Remarks remarks)
            throws IOException {
        try (TableSink sink = new TableSink(opening, table)) {
            format.read(file, opening.options(), sink, remarks);
            sink.finish();
            return sink.meanings();
        }
    }
}

package smalti.engine.table;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.arrow.compression.CommonsCompressionFactory;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.OutOfMemoryException;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.arrow.vector.types.pojo.Field;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Session;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ColumnNames;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Arrow's files, which Feather 2 is, and its streams. */
final class ArrowFormat extends ConvertedFormat {
    private static final String MAGIC = "ARROW1";

    @Override
    public String name() {
        return "Arrow";
    }

    @Override
    public boolean recognises(InputFile file) {
        return (file.has(0, MAGIC) && !file.isCompressed())
                || (file.has(0, "ÿÿÿÿ") && file.has(7, "\0") && file.has(9, "\0\0\0"));
    }

    @Override
    Map<String, Meaning> load(InputFile file, Relation.Attached table, Opening opening, Remarks remarks)
            throws IOException {
        BufferAllocator allocator = opening.database().allocator();
        // The database would lose the cause of a failure to read, or take it for the end.
        try (ArrowReader trial = open(file, allocator)) {
            while (trial.loadNextBatch()) {
                opening.handle().throwIfCancelled();
            }
        } catch (IOException | OutOfMemoryException failure) {
            throw new SmaltiException("it is cut short or damaged (" + failure.getMessage() + ")", failure);
        }
        try (ArrowReader rows = open(file, allocator);
                Session session = opening.database().connect()) {
            List<Field> fields = rows.getVectorSchemaRoot().getSchema().getFields();
            List<String> names =
                    ColumnNames.tidy(fields.stream().map(Field::getName).toList(), remarks);
            String lent = "smalti_" + UUID.randomUUID();
            session.lend(lent, rows);
            List<ColumnInfo> columns = session.describe(Query.from(lent));
            session.execute(
                    new Command.Fill(
                            table,
                            Query.from(lent)
                                    .withOutputs(IntStream.range(0, names.size())
                                            .mapToObj(index -> new Query.Output(
                                                    names.get(index),
                                                    Sql.column(
                                                            columns.get(index).name())))
                                            .toList())),
                    opening.handle());
            return IntStream.range(0, names.size())
                    .boxed()
                    .collect(Collectors.toMap(
                            names::get,
                            index -> Meaning.of(
                                    fields.get(index).getMetadata().get("unit"),
                                    fields.get(index).getMetadata().get("ucd"))));
        }
    }

    private static ArrowReader open(InputFile file, BufferAllocator allocator) throws IOException {
        if (file.has(0, MAGIC)) {
            UserFiles.requireEnding(file.path(), MAGIC);
            return new ArrowFileReader(
                    Files.newByteChannel(file.path()), allocator, CommonsCompressionFactory.INSTANCE);
        }
        return new ArrowStreamReader(file.open(0, 1), allocator, CommonsCompressionFactory.INSTANCE);
    }
}

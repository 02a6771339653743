package smalti.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Query;

class TableWriterTest {
    private final Database database = DuckDb.open(1 << 28);
    private final WorkHandle handle = new WorkHandle();

    @TempDir
    Path folder;

    /** Fails if any Arrow memory is still held. */
    @AfterEach
    void closeDatabase() {
        database.close();
    }

    @Test
    void parquetKeepsTheOrderOfManyBatchesAndOpensAsSynthetic() throws IOException {
        Path file = folder.resolve("O'Hare [1].parquet");
        write(file, 50, 10_000, batch -> {});

        assertThat(new Catalog(database).open("t", file, handle).isSynthetic()).isTrue();
        try (Session session = database.connect();
                Batch rows = session.query(Query.from("t"), handle)) {
            IntToDoubleFunction n = rows.numbers("n");
            assertThat(rows.rowCount()).isEqualTo(500_000);
            assertThat(IntStream.range(0, 500_000).filter(row -> n.applyAsDouble(row) != row))
                    .isEmpty();
        }
    }

    @Test
    void nameEndingInCsvGivesCsvWithHeader() throws IOException {
        Path file = folder.resolve("rows.CSV");
        write(file, 2, 2, batch -> {});

        assertThat(Files.readAllLines(file)).containsExactly("n", "0", "1", "2", "3");
    }

    @Test
    void failingRowsLeaveTheOldFileAndNameTheCause() throws IOException {
        Path file = Files.writeString(folder.resolve("rows.parquet"), "old");

        assertThatThrownBy(() -> write(file, 50, 10_000, batch -> {
                    if (batch == 30) {
                        throw new IllegalStateException("out of stars");
                    }
                }))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContainingAll("cannot write " + file, "out of stars");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("rows.parquet");
    }

    @Test
    void cancellingMidwayLeavesNoFile() {
        assertThatThrownBy(() -> write(folder.resolve("rows.parquet"), Integer.MAX_VALUE, 10_000, batch -> {
                    if (batch == 30) {
                        handle.cancel();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    private void write(Path file, int batches, int batchRows, IntConsumer beforeBatch) throws IOException {
        try (ArrowReader counting = new ArrowReader(database.allocator()) {
            private int batch;

            @Override
            public boolean loadNextBatch() throws IOException {
                if (batch == batches) {
                    return false;
                }
                beforeBatch.accept(batch);
                IntVector column = (IntVector) getVectorSchemaRoot().getVector("n");
                column.allocateNew(batchRows);
                for (int row = 0; row < batchRows; row++) {
                    column.set(row, batch * batchRows + row);
                }
                getVectorSchemaRoot().setRowCount(batchRows);
                batch++;
                return true;
            }

            @Override
            public long bytesRead() {
                return 0;
            }

            @Override
            protected void closeReadSource() {}

            @Override
            protected Schema readSchema() {
                return new Schema(List.of(Field.nullable("n", MinorType.INT.getType())));
            }
        }) {
            TableWriter.writeSynthetic(database, counting, "counted", file, handle);
        }
    }
}

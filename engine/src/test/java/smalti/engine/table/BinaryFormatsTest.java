package smalti.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.apache.arrow.compression.CommonsCompressionFactory;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.compression.CompressionCodec;
import org.apache.arrow.vector.compression.CompressionUtil;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.ipc.ArrowStreamWriter;
import org.apache.arrow.vector.ipc.ArrowWriter;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.Fixtures;
import smalti.engine.error.SmaltiException;

class BinaryFormatsTest extends Reads {
    /** Two batches of a number and a dictionary-encoded name, as pandas writes its categories. */
    private static byte[] arrow(boolean isFile, CompressionUtil.CodecType codec) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DictionaryEncoding encoding = new DictionaryEncoding(1, false, new ArrowType.Int(32, true));
        try (BufferAllocator allocator = new RootAllocator();
                VarCharVector words = new VarCharVector("words", allocator);
                BigIntVector ids = new BigIntVector(
                        new Field(
                                " id",
                                new FieldType(true, new ArrowType.Int(64, true), null, Map.of("unit", "m")),
                                null),
                        allocator);
                IntVector kinds = new IntVector(
                        new Field("kind", new FieldType(true, encoding.getIndexType(), encoding), null), allocator);
                VectorSchemaRoot rows = VectorSchemaRoot.of(ids, kinds)) {
            words.setSafe(0, "star".getBytes(StandardCharsets.UTF_8));
            words.setValueCount(1);
            DictionaryProvider dictionaries = new DictionaryProvider.MapDictionaryProvider(
                    new org.apache.arrow.vector.dictionary.Dictionary(words, encoding));
            CompressionCodec.Factory codecs = codec == CompressionUtil.CodecType.NO_COMPRESSION
                    ? NoCompressionCodec.Factory.INSTANCE
                    : CommonsCompressionFactory.INSTANCE;
            WritableByteChannel channel = Channels.newChannel(bytes);
            try (ArrowWriter writer = isFile
                    ? new ArrowFileWriter(rows, dictionaries, channel, Map.of(), IpcOption.DEFAULT, codecs, codec)
                    : new ArrowStreamWriter(rows, dictionaries, channel, IpcOption.DEFAULT, codecs, codec)) {
                for (long id : new long[] {Long.MAX_VALUE, 2}) {
                    ids.setSafe(0, id);
                    kinds.setSafe(0, 0);
                    rows.setRowCount(1);
                    writer.writeBatch();
                }
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"true, NO_COMPRESSION", "true, LZ4_FRAME", "true, ZSTD", "false, NO_COMPRESSION"})
    void arrowFilesAndStreamsAreReadHoweverTheyArePacked(boolean isFile, CompressionUtil.CodecType codec)
            throws IOException {
        byte[] whole = arrow(isFile, codec);
        Table table = open(write("t.data", whole));

        assertThat(lines(table)).containsExactly("id BIGINT|kind VARCHAR", "9223372036854775807|star", "2|star");
        assertThat(table.meaning(table.column("id")).unit()).isEqualTo("m");
        assertThatThrownBy(() -> open(write("cut", Arrays.copyOf(whole, whole.length - 20))))
                .hasMessageContaining("cut short");
    }

    @Test
    void aDatabaseIsOpenedReadOnlyAtAnyOfItsTables() throws IOException, SQLException {
        Path file = folder.resolve("it's.db");
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:" + file);
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "CREATE TABLE \"a \"\"b\" AS SELECT 1 x; CREATE SCHEMA s; CREATE TABLE s.c AS SELECT 2 y; CREATE VIEW v AS SELECT y + 1 z FROM s.c");
        }
        byte[] before = Files.readAllBytes(file);

        assertThat(notes(open(file))).contains("the first of 3 tables");
        assertThat(lines(open(file))).containsExactly("x INTEGER", "1");
        assertThat(lines(open(file, "table", "s.c"))).containsExactly("y INTEGER", "2");
        assertThat(lines(open(file, "table", "v"))).containsExactly("z INTEGER", "3");
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
    504b0304140000 > a ZIP archive or an Excel workbook
    894844460d0a1a0a > an HDF5 file
    3c21444f43545950452068746d6c3e > a web page
    efbbbf0d0a > is empty
    1f8b08 > its gzip stream is cut short
    0001020304050607 > is in no format that Smalti knows
    """)
    void aStrangerIsNamedForWhatItIs(String hex, String message) {
        assertThatThrownBy(() -> open(write("t.csv", HexFormat.of().parseHex(hex))))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anOptionWithNoEffectIsTold() {
        assertThat(open(Fixtures.parquet(folder.resolve("t.parquet"), "SELECT 1 x"), "delimiter", ";")
                        .notes())
                .containsExactly("--delimiter has no effect on Parquet");
    }
}

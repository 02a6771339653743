package smalti.engine.astro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.rows.Meaning;
import smalti.engine.table.Reads;
import smalti.engine.table.Table;
import uk.ac.starlink.fits.VariableFitsTableWriter;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.MultiStarTableWriter;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.votable.DataFormat;
import uk.ac.starlink.votable.VOTableVersion;
import uk.ac.starlink.votable.VOTableWriter;

class AstroFormatsTest extends Reads {
    private static final List<String> TABLE = List.of(
            "source_id BIGINT|ra DOUBLE|mag FLOAT|flags SMALLINT|name VARCHAR|flux DOUBLE[]",
            "4583627001381815937|56.75|3.5|7|Alcyone|[1.0, NULL]",
            "2|∅|∅|∅|∅|[3.0, 4.0, 5.0]");
    private static final String FIELDS =
            "<TABLE><FIELD name='n' datatype='int'><VALUES null='-1'/></FIELD><FIELD name='s' datatype='char' arraysize='*'/>";
    private static final String ECSV = """
            # %ECSV 1.0
            # ---
            # delimiter: ','
            # datatype:
            # - {name: id, datatype: int64}
            # - {name: g, unit: mag, datatype: float32}
            # - {name: ok, datatype: bool}
            # - {name: name, datatype: string}
            id,g,ok,name
            """;

    private static StarTable stars(int copies) {
        ColumnInfo ra = new ColumnInfo("ra", Double.class, null);
        ra.setUnitString("deg");
        ra.setUCD("pos.eq.ra");
        ColumnInfo flux = new ColumnInfo("flux", double[].class, null);
        flux.setShape(new int[] {-1});
        RowListStarTable table = new RowListStarTable(new ColumnInfo[] {
            new ColumnInfo("source_id", Long.class, null),
            ra,
            new ColumnInfo("mag", Float.class, null),
            new ColumnInfo("flags", Short.class, null),
            new ColumnInfo("name", String.class, null),
            flux
        });
        for (int copy = 0; copy < copies; copy++) {
            table.addRow(
                    new Object[] {4583627001381815937L, 56.75, 3.5f, (short) 7, "Alcyone", new double[] {1, Double.NaN}
                    });
            table.addRow(new Object[] {2L, Double.NaN, null, null, null, new double[] {3, 4, 5}});
        }
        table.setName("stars" + copies);
        return table;
    }

    private static MultiStarTableWriter writer(String form) {
        return switch (form) {
            case "FITS" -> new VariableFitsTableWriter();
            case "TABLEDATA" -> new VOTableWriter(DataFormat.TABLEDATA, true);
            case "BINARY" -> new VOTableWriter(DataFormat.BINARY, true);
            default -> new VOTableWriter(DataFormat.BINARY2, true, VOTableVersion.V14);
        };
    }

    private static byte[] bytes(String form, StarTable... tables) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer(form).writeStarTables(Tables.arrayTableSequence(tables), bytes);
        return bytes.toByteArray();
    }

    private Path voTable(String prolog, String contents) {
        return write("t.vot", prolog + "<VOTABLE><RESOURCE>" + contents + "</RESOURCE></VOTABLE>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FITS", "TABLEDATA", "BINARY", "BINARY2"})
    void typesUnitsAndMissingValuesArriveAlsoWhenPackedAndMisnamed(String form) throws IOException {
        Table table = open(write("stars.csv", bytes(form, stars(1))));

        assertThat(lines(table)).isEqualTo(TABLE);
        assertThat(table.notes()).isEmpty();
        assertThat(table.meaning(table.column("ra"))).isEqualTo(new Meaning("deg", "pos.eq.ra"));
        assertThat(lines(open(write("stars", gzip(bytes(form, stars(1))))))).isEqualTo(TABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"FITS", "TABLEDATA", "BINARY2"})
    void oneOfSeveralTablesIsChosen(String form) throws IOException {
        Path file = write("stars", bytes(form, stars(1), stars(3)));

        assertThat(notes(open(file))).contains("the first of 2 tables");
        assertThat(open(file, "table", "stars3").rows()).isEqualTo(6);
        assertThat(open(file, "table", "2").rows()).isEqualTo(6);
        assertThatThrownBy(() -> open(file, "table", "stars4")).hasMessageContaining("unknown table \"stars4\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FITS", "TABLEDATA", "BINARY2"})
    void aFileThatEndsEarlyIsNoShorterTable(String form) throws IOException {
        byte[] whole = bytes(form, stars(2000));

        assertThatThrownBy(() -> open(write("stars", Arrays.copyOf(whole, whole.length / 2))))
                .hasMessageContaining("it is cut short");
    }

    @Test
    void fitsAppliesItsScalesOffsetsAndNulls() {
        Function<String, String> unit = cards -> "%-2880s"
                .formatted(Stream.of(cards.split(";", -1))
                        .map(card -> card.contains("=")
                                ? "%-8s= %-70s".formatted((Object[]) card.split("=", -1))
                                : "%-80s".formatted(card))
                        .collect(Collectors.joining()));
        String headers = unit.apply("SIMPLE=T;BITPIX=8;NAXIS=0;END")
                + unit.apply(
                        "XTENSION='BINTABLE';BITPIX=8;NAXIS=2;NAXIS1=10;NAXIS2=2;PCOUNT=0;GCOUNT=1;TFIELDS=2;"
                                + "TTYPE1='t';TFORM1='I';TSCAL1=0.5;TZERO1=100;TNULL1=-9;TTYPE2='id';TFORM2='K';TZERO2=9223372036854775808;END");
        ByteBuffer file = ByteBuffer.allocate(3 * 2880)
                .put(headers.getBytes(StandardCharsets.US_ASCII))
                .putShort((short) 3)
                .putLong(Long.MAX_VALUE)
                .putShort((short) -9)
                .putLong(Long.MIN_VALUE);

        assertThat(lines(open(write("t.fits", file.array()))))
                .containsExactly("t FLOAT|id UBIGINT", "101.5|18446744073709551615", "∅|0");
    }

    @Test
    void badCellsAndRowsOfAVoTableAreTold() {
        Table table = open(voTable(
                "",
                FIELDS
                        + "<DATA><TABLEDATA>\n<TR><TD>x</TD><TD>a &amp; b</TD></TR>\n<TR><TD>-1</TD><TD/></TR>\n<TR><TD>3</TD></TR></TABLEDATA></DATA></TABLE>"
                        + "<INFO name='QUERY_STATUS' value='OVERFLOW'/>"));

        assertThat(lines(table)).containsExactly("n INTEGER|s VARCHAR", "∅|a & b", "∅|∅");
        assertThat(notes(table))
                .contains(
                        "\"n\" has 1 value that cannot be INTEGER, such as \"x\", read as missing (line 2)",
                        "fewer cells than there are fields (line 4)",
                        "its limit of rows");
    }

    @Test
    void aFailedQueryGivesTheArchivesReason() {
        assertThatThrownBy(() -> open(voTable("", "<INFO name='QUERY_STATUS' value='ERROR'>No such table</INFO>")))
                .hasMessageEndingWith("the archive's query failed: No such table");
    }

    @Test
    void entitiesDtdsAndLinksAreNeverResolved() {
        String secret = write("secret.txt", "secret").toUri().toString();
        String dtd = write("own.dtd", "<!ENTITY e 'secret'>").toUri().toString();
        String rows = FIELDS + "<DATA><TABLEDATA><TR><TD>1</TD><TD>&e;</TD></TR></TABLEDATA></DATA></TABLE>";

        for (String doctype : List.of(
                "[<!ENTITY e SYSTEM '" + secret + "'>]",
                "[<!ENTITY e 'inner'>]",
                "[<!ENTITY % p SYSTEM '" + dtd + "'> %p;]",
                "SYSTEM '" + dtd + "'")) {
            assertThatThrownBy(() -> open(voTable("<!DOCTYPE VOTABLE " + doctype + ">", rows)))
                    .hasMessageEndingWith("entities are never resolved");
        }
        assertThat(open(voTable("<!DOCTYPE VOTABLE SYSTEM '" + secret + "'>", rows.replace("&e;", "a")))
                        .rows())
                .isEqualTo(1);
        assertThatThrownBy(() -> open(
                        voTable("", FIELDS + "<DATA><BINARY><STREAM href='" + secret + "'/></BINARY></DATA></TABLE>")))
                .hasMessageEndingWith("never followed");
    }

    @Test
    void gaiasBulkFilesAreEcsvWithNullForMissing() {
        Table table = open(write(
                "GaiaSource_000000-003111.csv.gz",
                gzip((ECSV + "4583627001381815937,17.5,\"False\",Zoë\n2,null,True,null\n3,oops,True,007")
                        .getBytes(StandardCharsets.UTF_8))));

        assertThat(lines(table))
                .containsExactly(
                        "id BIGINT|g FLOAT|ok BOOLEAN|name VARCHAR",
                        "4583627001381815937|17.5|false|Zoë",
                        "2|∅|true|∅",
                        "3|∅|true|007");
        assertThat(table.meaning(table.column("g")).unit()).isEqualTo("mag");
        assertThat(notes(table)).contains("\"oops\", read as missing (line 12)");
    }

    @Test
    void ecsvIsSeparatedBySpacesUnlessItSaysOtherwise() {
        assertThat(lines(open(write(
                        "t.ecsv",
                        ECSV.replace("# delimiter: ','\n", "").replace("id,g,ok,name", "id g ok name")
                                + "1 \"\" True \"a b\"\n"))))
                .contains("1|∅|true|a b");
        assertThatThrownBy(() -> open(write("t.ecsv", ECSV.substring(0, 60))))
                .hasMessageEndingWith("cut short within its header");
    }
}

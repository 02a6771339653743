package smalti.engine.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.sql.SqlType;
import smalti.engine.table.Reads;
import smalti.engine.table.Table;

class TypingTest extends Reads {
    /** A column x of these cells, beside one that numbers the rows. */
    private Table column(String delimiter, String cells, String... options) {
        return open(
                write(
                        "t.csv",
                        "n" + delimiter + "x\n"
                                + Stream.of(cells.split("\\|", -1))
                                        .map(cell -> "0" + delimiter + cell + "\n")
                                        .collect(Collectors.joining())),
                options);
    }

    private String read(Table table) {
        return lines(table).stream()
                .map(line -> line.substring(line.indexOf('|') + 1))
                .collect(Collectors.joining("|"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
    9223372036854775807|-9223372036854775808 > x BIGINT|9223372036854775807|-9223372036854775808 >
    18446744073709551615|1 > x UBIGINT|18446744073709551615|1 >
    18446744073709551616|1 > x VARCHAR|18446744073709551616|1 > pass 64 bits
    9007199254740993|0.5 > x DOUBLE|9007199254740992.0|0.5 > which rounds "9007199254740993" on line 2
    9007199254740993.0|0.5 > x DOUBLE|9007199254740992.0|0.5 > which rounds "9007199254740993.0" on line 2
    063|100 > x VARCHAR|063|100 > leading zeros
    1e3|.5|-inf|1.5D+02 > x DOUBLE|1000.0|0.5|-inf|150.0 > is read as 1.5e+02
    TRUE|false|NA > x BOOLEAN|true|false|∅ >
    nan|NaN > x DOUBLE|∅|∅ >
    1|2|about 3 > x VARCHAR|1|2|about 3 > such as "about 3" (line 4); --types "x"=number
    red|NA|"NA"|- > x VARCHAR|red|∅|NA|- > "NA" is read as missing in the text of "x"
    FR|NA|DE > x VARCHAR|FR|NA|DE > two-letter codes
    01/02/2024|03/04/2024 > x VARCHAR|01/02/2024|03/04/2024 > --dates dmy or --dates mdy
    01.02.2024 > x DATE|2024-02-01 >
    2024-02-30|2024-02-03|2024-02-04 > x VARCHAR|2024-02-30|2024-02-03|2024-02-04 > such as "2024-02-30" (line 2)
    03/25/2016 12:05:01 AM|3/5/2016 12:30 PM > x TIMESTAMP|2016-03-25 00:05:01|2016-03-05 12:30:00 >
    2024-01-02T03:04:05.5+02:00|2024-01-02 03:04Z > x TIMESTAMP WITH TIME ZONE|2024-01-02 01:04:05.5+00|2024-01-02 03:04:00+00 >
    1969-12-31 23:59:59.123456789|2024-01-02 > x TIMESTAMP_NS|1969-12-31 23:59:59.123456789|2024-01-02 00:00:00 >
    1901-01-02 03:04:05.000006 > x TIMESTAMP|1901-01-02 03:04:05.000006 >
    1.2.3|10.1.12 > x VARCHAR|1.2.3|10.1.12 >
    """)
    void aColumnGetsTheTypeThatLosesNothing(String cells, String expected, String note) {
        Table table = column(",", cells);

        assertThat(read(table)).isEqualTo(expected);
        if (note == null) {
            assertThat(table.notes()).isEmpty();
        } else {
            assertThat(notes(table)).contains(note);
        }
    }

    @Test
    void aTypeMayShowOnlyInTheLastRow() {
        Table table = open(write("t.csv", "a,b,c\n" + "1,,1\n".repeat(60_000) + "1.5,2024-01-02,A7\n"));

        assertThat(lines(table))
                .startsWith("a DOUBLE|b DATE|c VARCHAR", "1.0|∅|1")
                .endsWith("1.5|2024-01-02|A7");
        assertThat(notes(table)).contains("\"A7\" (line 60002)");
    }

    @Test
    void threeDigitsAfterACommaAreInDoubtUntilSomethingSettlesThem() {
        assertThat(read(column("\t", "1,234"))).isEqualTo("x VARCHAR|1,234");
        assertThat(notes(column("\t", "1,234"))).contains("--decimal comma or --decimal point");
        assertThat(read(column("\t", "1,234", "decimal", "comma"))).isEqualTo("x DOUBLE|1.234");
        assertThat(read(column("\t", "1,234", "decimal", "point"))).isEqualTo("x BIGINT|1234");
        assertThat(notes(column(";", "1,234"))).contains("is read as a fraction; --decimal point");
        assertThat(lines(open(write("u.csv", "a;b\n0,5;1.234\n")))).contains("0.5|1234");
        assertThat(lines(open(write("v.csv", "a,b\n\"0,5\",1.234\n")))).contains("0.5|1.234");
    }

    @Test
    void oneColumnsDatesSettleAnothers() {
        assertThat(lines(open(write("t.csv", "a,b\n01/02/2024,01/25/2024\n")))).contains("2024-01-02|2024-01-25");
        assertThat(read(column(",", "01/02/2024", "dates", "dmy"))).isEqualTo("x DATE|2024-02-01");
    }

    @Test
    void aNamedTypeTakesOtherCellsForMissingAndSaysWhere() {
        Table table = column(",", "1|2|about 3", "types", "\"X\"=number");

        assertThat(read(table)).isEqualTo("x BIGINT|1|2|∅");
        assertThat(notes(table)).contains("\"about 3\", read as missing (line 4)");
        assertThat(read(column(",", "1|2", "types", "x=text, n=boolean"))).isEqualTo("x VARCHAR|1|2");
        assertThatThrownBy(() -> column(",", "1", "types", "y=text")).hasMessageContaining("unknown column \"y\"");
    }

    @Test
    void namedMissingWordsReplaceTheUsualOnes() {
        assertThat(read(column(",", "1|-999", "missing", "-999,?"))).isEqualTo("x BIGINT|1|∅");
        assertThat(read(column(",", "red|NA", "missing", "none"))).isEqualTo("x VARCHAR|red|NA");
    }

    @Property(seed = "6", tries = 2000)
    void everyDoubleReadsBackWithEitherMark(@ForAll long bits, @ForAll DecimalMark mark) {
        double value = Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) : (double) bits;
        String text = Double.toString(value).replace(".", mark == DecimalMark.COMMA ? "," : ".");

        assertThat(CellReader.of(SqlType.DOUBLE, mark, DateOrder.DMY).parser().parse(text))
                .isEqualTo(value);
    }
}

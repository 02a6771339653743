package smalti.demos.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.db.WorkHandle;

class PropertyTest {
    private static Oracle sales;

    @BeforeAll
    static void generate(@TempDir Path folder) {
        sales = Oracle.generated(DataSet.PROPERTY, 300_000, folder);
    }

    @Test
    void pricesAreWholePoundsAndDatesAreYears() {
        assertThat(sales.schema()).containsExactly("price INTEGER", "date FLOAT");
        assertThat(sales.count("price >= 100 AND date >= 1995 AND date < 2025")).isEqualTo(300_000);
    }

    @Test
    void manyPricesAreRound() {
        assertThat(sales.share("price % 5000 = 0", "true")).isBetween(0.35, 0.5);
    }

    @Test
    void salesAvoidAStampDutyStepOnlyWhileItStands() {
        String near = "price BETWEEN 240000 AND 260000 AND date BETWEEN ";
        assertThat(sales.share("price > 250000", near + "2004 AND 2014")).isLessThan(0.12);
        assertThat(sales.share("price > 250000", near + "2016 AND 2024")).isGreaterThan(0.3);
    }

    @Test
    void salesAndPricesFallAfter2007() {
        assertThat(sales.count("floor(date) = 2009")).isLessThan(0.6 * sales.count("floor(date) = 2007"));
        assertThat(sales.value("median(price)", "floor(date) = 2009"))
                .isLessThan(0.96 * sales.value("median(price)", "floor(date) = 2007"));
    }

    @Test
    void resamplingKeepsRoundPricesAndMovesTheRest(@TempDir Path folder) {
        Path sample = folder.resolve("sample.parquet");
        Path file = folder.resolve("more.parquet");
        Oracle.of(sample, "SELECT unnest([250000, 123456]) AS price, 2000::FLOAT AS date");
        DataSet.PROPERTY.resample(sample, 2_000, 1, file, new WorkHandle());
        Oracle more = new Oracle(file);
        assertThat(more.texts("SELECT DISTINCT price FROM t WHERE price > 200000"))
                .containsExactly("250000");
        assertThat(more.value("count(DISTINCT price)")).isGreaterThan(100);
    }

    @Test
    void itResemblesTheRealSales() {
        Oracle real = Oracle.real(DataSet.PROPERTY);
        assertThat(sales.schema()).isEqualTo(real.schema());
        assertThat(sales.mismatch(real, "floor(date)")).isLessThan(0.03);
        assertThat(sales.mismatch(real, "[floor(date / 3), least(price // 50000, 20)]"))
                .isLessThan(0.07);
    }
}

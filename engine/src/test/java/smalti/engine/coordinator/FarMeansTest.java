package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import smalti.engine.Fixtures;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.selection.Resolution;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** A regression line multiplies the error of its mean x by its slope, so that mean must be right to its last digits. */
class FarMeansTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"CUBE", "TABLE", "DIRECT"})
    void theMeansOfARegressionOverEpochSecondsAreRightToTheirLastDigits(Route route) throws SQLException {
        Path file = Fixtures.parquet(
                folder.resolve("t"),
                "SELECT range % 10 AS k, 1.7e9 + range / 5000 AS x, -1e9 - range / 7000 AS y FROM range(300000)");
        try (Rig rig = new Rig(file, route, false, Resolution.INTERSECT)) {
            Expr[] both = {Sql.column("y"), Sql.column("x")};
            RecordingView view = rig.connect(
                    "means",
                    Query.from("t")
                            .select("x", Sql.aggregate("regr_avgx", both))
                            .select("y", Sql.aggregate("regr_avgy", both)));
            Expr.Bin k = Sql.bin(Sql.column("k"), Bins.linear(0, 10, 10));
            rig.publish(new Identity("brush"), new Intervals(List.of(new Interval(k, 0, 7))));

            List<Object> expected = rig.rowsOf("SELECT 1.7e9 + favg(x - 1.7e9), favg(y + 1e9) - 1e9 FROM t WHERE k < 7")
                    .get(0);
            for (int column = 0; column < 2; column++) {
                assertThat((Double) view.last().get(0).get(column))
                        .isCloseTo((Double) expected.get(column), within(2 * Math.ulp(1.7e9)));
            }
        }
    }
}

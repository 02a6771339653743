package smalti.tiles.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.Engine;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Sql;

class GridQueryTest {
    @Test
    void rowsAreCountedInTheirCellOrAsLeftOut(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "x,y\n0,0\n0.5,0.5\n3,2\n1,0\n4,1\n,1\n1,nan\n");
        GridQuery raster = new GridQuery(
                "t", Sql.bin(Sql.column("x"), Bins.linear(0, 3, 3)), Sql.bin(Sql.column("y"), Bins.linear(0, 2, 2)));
        try (Engine engine = new Engine(Settings.standard())) {
            engine.catalog().open("t", file, new WorkHandle());
            try (Batch answer = engine.query(raster.query(Sql.TRUE), new WorkHandle())) {
                GridQuery.Counts counts = raster.read(answer);
                double[] cells = new double[6];
                counts.grid().values().get(cells);
                assertThat(cells).containsExactly(2, 1, Double.NaN, Double.NaN, Double.NaN, 1);
                assertThat(counts.leftOut()).isEqualTo(3);
            }
        }
    }
}

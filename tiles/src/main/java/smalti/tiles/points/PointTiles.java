package smalti.tiles.points;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import smalti.engine.Engine;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlWriter;
import smalti.engine.table.DerivedFile;
import smalti.engine.table.Table;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.pyramid.Preparation;
import smalti.tiles.pyramid.TileSource;

/** The tiles of a table's raster under one filter. Each is read from the smallest file that can give it. */
public record PointTiles(Engine engine, Table table, PointRaster raster, Scope scope) implements TileSource {
    private record Attempt(DerivedFile file, Query query) {}

    @Override
    public CellAxis x() {
        return raster.x();
    }

    @Override
    public CellAxis y() {
        return raster.y();
    }

    @Override
    public boolean readsTilesTogether() {
        return true;
    }

    @Override
    public boolean hasChannels() {
        return raster.y().isWhole();
    }

    @Override
    public Cells read(Level level, CellBox box, WorkHandle handle) {
        List<DerivedFile> failed = new ArrayList<>();
        for (Attempt attempt : attempts(level, box)) {
            try {
                return run(attempt.query(), level, box, handle);
            } catch (SmaltiException failure) {
                failed.add(attempt.file());
            }
        }
        Cells cells = run(raster.query(level, box, scope.filter()), level, box, handle);
        // The table itself has answered, so the fault lay with the copies.
        failed.forEach(DerivedFile::discard);
        return cells;
    }

    @Override
    public Optional<Preparation> preparation() {
        return Optional.of(copies());
    }

    private Copies copies() {
        return Copies.of(engine, table, raster, scope.source());
    }

    private List<Attempt> attempts(Level level, CellBox box) {
        Copies copies = copies();
        Deque<Attempt> attempts = new ArrayDeque<>();
        attempts.push(
                new Attempt(copies.sorted(), raster.query(copies.sorted().relation(), level, box, scope.filter())));
        if (scope.filter().equals(Sql.TRUE)) {
            for (Overview overview : copies.overviews()) {
                overview.query(level, box).ifPresent(query -> attempts.push(new Attempt(overview.file(), query)));
            }
        }
        return attempts.stream().filter(attempt -> attempt.file().exists()).toList();
    }

    private Cells run(Query query, Level level, CellBox box, WorkHandle handle) {
        try (Batch answer = engine.query(query, handle)) {
            return new Cells(raster.read(level, box, answer).patch().grid(), Optional.of(SqlWriter.write(query)));
        }
    }
}

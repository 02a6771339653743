package smalti.tiles.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Query;

/**
 * Lays rows out and writes the file that {@link ClusterFile} reads: their texts, the rows in the order of their
 * {@link Lineage}, a summary of each block of those, where each summary starts, and a last page that tells where all that is.
 * Lives for one layout.
 */
final class LayoutWriter implements WorkHandle.Step {
    static final int BLOCK = 4096;
    private static final int BLOCKS_AT_ONCE = 64;

    private record Block(ByteBuffer rows, Summary summary) {}

    private final ClusterPlan plan;
    private final WorkHandle handle;
    private volatile double progress;

    LayoutWriter(ClusterPlan plan, WorkHandle handle) {
        this.plan = plan;
        this.handle = handle;
    }

    /** The most memory that a row takes meanwhile: in its arrays, and for its share of two levels' cells. */
    static long bytesPerRow(ClusterPlan plan) {
        return 120 + Double.BYTES * (plan.measures().size() + 1L);
    }

    @Override
    public double progress() {
        return progress;
    }

    void write(Session session, Query rows, int count, Path file) throws IOException {
        try (PageWriter out = new PageWriter(file)) {
            ScannedRows scanned = new ScannedRows(plan, count, out);
            session.scan(plan.query(rows), handle, scanned::add);
            handle.begin(this);
            Sampler.layOut(
                    scanned.slots,
                    Runtime.getRuntime().availableProcessors(),
                    left -> advance(0.6 * (1 - (double) left / count)));
            write(scanned, new Lineage(scanned.slots), out);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } finally {
            handle.end();
        }
    }

    private void write(ScannedRows scanned, Lineage lineage, PageWriter out) {
        int count = scanned.slots.size();
        int blocks = (count + BLOCK - 1) / BLOCK;
        long rowsAt = out.position();
        List<byte[]> summaries = new ArrayList<>();
        for (int first = 0; first < blocks; first += BLOCKS_AT_ONCE) {
            advance(0.6 + 0.4 * first / blocks);
            for (Block block : IntStream.range(first, Math.min(blocks, first + BLOCKS_AT_ONCE))
                    .parallel()
                    .mapToObj(number -> block(number * BLOCK, scanned, lineage))
                    .toList()) {
                out.write(block.rows().array());
                summaries.add(block.summary().toBytes());
            }
        }
        ByteBuffer starts = ByteBuffer.allocate(Long.BYTES * blocks);
        summaries.forEach(summary -> starts.putLong(out.writeWithLength(summary)));
        long startsAt = out.position();
        out.write(starts.array());
        out.pad();
        int deepest = IntStream.range(0, count)
                .map(slot -> scanned.slots.level[slot])
                .filter(level -> level != Slots.HIDDEN)
                .max()
                .orElse(0);
        out.write(new ClusterFile.Contents(
                        out.position(), rowsAt, startsAt, scanned.leftOut(), count, lineage.lastRoot(), deepest)
                .toBytes());
    }

    private Block block(int first, ScannedRows scanned, Lineage lineage) {
        int end = Math.min(scanned.slots.size(), first + BLOCK);
        ByteBuffer bytes = ByteBuffer.allocate((end - first) * Member.bytes(plan));
        IntStream.range(first, end)
                .forEach(position -> Member.write(bytes, lineage.slotAt(position), scanned, lineage));
        bytes.flip();
        return new Block(
                bytes,
                Summary.of(
                        IntStream.range(first, end)
                                .mapToObj(position -> new Member(position, bytes, plan))
                                .toList(),
                        plan,
                        false));
    }

    private void advance(double share) {
        handle.throwIfCancelled();
        progress = share;
    }
}

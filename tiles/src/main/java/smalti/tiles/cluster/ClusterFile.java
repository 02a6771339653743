package smalti.tiles.cluster;

import static smalti.tiles.cluster.LayoutWriter.BLOCK;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.tiles.array.storage.SharedChannel;
import smalti.tiles.grid.Region;

/** An open layout. Its tree of objects is also its index. Thread-safe; every call reads the file. */
final class ClusterFile implements AutoCloseable {
    static final int VERSION = 1;

    /** The last page. {@code ownAt} is where that starts, by which a file that was cut short is found out. */
    record Contents(long ownAt, long rowsAt, long summariesAt, long leftOut, int count, int lastRoot, int deepest) {
        private static final int BYTES = 4 * Long.BYTES + 4 * Integer.BYTES;

        byte[] toBytes() {
            return ByteBuffer.allocate(BYTES)
                    .putInt(VERSION)
                    .putLong(ownAt)
                    .putLong(rowsAt)
                    .putLong(summariesAt)
                    .putLong(leftOut)
                    .putInt(count)
                    .putInt(lastRoot)
                    .putInt(deepest)
                    .array();
        }

        static Contents read(PageReader pages, long at) {
            ByteBuffer bytes = pages.read(at, BYTES);
            if (bytes.getInt() != VERSION || bytes.getLong() != at) {
                throw new SmaltiException("a file of clusters in the cache is cut short");
            }
            return new Contents(
                    at,
                    bytes.getLong(),
                    bytes.getLong(),
                    bytes.getLong(),
                    bytes.getInt(),
                    bytes.getInt(),
                    bytes.getInt());
        }
    }

    private final ClusterPlan plan;
    private final SharedChannel channel;
    private final Contents contents;

    /** The objects of level 0, from the last to the first. */
    private final List<Member> roots = new ArrayList<>();

    ClusterFile(Path file, ClusterPlan plan) throws IOException {
        long lastPage = Math.max(0, Files.size(file) / PageWriter.PAGE - 1);
        this.plan = plan;
        this.channel = new SharedChannel(file);
        try {
            PageReader pages = new PageReader(channel);
            this.contents = Contents.read(pages, lastPage * PageWriter.CONTENT);
            for (int root = contents.lastRoot(); root != Slots.NONE; root = roots.get(roots.size() - 1).siblingBefore) {
                roots.add(member(pages, root));
            }
        } catch (RuntimeException damaged) {
            channel.close();
            throw damaged;
        }
    }

    Contents contents() {
        return contents;
    }

    /** The objects of a level whose places lie in a region, without its upper edges. */
    List<Cluster> within(int level, Region region) {
        Search search = new Search(level, region, new PageReader(channel), new ArrayList<>());
        int end = contents.count();
        for (Member root : roots) {
            visit(search, root, end, 0);
            end = root.position;
        }
        return search.found();
    }

    /** From the stored summaries of the whole blocks in its run, and the rows at either end. */
    Summary summarize(Cluster cluster, WorkHandle handle) {
        PageReader pages = new PageReader(channel);
        List<Summary> parts = new ArrayList<>();
        int end = cluster.object().position + cluster.count();
        for (int from = cluster.object().position, to; from < end; from = to) {
            handle.throwIfCancelled();
            to = Math.min(end, (from / BLOCK + 1) * BLOCK);
            parts.add(
                    to - from < BLOCK
                            ? Summary.of(
                                    IntStream.range(from, to)
                                            .mapToObj(position -> member(pages, position))
                                            .toList(),
                                    plan,
                                    true)
                            : Summary.read(
                                    pages.readWithLength(pages.read(
                                                    contents.summariesAt() + (long) Long.BYTES * (from / BLOCK),
                                                    Long.BYTES)
                                            .getLong()),
                                    plan,
                                    position -> member(pages, position)));
        }
        return Summary.merged(parts, plan);
    }

    String textOf(Member member) {
        return member.textAt < 0
                ? ""
                : StandardCharsets.UTF_8
                        .decode(new PageReader(channel).readWithLength(member.textAt))
                        .toString();
    }

    @Override
    public void close() {
        channel.close();
    }

    private record Search(int level, Region region, PageReader pages, List<Cluster> found) {}

    /** {@code end} is that of the object's run on the level {@code first}. */
    private void visit(Search search, Member object, int end, int first) {
        double u = plan.x().place(object.x());
        double v = plan.y().place(object.y());
        Region region = search.region();
        double away = Math.max(Math.max(region.x0() - u, u - region.x1()), Math.max(region.y0() - v, v - region.y1()));
        int shortened = end;
        int next = object.lastChild;
        // A child lies within a spacing of the level above its own, so what hangs below a level lies within two of
        // that.
        while (next != Slots.NONE && first < search.level() && away <= Math.scalb(2.0, -first)) {
            Member child = member(search.pages(), next);
            if (child.level() > search.level() || away > Math.scalb(4.0, -child.level())) {
                break;
            }
            visit(search, child, shortened, child.level());
            shortened = child.position;
            next = child.siblingBefore;
        }
        if (u >= region.x0() && u < region.x1() && v >= region.y0() && v < region.y1()) {
            search.found().add(new Cluster(object, shortened - object.position, textOf(object)));
        }
    }

    private Member member(PageReader pages, int position) {
        return new Member(
                position,
                pages.read(contents.rowsAt() + (long) position * Member.bytes(plan), Member.bytes(plan)),
                plan);
    }
}

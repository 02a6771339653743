package smalti.tiles.cluster;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * What a run of rows comes to.
 *
 * @param spreads one for each measure
 * @param hull the corners of their convex hull, in order
 * @param top the most important few, in order
 */
public record Summary(List<Spread> spreads, List<Member> hull, List<Member> top) {
    private static final int TOP = 5;

    static Summary of(List<Member> members, ClusterPlan plan, boolean isExact) {
        return new Summary(
                IntStream.range(0, plan.measures().size())
                        .mapToObj(measure ->
                                Spread.of(members.stream().mapToDouble(member -> member.measures[measure]), isExact))
                        .toList(),
                hull(members, plan),
                top(members));
    }

    static Summary merged(List<Summary> parts, ClusterPlan plan) {
        return new Summary(
                IntStream.range(0, plan.measures().size())
                        .mapToObj(measure -> Spread.merged(parts.stream()
                                .map(part -> part.spreads.get(measure))
                                .toList()))
                        .toList(),
                hull(parts.stream().flatMap(part -> part.hull.stream()).toList(), plan),
                top(parts.stream().flatMap(part -> part.top.stream()).toList()));
    }

    /** {@code members} gives the row at a position. */
    static Summary read(ByteBuffer bytes, ClusterPlan plan, IntFunction<Member> members) {
        Supplier<List<Member>> listed = () -> IntStream.range(0, bytes.getInt())
                .mapToObj(unused -> members.apply(bytes.getInt()))
                .toList();
        return new Summary(
                plan.measures().stream().map(unused -> Spread.read(bytes)).toList(), listed.get(), listed.get());
    }

    byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(
                spreads.stream().mapToInt(Spread::bytes).sum() + Integer.BYTES * (2 + hull.size() + top.size()));
        spreads.forEach(spread -> spread.write(bytes));
        for (List<Member> members : List.of(hull, top)) {
            bytes.putInt(members.size());
            members.forEach(member -> bytes.putInt(member.position));
        }
        return bytes.array();
    }

    /** Convex as it is drawn, whatever the scales are. */
    private static List<Member> hull(List<Member> members, ClusterPlan plan) {
        // The third coordinate only says whose the corner is.
        Coordinate[] places = IntStream.range(0, members.size())
                .mapToObj(index -> new Coordinate(
                        plan.x().place(members.get(index).x()),
                        plan.y().place(members.get(index).y()),
                        index))
                .toArray(Coordinate[]::new);
        return Stream.of(new ConvexHull(places, new GeometryFactory())
                        .getConvexHull()
                        .getCoordinates())
                .map(corner -> members.get((int) corner.getZ()))
                .distinct()
                .toList();
    }

    private static List<Member> top(List<Member> members) {
        TreeSet<Member> top = new TreeSet<>(Member.RANK);
        for (Member member : members) {
            if (top.size() < TOP || Member.RANK.compare(member, top.last()) < 0) {
                top.add(member);
            }
            if (top.size() > TOP) {
                top.pollLast();
            }
        }
        return List.copyOf(top);
    }
}

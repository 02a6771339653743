package smalti.tiles.cluster;

import java.nio.ByteBuffer;
import java.util.Comparator;

/** One row of a layout. Immutable. */
public final class Member {
    /** The most important first. */
    public static final Comparator<Member> RANK =
            Comparator.comparingDouble((Member member) -> -member.importance).thenComparingInt(member -> member.row);

    final int position;
    final int lastChild;
    final int siblingBefore;
    final long textAt;
    final double[] measures;
    private final double x;
    private final double y;
    private final double importance;
    private final int row;
    private final byte level;

    /** Reads what {@link #write} has written. */
    Member(int position, ByteBuffer bytes, ClusterPlan plan) {
        this.position = position;
        this.x = bytes.getDouble();
        this.y = bytes.getDouble();
        this.importance = bytes.getDouble();
        this.row = bytes.getInt();
        this.level = bytes.get();
        this.lastChild = bytes.getInt();
        this.siblingBefore = bytes.getInt();
        this.textAt = plan.text().isPresent() ? bytes.getLong() : -1;
        this.measures = new double[plan.measures().size()];
        for (int measure = 0; measure < measures.length; measure++) {
            measures[measure] = bytes.getDouble();
        }
    }

    static int bytes(ClusterPlan plan) {
        return 3 * Double.BYTES
                + 3 * Integer.BYTES
                + 1
                + (plan.text().isPresent() ? Long.BYTES : 0)
                + Double.BYTES * plan.measures().size();
    }

    static void write(ByteBuffer bytes, int slot, ScannedRows rows, Lineage lineage) {
        int row = rows.slots.row[slot];
        bytes.putDouble(rows.x[row])
                .putDouble(rows.y[row])
                .putDouble(rows.slots.importance[slot])
                .putInt(row)
                .put(rows.slots.level[slot])
                .putInt(lineage.lastChildOf(slot))
                .putInt(lineage.siblingBefore(slot));
        if (rows.textAt.length > 0) {
            bytes.putLong(rows.textAt[row]);
        }
        for (double[] measure : rows.measures) {
            bytes.putDouble(measure[row]);
        }
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** Minus infinity for NULL. */
    public double importance() {
        return importance;
    }

    /** Where it first is an object. Beyond the deepest level if it never is. */
    public int level() {
        return level;
    }
}

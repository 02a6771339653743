package smalti.tiles.cluster;

/**
 * The rows' places and importance, which the layout moves about so that each cell's lie together. Once a row is an object,
 * it keeps its slot. Threads may work on ranges that do not overlap.
 */
final class Slots {
    /** The level of a row that is never an object, since another stands in its very place. */
    static final byte HIDDEN = ClusterPlan.DEEPEST + 1;

    static final int NONE = -1;

    final double[] u;
    final double[] v;
    final double[] importance;
    final int[] row;

    /** Where an object first appears, and the slot of the nearest object one level up. */
    final byte[] level;

    final int[] parent;
    private int size;

    Slots(int capacity) {
        this.u = new double[capacity];
        this.v = new double[capacity];
        this.importance = new double[capacity];
        this.row = new int[capacity];
        this.level = new byte[capacity];
        this.parent = new int[capacity];
    }

    int size() {
        return size;
    }

    /** Returns the row's number. */
    int add(double across, double up, double weight) {
        u[size] = across;
        v[size] = up;
        importance[size] = Double.isNaN(weight) ? Double.NEGATIVE_INFINITY : weight + 0;
        row[size] = size;
        return size++;
    }

    boolean outranks(int one, int other) {
        return importance[one] > importance[other] || (importance[one] == importance[other] && row[one] < row[other]);
    }

    /** As a king moves, which is what decides whether two boxes overlap. */
    double distance(int one, int other) {
        double across = Math.abs(u[one] - u[other]);
        double up = Math.abs(v[one] - v[other]);
        return across > up ? across : up;
    }

    /** Moves the slots that lie below {@code middle} to the front of a range, and returns their end. */
    int partition(double[] along, int from, int to, double middle) {
        int low = from;
        int high = to - 1;
        while (low <= high) {
            if (along[low] < middle) {
                low++;
            } else if (along[high] >= middle) {
                high--;
            } else {
                swap(low++, high--);
            }
        }
        return low;
    }

    void swap(int one, int other) {
        swap(u, one, other);
        swap(v, one, other);
        swap(importance, one, other);
        int held = row[one];
        row[one] = row[other];
        row[other] = held;
    }

    private static void swap(double[] values, int one, int other) {
        double held = values[one];
        values[one] = values[other];
        values[other] = held;
    }
}

package smalti.tiles.array.minmax;

import smalti.engine.db.WorkHandle;
import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.ByteSource;
import smalti.tiles.array.storage.Layout;
import smalti.tiles.array.storage.Merge;
import smalti.tiles.array.storage.Plane;
import smalti.tiles.array.storage.StoredPlane;
import smalti.tiles.array.storage.Window;

/**
 * One cell size of a pyramid.
 *
 * @param pairs where its cells lie in the file: twice as many lanes as cells, the least and then the greatest
 */
record Layer(Merge merge, Layout pairs) {
    Window cells() {
        return new Window(0, pairs.lines(), 0, pairs.lanes() / 2);
    }

    Plane planeIn(ByteSource file) {
        StoredPlane stored = new StoredPlane(file, pairs);
        return new Plane() {
            @Override
            public Window whole() {
                return cells();
            }

            @Override
            public void scan(Window window, int mergeable, BoundsSink sink, WorkHandle handle) {
                double[] least = new double[Math.min(window.lanes(), StoredPlane.LONGEST_PIECE / 2)];
                double[] greatest = new double[least.length];
                Window doubled = new Window(window.line(), window.endLine(), 2 * window.lane(), 2 * window.endLane());
                stored.values(
                        doubled,
                        (line, lane, count, values) -> {
                            for (int i = 0; i < count / 2; i++) {
                                boolean empty = values[2 * i] > values[2 * i + 1];
                                least[i] = empty ? Double.POSITIVE_INFINITY : values[2 * i];
                                greatest[i] = empty ? Double.NEGATIVE_INFINITY : values[2 * i + 1];
                            }
                            sink.accept(line, lane / 2, count / 2, least, greatest);
                        },
                        handle);
            }
        };
    }
}

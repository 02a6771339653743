package smalti.tiles.array.storage;

import java.util.List;
import java.util.stream.IntStream;

/** Picks a few runs, evenly spread and always the same, to stand for a long axis. */
public final class Spread {
    private Spread() {}

    /** Runs of whole lines that do not overlap. Where the plane has no more lines than they would, it is one run. */
    public static List<Window> ofLines(Window whole, int runs, int linesPerRun) {
        if (whole.lines() <= (long) runs * linesPerRun) {
            return List.of(whole);
        }
        return IntStream.range(0, runs)
                .mapToLong(run -> start(whole.lines(), runs, linesPerRun, run))
                .mapToObj(line -> new Window(line, line + linesPerRun, whole.lane(), whole.endLane()))
                .toList();
    }

    /** Cuts runs of lanes out of a window in the same way. */
    public static List<Window> ofLanes(Window whole, int runs, int lanesPerRun) {
        if (whole.lanes() <= (long) runs * lanesPerRun) {
            return List.of(whole);
        }
        return IntStream.range(0, runs)
                .map(run -> (int) start(whole.lanes(), runs, lanesPerRun, run))
                .mapToObj(lane -> new Window(whole.line(), whole.endLine(), lane, lane + lanesPerRun))
                .toList();
    }

    private static long start(long length, int runs, int runLength, int run) {
        return length * run / runs + (length / runs - runLength) / 2;
    }
}

package smalti.demos.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.engine.coordinator.Settings;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Param;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.script.Stage;

/** The scenarios of "Mosaic Selections": it sweeps each brush of a dashboard, then checks samples of what was shown. */
final class BrushBench {
    private static final int JUMPS = 300;
    private static final int LEAST_JUMPS = 3;
    private static final int UPDATES_PER_FRAME = 10;
    private static final long SEED = 1;

    private final String scenario;
    private final Opener opener;
    private final int stride;
    private final boolean usesStoredTables;
    private final AtomicInteger tablesBuilt = new AtomicInteger();
    private final Random random = new Random(SEED);
    private final List<Snapshot> samples = new ArrayList<>();
    private final Map<String, Findings> ofMover = new LinkedHashMap<>();

    BrushBench(String scenario, Opener opener, int stride, boolean usesStoredTables) {
        this.scenario = scenario;
        this.opener = opener;
        this.stride = stride;
        this.usesStoredTables = usesStoredTables;
    }

    Findings run() {
        Findings findings = new Findings().put("scenario", scenario);
        opener.measure(findings, true, settings -> settings.withCaching(false), stage -> {
            if (stage.dashboard().rows() == 0) {
                throw new SmaltiException("the table has no rows, so there is nothing to measure");
            }
            stage.dashboard().onReport(report -> {
                if (report.kind() == Report.Kind.BUILD && report.route() == Route.TABLE) {
                    tablesBuilt.incrementAndGet();
                }
            });
            Route route = stage.dashboard().coordinator().settings().get().fastest();
            findings.put("rows", (double) stage.dashboard().rows()).put("route", route.id());
            samples.add(Snapshot.of(stage.dashboard(), Map.of()));
            List<Mover> movers = Mover.allOf(stage.dashboard());
            moveAll(stage, movers, findings);
            opener.notePeakMemory(findings);
            if (route == Route.DIRECT) {
                samples.clear();
            } else if (route == Route.CUBE && movers.size() > 1 && !usesStoredTables) {
                rebuildAll(stage, movers);
            }
        });
        Findings interactors = new Findings();
        ofMover.forEach(interactors::put);
        check();
        return findings.put("checked", samples.size()).put("interactors", interactors);
    }

    private void moveAll(Stage stage, List<Mover> movers, Findings findings) {
        UpdateClock clock = new UpdateClock(stage);
        Timings allUpdates = new Timings();
        Timings allJumps = new Timings();
        Timings frames = new Timings();
        Timings stillFrames = new Timings();
        double allBuilds = 0;
        for (Mover mover : movers) {
            opener.say("moving " + mover.name());
            double build = build(stage, mover);
            List<Mover.Position> sweep = mover.sweep(stride);
            Timings updates = visit(stage, clock, mover, sweep);
            Timings jumps = visit(stage, clock, mover, jumpsFrom(mover, sweep.get(sweep.size() - 1)));
            for (Mover.Position position :
                    mover.sweep((int) Math.min(Integer.MAX_VALUE, (long) stride * UPDATES_PER_FRAME))) {
                frames.time(() -> {
                    mover.moveTo(position);
                    stage.settle();
                    return stage.draw();
                });
                stillFrames.time(stage::draw);
            }
            mover.release();
            stage.settle();
            ofMover.put(
                    mover.name(),
                    new Findings()
                            .put("build_ms", build)
                            .put("update_ms", updates.summary())
                            .put("jump_ms", jumps.summary()));
            allBuilds += build;
            allUpdates.addAll(updates);
            allJumps.addAll(jumps);
        }
        findings.put("build_ms", allBuilds)
                .put("update_ms", allUpdates.summary())
                .put("jump_ms", allJumps.summary())
                .put("frame_ms", frames.summary())
                .put("still_frame_ms", stillFrames.summary())
                .put("answers", clock.routes());
    }

    /** Stored tables are part of the cache, which is thus on only while something is built. */
    private double build(Stage stage, Mover mover) {
        Param<Settings> settings = stage.dashboard().coordinator().settings();
        settings.change(now -> now.withCaching(usesStoredTables));
        long tablesBefore = tablesHeld(stage);
        double millis = Timings.millisOf(() -> {
            mover.activate();
            stage.settle();
        });
        if (usesStoredTables && (tablesHeld(stage) == tablesBefore || tablesBuilt.get() > 0)) {
            throw new SmaltiException(
                    "the tables for " + mover.name() + " were not prepared; first run 'smalti prepare "
                            + Scenario.pathInSource(scenario) + " --data FILE --tables-only'");
        }
        settings.change(now -> now.withCaching(false));
        stage.settle();
        return Math.rint(millis);
    }

    private static long tablesHeld(Stage stage) {
        return stage.dashboard().coordinator().holdings().stream()
                .filter(holding -> holding.route() == Route.TABLE)
                .count();
    }

    /** Takes a sample at one of the positions. */
    private Timings visit(Stage stage, UpdateClock clock, Mover mover, List<Mover.Position> positions) {
        Timings timings = new Timings();
        int sampled = random.nextInt(positions.size());
        for (int index = 0; index < positions.size(); index++) {
            timings.add(clock.move(mover, positions.get(index)));
            if (index == sampled) {
                samples.add(Snapshot.of(stage.dashboard(), Map.of(mover.name(), positions.get(index))));
            }
        }
        return timings;
    }

    private List<Mover.Position> jumpsFrom(Mover mover, Mover.Position start) {
        List<Mover.Position> places = new ArrayList<>(List.of(start));
        while (places.size() <= Math.max(LEAST_JUMPS, JUMPS / stride)) {
            Mover.Position next = mover.anywhere(random);
            if (!next.equals(places.get(places.size() - 1))) {
                places.add(next);
            }
        }
        return places.subList(1, places.size());
    }

    /** Builds for each mover from the same state twice more: with no brush set, and with the next one's. */
    private void rebuildAll(Stage stage, List<Mover> movers) {
        for (int index = 0; index < movers.size(); index++) {
            Mover mover = movers.get(index);
            Mover other = movers.get((index + 1) % movers.size());
            opener.say("building again for " + mover.name());
            Findings findings = Objects.requireNonNull(ofMover.get(mover.name()));
            stage.dashboard().coordinator().dropHoldings();
            findings.put("rebuild_ms", build(stage, mover));
            other.moveTo(other.middle());
            stage.settle();
            stage.dashboard().coordinator().dropHoldings();
            findings.put("filtered_build_ms", build(stage, mover));
            if (index == 0) {
                mover.moveTo(mover.middle());
                stage.settle();
                samples.add(Snapshot.of(
                        stage.dashboard(), Map.of(mover.name(), mover.middle(), other.name(), other.middle())));
                mover.release();
            }
            other.release();
            stage.settle();
        }
    }

    /** On a dashboard of its own, which has nothing but each view's plain query. */
    private void check() {
        if (samples.isEmpty()) {
            return;
        }
        opener.say("checking " + samples.size() + " states against the direct route");
        opener.reopen(settings -> settings.withFastest(Route.DIRECT).withCaching(false), stage -> {
            Dashboard dashboard = stage.dashboard();
            List<Mover> movers = Mover.allOf(dashboard);
            for (Snapshot sample : samples) {
                dashboard.coordinator().together(() -> {
                    dashboard.clearBrushes();
                    movers.forEach(
                            mover -> Optional.ofNullable(sample.positions().get(mover.name()))
                                    .ifPresent(mover::moveTo));
                    dashboard.request();
                });
                stage.settle();
                sample.requireEqual(Snapshot.of(dashboard, sample.positions()));
            }
        });
    }
}

package smalti.demos.bench;

import java.util.LinkedHashMap;
import java.util.Map;
import smalti.viewer.script.Script;

/** Times a user's script: each action until the views have settled, and then a picture of them. */
final class ScriptBench {
    private ScriptBench() {}

    static Findings run(Opener opener, Script script) {
        Findings findings = new Findings().put("scenario", "script");
        opener.measure(findings, false, settings -> settings, stage -> {
            findings.put("rows", (double) stage.dashboard().rows());
            findings.put("first_frame_ms", Timings.millisOf(stage::draw));
            Map<String, Timings> byAction = new LinkedHashMap<>();
            Timings frames = new Timings();
            Findings lines = new Findings();
            findings.put(
                    "script_ms",
                    Timings.millisOf(() -> script.runSteps(stage, (step, doing) -> {
                        double millis = Timings.millisOf(doing);
                        byAction.computeIfAbsent(step.action(), unused -> new Timings())
                                .add(millis);
                        lines.put(Integer.toString(step.place().line()), millis);
                        frames.add(millis + Timings.millisOf(stage::draw));
                    })));
            Findings actions = new Findings();
            byAction.forEach((action, timings) -> actions.put(action, timings.summary()));
            opener.notePeakMemory(findings);
            findings.put("line_ms", lines).put("action_ms", actions).put("frame_ms", frames.summary());
        });
        return findings;
    }
}

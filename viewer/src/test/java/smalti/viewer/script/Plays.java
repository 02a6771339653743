package smalti.viewer.script;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.RendererChoice;

/** Runs actions on an open dashboard. */
final class Plays {
    private Plays() {}

    /** Returns the warnings. */
    static List<String> play(Dashboard dashboard, String... actions) {
        List<String> warnings = new ArrayList<>();
        RendererChoice renderers = new RendererChoice(Optional.empty(), warning -> {});
        try (Stage stage = new Stage(dashboard, renderers, 1, new PrintWriter(Writer.nullWriter()), warnings::add)) {
            new Script(Stream.of(actions).map(Step::ofOption).toList()).run(stage);
        }
        return warnings;
    }
}

package smalti.viewer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import smalti.viewer.script.Script;
import smalti.viewer.script.Step;

/** {@code smalti render}. Picocli fills the fields. */
@Command(
        name = "render",
        description = "Run actions on a dashboard with no window, and write its picture.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nActions (PLOT is a plot's name, or its position from 1):",
            "  brush PLOT LO HI [LO HI]   Set the plot's brush, x then y, in data units",
            "  lasso PLOT X Y X Y X Y...  Select the polygon with these corners",
            "  pick PLOT VALUE...         Pick these categories, or the object at X Y",
            "  hover PLOT X Y             Rest the pointer there",
            "  find PLOT NAME             Go to the object of that name, and pick it",
            "  members PLOT               Print the rows at the picked object's position",
            "  clear PLOT                 Clear its selection",
            "  set NAME VALUE             Set a param, or the input with that label",
            "  view PLOT X0 X1 [Y0 Y1]    Show that extent",
            "  pan PLOT DX DY             Move the view right and down by pixels",
            "  zoom PLOT FACTOR           Zoom in about the centre",
            "  values PLOT [N]            Print the data of its Nth mark as CSV",
            "  export PLOT FILE           Write its selected rows as .csv or .parquet",
            "  shot FILE                  Write the picture",
            "  save FILE                  Write the panes as .smalti, or as .yaml for Mosaic",
            "%nExample:",
            "  smalti render demo:gaia --do 'brush parallax 5 10' -o nearby.png"
        })
public final class RenderCommand implements Runnable {
    private final Application application;
    private final Terminal terminal;
    private final List<Supplier<List<Step>>> steps = new ArrayList<>();

    @Parameters(paramLabel = "SOURCE", description = "A specification, a data file, or demo:NAME.")
    private String source = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the last picture to this PNG or SVG file.")
    private @Nullable Path output;

    @Mixin
    private DashboardOptions options = new DashboardOptions();

    public RenderCommand(Application application, Terminal terminal) {
        this.application = application;
        this.terminal = terminal;
    }

    /** Methods rather than lists, so that actions and scripts keep their order among each other. */
    @Option(names = "--do", paramLabel = "ACTION", description = "Run an action. May be repeated.")
    void addAction(String action) {
        steps.add(() -> List.of(Step.ofOption(action)));
    }

    @Option(names = "--script", paramLabel = "FILE", description = "Run the actions in a file, one a line.")
    void addScript(Path file) {
        steps.add(() -> Step.ofScript(file));
    }

    @Override
    public void run() {
        Script script =
                new Script(steps.stream().flatMap(some -> some.get().stream()).toList());
        options.render(application.source(source), script, Optional.ofNullable(output), terminal)
                .ifPresent(picture -> terminal.say("wrote " + output + " (" + picture + ")"));
    }
}

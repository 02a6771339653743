package smalti.viewer.script;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Actions to be run in order, each once the views have settled. Immutable. */
public final class Script {
    private final List<Step> steps;
    private final List<Consumer<Stage>> actions;

    /** Throws at the first step that is no valid action. */
    public Script(List<Step> steps) {
        this.steps = List.copyOf(steps);
        this.actions = steps.stream().map(Actions::read).toList();
    }

    public boolean takesPictures() {
        return steps.stream().anyMatch(step -> step.action().equals("shot"));
    }

    public void run(Stage stage) {
        stage.dashboard().request();
        stage.catchUp();
        runSteps(stage, (step, doing) -> doing.run());
    }

    /** Hands each step to {@code runner}, with what does it and waits for the views. The first views must be there. */
    public void runSteps(Stage stage, BiConsumer<Step, Runnable> runner) {
        for (int index = 0; index < steps.size(); index++) {
            Consumer<Stage> action = actions.get(index);
            Step step = steps.get(index);
            runner.accept(
                    step,
                    () -> step.place().check(() -> {
                        action.accept(stage);
                        stage.catchUp();
                    }));
        }
    }
}

package smalti.viewer.shell;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import smalti.viewer.cluster.ObjectPick;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.interactor.LassoBrush;
import smalti.viewer.interactor.Toggle;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.InputSpec;
import smalti.viewer.spec.LegendSpec;

/** What a drag in a plot does. */
enum Tool {
    BRUSH("Brush", "Dragging brushes (B)"),
    LASSO("Lasso", "Dragging draws a lasso, in plots with a two-dimensional brush (L)"),
    PAN("Pan", "Dragging pans (P, or hold the space bar)");

    private final String title;
    private final String tip;

    Tool(String title, String tip) {
        this.title = title;
        this.tip = tip;
    }

    /** None where there is nothing to choose between. */
    static List<Tool> offeredBy(Dashboard dashboard) {
        boolean hasLasso = has(dashboard, LassoBrush.class);
        return hasLasso || has(dashboard, IntervalBrush.class)
                ? Stream.of(values()).filter(tool -> tool != LASSO || hasLasso).toList()
                : List.of();
    }

    /** Whether any plot has a selection to clear. */
    static boolean selectsIn(Dashboard dashboard) {
        return !offeredBy(dashboard).isEmpty()
                || has(dashboard, Toggle.class)
                || has(dashboard, ObjectPick.class)
                || dashboard.spec().layout().parts().stream()
                        .anyMatch(part -> (part instanceof LegendSpec legend
                                        && legend.target().isPresent())
                                || (part instanceof InputSpec input
                                        && input.type().isText("table")
                                        && input.target().isPresent()));
    }

    /** Puts lassos before a plot's other interactors, or leaves them in their order. */
    static Comparator<Interactor> preference(boolean isLassoTool) {
        return Comparator.comparing(interactor -> !(isLassoTool && interactor instanceof LassoBrush));
    }

    String title() {
        return title;
    }

    String tip() {
        return tip;
    }

    String key() {
        return title.substring(0, 1);
    }

    boolean isChosen(Pointer pointer) {
        return this == (pointer.isPanTool() ? PAN : pointer.isLassoTool() ? LASSO : BRUSH);
    }

    void choose(Pointer pointer) {
        pointer.setLassoTool(this == LASSO);
        pointer.setPanTool(this == PAN);
    }

    private static boolean has(Dashboard dashboard, Class<?> kind) {
        return dashboard.plots().stream()
                .flatMap(plot -> plot.interactors().stream())
                .anyMatch(kind::isInstance);
    }
}

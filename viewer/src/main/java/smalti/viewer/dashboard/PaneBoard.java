package smalti.viewer.dashboard;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import smalti.engine.error.SmaltiException;
import smalti.viewer.input.Control;
import smalti.viewer.input.TableInput;
import smalti.viewer.legend.Legend;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.pane.Pane;
import smalti.viewer.pane.PaneLayout;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Node;
import smalti.viewer.workspace.Charts;
import smalti.viewer.workspace.PaneSpecs;
import smalti.viewer.workspace.PaneState;
import smalti.viewer.workspace.Workspace;

/** The panes of a dashboard that is a workspace: where each lies, its frame, and its state. Owned by the UI thread. */
public final class PaneBoard {
    /** A workspace as it was opened, before its plots are made. */
    record Opened(Workspace workspace, Charts charts, PaneSpecs specs, Optional<Path> file) {}

    private final Opened opened;
    private final List<PaneState> parts = new ArrayList<>();
    private final List<Optional<Control>> inputs = new ArrayList<>();
    private PaneTree panes;
    private PaneLayout.Placed placed;

    PaneBoard(Opened opened, List<Plot> plots, List<Control> controls) {
        this.opened = opened;
        this.panes = opened.specs().panes();
        this.placed = Charts.layout().place(panes, new Rectangle(PaneSpecs.WIDTH, PaneSpecs.HEIGHT));
        if (plots.size() != panes.panes().size()) {
            throw new SmaltiException("each chart type must describe exactly one plot or input");
        }
        Iterator<Control> next = controls.stream()
                .filter(control -> !(control instanceof Legend))
                .iterator();
        for (Pane pane : panes.panes()) {
            Optional<Control> input = opened.specs().isInput(pane) ? Optional.of(next.next()) : Optional.empty();
            parts.add(new PaneState(
                    plots.get(inputs.size()),
                    input.filter(TableInput.class::isInstance).map(TableInput.class::cast)));
            inputs.add(input);
        }
    }

    public PaneTree panes() {
        return panes;
    }

    public PaneLayout.Placed placed() {
        return placed;
    }

    public Charts charts() {
        return opened.charts();
    }

    /** The file that it was read from. */
    public Optional<Path> file() {
        return opened.file();
    }

    /** As it is now. */
    public Workspace capture() {
        Map<String, Node> states = new LinkedHashMap<>();
        parts.forEach(part ->
                part.capture().ifPresent(state -> states.put(part.plot().spec().name(), state)));
        return new Workspace(opened.workspace().data(), opened.workspace().reading(), panes, states);
    }

    /** The same panes with other weights, which needs no other plots. */
    public void reshape(PaneTree weighted) {
        panes = weighted;
        place(placed.cell());
    }

    /** The text of a Mosaic specification. {@code losses} is told what that cannot express. */
    public String forMosaic(Consumer<String> losses) {
        return opened.specs()
                .reshaped(panes)
                .forMosaic(capture(), opened.charts().table().label(), losses);
    }

    /** Its heading's text. */
    public String title(Pane pane) {
        return String.join(", ", pane.columns());
    }

    /** Returns a word on what no longer applies. */
    List<String> restore() {
        return parts.stream()
                .flatMap(
                        part -> Optional.ofNullable(opened.workspace()
                                        .states()
                                        .get(part.plot().spec().name()))
                                .stream()
                                .flatMap(state -> part.restore(state).stream())
                                .filter(unused -> opened.file().isPresent())
                                .map(key -> "the pane " + part.plot().spec().name() + " cannot take up its stored \""
                                        + key + "\""))
                .toList();
    }

    void place(Rectangle area) {
        placed = Charts.layout().place(panes, area);
        List<PaneLayout.Placed> each = placed.panes();
        for (int index = 0; index < each.size(); index++) {
            Rectangle frame = each.get(index).frame();
            Rectangle body = new Rectangle(
                    frame.x + 1,
                    frame.y + PaneSpecs.HEADING,
                    Math.max(0, frame.width - 2),
                    Math.max(0, frame.height - PaneSpecs.HEADING - 1));
            parts.get(index).plot().setBounds(body);
            inputs.get(index).ifPresent(input -> input.setBounds(body));
        }
    }

    /** A group's frame is fainter than its panes'. */
    void paint(Pen pen) {
        Theme theme = pen.theme();
        placed.all().filter(each -> !each.frame().isEmpty()).forEach(each -> {
            Rectangle frame = each.frame();
            if (each.tree() instanceof Pane pane) {
                double middle = frame.y + PaneSpecs.HEADING / 2.0;
                double indent = 16 + Fonts.width(Fonts.NOTE, pane.type());
                pen.clipped(frame, () -> {
                    pen.fill(theme.chrome(), frame.x, frame.y, frame.getMaxX(), frame.y + PaneSpecs.HEADING);
                    pen.text(Fonts.NOTE, theme.muted(), pane.type(), frame.x + 8, middle);
                    pen.text(
                            Fonts.TITLE,
                            theme.ink(),
                            Fonts.fit(Fonts.TITLE, title(pane), frame.width - indent - 8),
                            frame.x + indent,
                            middle);
                });
                pen.outline(theme.rule(), frame);
            } else if (!each.path().isEmpty()) {
                pen.outline(Theme.faded(theme.accent(), 0.35), frame);
            }
        });
    }
}

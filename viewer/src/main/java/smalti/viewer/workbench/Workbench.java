package smalti.viewer.workbench;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComponent;
import smalti.engine.error.SmaltiException;
import smalti.viewer.chart.SkyChart;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.PaneBoard;
import smalti.viewer.geo.Projection;
import smalti.viewer.geo.SkyChoice;
import smalti.viewer.pane.Edits;
import smalti.viewer.pane.Pane;
import smalti.viewer.pane.PaneNotation;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.pane.Undo;
import smalti.viewer.workspace.Charts;
import smalti.viewer.workspace.Workspace;

/**
 * Carries out the user's edits of a table's panes, and keeps what outlives each dashboard: the history, the selected
 * panes and the face that each shows. Owned by the Swing thread.
 */
public final class Workbench {
    /** What a pane shows. */
    public enum Face {
        CHART("▥"),
        COLUMNS("☰"),
        OPTIONS("⚙");

        final String sign;

        Face(String sign) {
            this.sign = sign;
        }
    }

    private final Consumer<Workspace> opener;
    private final Consumer<String> errors;
    private final Map<String, Face> faces = new HashMap<>();
    private final Set<String> selected = new LinkedHashSet<>();
    private final Outline outline = new Outline(this);
    private Undo<Workspace> history = new Undo<>();
    private Optional<PaneOverlay> overlay = Optional.empty();
    private Optional<Dashboard> dashboard = Optional.empty();

    /** What is being opened, on which the next edit builds. */
    private Optional<Workspace> pending = Optional.empty();

    /** {@code opener} shows a workspace in place of the present one, and then calls {@link #attach} or {@link #failed}. */
    public Workbench(Consumer<Workspace> opener, Consumer<String> errors) {
        this.opener = opener;
        this.errors = errors;
    }

    /** The panel beside the panes. */
    public JComponent outline() {
        return outline;
    }

    /** Forgets the history, since another source is shown. */
    public void startAfresh() {
        history = new Undo<>();
        faces.clear();
        selected.clear();
    }

    /** Puts the panes' headings on a dashboard's canvas. {@code before} is the picture that it fades in from. */
    public void attach(Dashboard next, JComponent canvas, double zoom, Optional<BufferedImage> before) {
        detach();
        dashboard = Optional.of(next).filter(unused -> next.panes().isPresent());
        overlay = next.panes().map(board -> new PaneOverlay(this, board, canvas, zoom));
        next.panes().ifPresent(board -> {
            selected.removeIf(name -> board.panes().find(name).isEmpty());
            before.ifPresent(picture -> canvas.add(new Fade(picture, next)));
            outline.present(next);
        });
    }

    public void detach() {
        dashboard = Optional.empty();
        overlay = Optional.empty();
        pending = Optional.empty();
        outline.forget();
    }

    /** The last edit could not be shown. */
    public void failed() {
        pending = Optional.empty();
        history.forgetLast();
    }

    /** The canvas has another size. */
    public void layOut() {
        overlay.ifPresent(PaneOverlay::layOut);
    }

    /** Empty unless a table is shown in panes. */
    public Optional<Workspace> current() {
        return pending.or(() -> board().map(PaneBoard::capture).map(this::withSkyAsShown));
    }

    public boolean canUndo() {
        return dashboard.isPresent() && history.canUndo();
    }

    public boolean canRedo() {
        return dashboard.isPresent() && history.canRedo();
    }

    public boolean canMerge() {
        return dashboard.isPresent() && selected.size() > 1;
    }

    public void undo() {
        current().flatMap(history::undo).ifPresent(this::open);
    }

    public void redo() {
        current().flatMap(history::redo).ifPresent(this::open);
    }

    public void merge() {
        if (canMerge()) {
            Set<String> names = Set.copyOf(selected);
            select(List.of());
            edit(tree -> Edits.merge(tree, names));
        }
    }

    /** Starts again from one pane of all columns. */
    public void clearPanes() {
        edit(tree -> charts().blank());
    }

    void split(Pane pane, List<String> columns) {
        edit(tree -> Edits.split(tree, pane.name(), columns), pane);
    }

    void subdivide(Pane pane, List<String> columns) {
        edit(tree -> Edits.subdivide(tree, pane.name(), columns), pane);
    }

    void close(Pane pane) {
        edit(tree -> Edits.close(tree, pane.name()).orElseGet(charts()::blank));
    }

    void setType(Pane pane, String type) {
        edit(tree -> Edits.change(tree, pane.name(), own -> own.showing(type, own.columns())), pane);
    }

    /** The pane shows its chart again, so that the change is seen. */
    void setOption(Pane pane, String key, String value) {
        edit(tree -> Edits.change(tree, pane.name(), own -> own.with(key, value)), pane);
    }

    /** A blank pane has all columns to choose from, so there a column that is dropped gets a pane of its own. */
    void add(Pane pane, List<String> columns) {
        if (pane.type().equals(Pane.BLANK) && pane.columns().containsAll(columns)) {
            subdivide(pane, columns);
        } else {
            edit(
                    tree -> Edits.change(
                            tree,
                            pane.name(),
                            own -> charts().over(
                                            own,
                                            Stream.concat(own.columns().stream(), columns.stream())
                                                    .distinct()
                                                    .toList())),
                    pane);
        }
    }

    void remove(Pane pane, List<String> columns) {
        List<String> left = pane.columns().stream()
                .filter(column -> !columns.contains(column))
                .toList();
        if (left.isEmpty()) {
            close(pane);
        } else {
            edit(tree -> Edits.change(tree, pane.name(), own -> charts().over(own, left)), pane);
        }
    }

    void setLayout(String text) {
        edit(tree -> PaneNotation.print(tree).equals(text.strip()) ? tree : PaneNotation.parse(text, charts()));
    }

    /** While a border is dragged. The first step of a drag is what undo goes back before. */
    void reshape(PaneTree weighted, boolean isFirstStep) {
        if (pending.isEmpty()) {
            current().filter(unused -> isFirstStep).ifPresent(history::leave);
            board().ifPresent(board -> board.reshape(weighted));
            layOut();
        }
    }

    /** A border was let go. */
    void settle() {
        dashboard.ifPresent(Dashboard::request);
    }

    Face faceOf(Pane pane) {
        return faces.getOrDefault(pane.name(), pane.type().equals(Pane.BLANK) ? Face.COLUMNS : Face.CHART);
    }

    void turn(Pane pane, Face face) {
        faces.put(pane.name(), face);
        overlay.ifPresent(PaneOverlay::refresh);
    }

    public void turnSelected(Face face) {
        selected.forEach(name -> faces.put(name, face));
        overlay.ifPresent(PaneOverlay::refresh);
    }

    Set<String> selected() {
        return Collections.unmodifiableSet(selected);
    }

    void select(Collection<String> names) {
        Set<String> next = new LinkedHashSet<>(names);
        if (!next.equals(selected)) {
            selected.clear();
            selected.addAll(next);
            overlay.ifPresent(PaneOverlay::refresh);
            outline.showSelection();
        }
    }

    /** Marks the pane at a point on the screen as the one that a drop would reach, and gives it. */
    Optional<Pane> aimAt(Optional<Point> onScreen) {
        return overlay.flatMap(own -> own.aimAt(onScreen));
    }

    Charts charts() {
        return board().orElseThrow().charts();
    }

    private Optional<PaneBoard> board() {
        return dashboard.flatMap(Dashboard::panes);
    }

    private void edit(UnaryOperator<PaneTree> change, Pane... turnedBack) {
        current().ifPresent(now -> {
            try {
                PaneTree next = change.apply(now.panes());
                if (!next.equals(now.panes())) {
                    Stream.of(turnedBack).map(Pane::name).forEach(faces::remove);
                    history.leave(now);
                    open(now.with(next));
                }
            } catch (SmaltiException refused) {
                errors.accept(SmaltiException.describe(refused));
            }
        });
    }

    private void open(Workspace next) {
        pending = Optional.of(next);
        opener.accept(next);
    }

    /** A projection or frame from the View menu or the command line becomes an option of its pane. */
    private Workspace withSkyAsShown(Workspace workspace) {
        SkyChoice choice = dashboard.orElseThrow().skyChoice();
        return new Workspace(
                workspace.data(),
                workspace.reading(),
                workspace.panes().map(pane -> {
                    if (!pane.type().equals("sky")) {
                        return pane;
                    }
                    Pane framed = choice.frame()
                            .map(frame -> pane.with(SkyChart.FRAME.key(), frame.id()))
                            .orElse(pane);
                    return choice.projection()
                            .flatMap(projection -> SkyChart.PROJECTION.choices().stream()
                                    .filter(name -> Projection.byName().get(name) == projection)
                                    .findFirst())
                            .map(name -> framed.with(SkyChart.PROJECTION.key(), name))
                            .orElse(framed);
                }),
                workspace.states());
    }
}

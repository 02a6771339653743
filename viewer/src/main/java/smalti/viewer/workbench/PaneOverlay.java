package smalti.viewer.workbench;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import smalti.viewer.dashboard.PaneBoard;
import smalti.viewer.pane.Pane;
import smalti.viewer.pane.PaneLayout;
import smalti.viewer.workspace.PaneSpecs;

/** The components that lie on a canvas of panes: each pane's heading and its other faces, and the borders between panes. */
final class PaneOverlay {
    private final Workbench workbench;
    private final PaneBoard board;
    private final JComponent canvas;
    private final double zoom;
    private final List<PaneHeading> headings = new ArrayList<>();
    private final Map<String, JComponent> faces = new HashMap<>();
    private final List<BorderHandle> borders = new ArrayList<>();
    private Optional<Pane> aimed = Optional.empty();

    PaneOverlay(Workbench workbench, PaneBoard board, JComponent canvas, double zoom) {
        this.workbench = workbench;
        this.board = board;
        this.canvas = canvas;
        this.zoom = zoom;
        canvas.setLayout(null);
        board.placed()
                .all()
                .forEach(group -> IntStream.range(1, group.children().size())
                        .forEach(child -> borders.add(new BorderHandle(workbench, board, group.path(), child, zoom))));
        board.panes().panes().forEach(pane -> headings.add(new PaneHeading(workbench, pane, board.title(pane))));
        Stream.concat(borders.stream(), headings.stream()).forEach(canvas::add);
        refresh();
    }

    /** Follows the selected panes and their faces. */
    void refresh() {
        faces.values().forEach(canvas::remove);
        faces.clear();
        for (Pane pane : board.panes().panes()) {
            Workbench.Face face = workbench.faceOf(pane);
            if (face != Workbench.Face.CHART) {
                JComponent component = face == Workbench.Face.COLUMNS
                        ? new ColumnsFace(workbench, pane)
                        : new OptionsFace(workbench, pane);
                // A press on its background must not reach the chart beneath.
                component.addMouseListener(new MouseAdapter() {});
                faces.put(pane.name(), component);
                canvas.add(component, borders.size());
            }
        }
        layOut();
    }

    void layOut() {
        List<PaneLayout.Placed> panes = board.placed().panes();
        for (int index = 0; index < panes.size(); index++) {
            Rectangle frame = panes.get(index).frame();
            Pane pane = (Pane) panes.get(index).tree();
            headings.get(index)
                    .setBounds(scaled(new Rectangle(frame.x + 1, frame.y + 1, frame.width - 2, PaneSpecs.HEADING - 1)));
            headings.get(index)
                    .mark(workbench.selected().contains(pane.name())
                            || aimed.filter(own -> own.name().equals(pane.name()))
                                    .isPresent());
            Optional.ofNullable(faces.get(pane.name()))
                    .ifPresent(face -> face.setBounds(scaled(new Rectangle(
                            frame.x + 1,
                            frame.y + PaneSpecs.HEADING,
                            frame.width - 2,
                            frame.height - PaneSpecs.HEADING - 1))));
        }
        borders.forEach(border -> border.setBounds(scaled(border.place())));
        canvas.validate();
        canvas.repaint();
    }

    Optional<Pane> aimAt(Optional<Point> onScreen) {
        Optional<Pane> under = onScreen.filter(unused -> canvas.isShowing()).flatMap(point -> {
            Point own = new Point(point);
            SwingUtilities.convertPointFromScreen(own, canvas);
            return board.placed().panes().stream()
                    .filter(placed -> scaled(placed.frame()).contains(own))
                    .map(placed -> (Pane) placed.tree())
                    .findFirst();
        });
        if (!under.equals(aimed)) {
            aimed = under;
            layOut();
        }
        return under;
    }

    private Rectangle scaled(Rectangle box) {
        return AffineTransform.getScaleInstance(zoom, zoom)
                .createTransformedShape(box)
                .getBounds();
    }
}

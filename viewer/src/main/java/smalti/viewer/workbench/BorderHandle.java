package smalti.viewer.workbench;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import smalti.viewer.dashboard.PaneBoard;
import smalti.viewer.pane.Edits;
import smalti.viewer.pane.PaneLayout;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.spec.Direction;

/** The border before one child of a group, which a drag moves. It draws nothing. */
final class BorderHandle extends JComponent {
    private static final int REACH = 3;

    /** A drag leaves each side at least so many pixels, if it has them. */
    private static final int LEAST = 60;

    private final PaneBoard board;
    private final List<Integer> path;
    private final int child;

    BorderHandle(Workbench workbench, PaneBoard board, List<Integer> path, int child, double zoom) {
        this.board = board;
        this.path = path;
        this.child = child;
        setName("border " + path + " " + child);
        MouseAdapter drag = new MouseAdapter() {
            private boolean hasMoved;

            @Override
            public void mouseDragged(MouseEvent event) {
                Point point = SwingUtilities.convertPoint(BorderHandle.this, event.getPoint(), getParent());
                workbench.reshape(movedTo(group().direction().pick(point.x, point.y) / zoom), !hasMoved);
                hasMoved = true;
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                hasMoved = false;
                workbench.settle();
            }
        };
        addMouseListener(drag);
        addMouseMotionListener(drag);
    }

    /** Where it lies just now, in layout pixels. */
    Rectangle place() {
        Rectangle cell = group().children().get(child).cell();
        Direction direction = group().direction();
        setCursor(Cursor.getPredefinedCursor(direction.pick(Cursor.W_RESIZE_CURSOR, Cursor.N_RESIZE_CURSOR)));
        return direction.pick(
                new Rectangle(cell.x - REACH, cell.y, 2 * REACH, cell.height),
                new Rectangle(cell.x, cell.y - REACH, cell.width, 2 * REACH));
    }

    private PaneTree movedTo(double position) {
        PaneLayout.Placed group = group();
        Direction direction = group.direction();
        List<Double> sizes = group.children().stream()
                .map(each -> Math.max(1.0, direction.pick(each.cell().width, each.cell().height)))
                .collect(Collectors.toCollection(ArrayList::new));
        Rectangle before = group.children().get(child - 1).cell();
        double both = sizes.get(child - 1) + sizes.get(child);
        double least = Math.min(LEAST, both / 2);
        sizes.set(child - 1, Math.max(least, Math.min(both - least, position - direction.pick(before.x, before.y))));
        sizes.set(child, both - sizes.get(child - 1));
        return Edits.changeAt(board.panes(), path, own -> own.sized(direction, sizes));
    }

    private PaneLayout.Placed group() {
        return board.placed()
                .all()
                .filter(placed -> placed.path().equals(path))
                .findFirst()
                .orElseThrow();
    }
}

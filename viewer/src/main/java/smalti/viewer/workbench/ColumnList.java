package smalti.viewer.workbench;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.dnd.DragSource;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import smalti.engine.db.ColumnInfo;
import smalti.engine.selection.TimeField;
import smalti.viewer.pane.Pane;
import smalti.viewer.widget.Widgets;

/**
 * A list of columns with their types, from which the selected ones can be dragged onto a pane.
 * Owned by the UI thread.
 */
final class ColumnList extends JList<ColumnInfo> {
    private static final int DRAG_TOLERANCE = 6;

    private final MouseAdapter drag;
    private Optional<Point> pressed = Optional.empty();
    private boolean isDragging;

    /** A drop on the pane {@code own} does nothing. */
    ColumnList(Workbench workbench, Optional<Pane> own) {
        Widgets.styled(this, Widgets.PAPER + "; font: -2");
        DefaultListCellRenderer cells = new DefaultListCellRenderer();
        cells.putClientProperty("html.disable", true);
        setCellRenderer((list, column, index, isSelected, hasFocus) -> cells.getListCellRendererComponent(
                list,
                (column.isNumeric() ? "#" : TimeField.isTime(column) ? "◷" : "a") + "   " + column.name(),
                index,
                isSelected,
                false));
        MouseAdapter drag = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                pressed = Optional.of(event.getPoint());
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                isDragging |= pressed.filter(start -> start.distance(event.getPoint()) >= DRAG_TOLERANCE)
                        .isPresent();
                setCursor(target(event).isPresent() ? DragSource.DefaultCopyDrop : Cursor.getDefaultCursor());
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                Optional<Pane> target = target(event);
                isDragging = false;
                setCursor(Cursor.getDefaultCursor());
                workbench.aimAt(Optional.empty());
                target.filter(unused -> !chosen().isEmpty()).ifPresent(pane -> workbench.add(pane, chosen()));
            }

            private Optional<Pane> target(MouseEvent event) {
                return workbench
                        .aimAt(Optional.of(event.getLocationOnScreen()).filter(unused -> isDragging))
                        .filter(pane -> own.filter(self -> self.name().equals(pane.name()))
                                .isEmpty());
            }
        };

        addMouseListener(drag);
        this.drag = drag;
    }

    /** The list's own drag would move its selection away from what is being dragged. */
    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        if (event.getID() == MouseEvent.MOUSE_DRAGGED) {
            drag.mouseDragged(event);
        }
    }

    void list(List<ColumnInfo> columns) {
        setListData(columns.toArray(ColumnInfo[]::new));
    }

    List<String> chosen() {
        return getSelectedValuesList().stream().map(ColumnInfo::name).toList();
    }

    JScrollPane scrolling() {
        JScrollPane scrolling = new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        return scrolling;
    }
}

package smalti.viewer.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import smalti.viewer.widget.Widgets;

/** A read-only table of values, which words only the rows in view. Owned by the Swing thread. */
final class Listing<T> extends AbstractTableModel {
    /** {@code width} is the column's share of the table's. */
    record Column<T>(
            String title, int width, int alignment, Function<T, String> text, Function<T, Optional<Color>> color) {
        static <T> Column<T> words(String title, int width, Function<T, String> text) {
            return new Column<>(title, width, SwingConstants.LEFT, text, row -> Optional.empty());
        }

        static <T> Column<T> figures(String title, int width, Function<T, String> text) {
            return new Column<>(title, width, SwingConstants.RIGHT, text, row -> Optional.empty());
        }

        static <T> Column<T> colored(String title, int width, Function<T, String> text, Function<T, Color> color) {
            return new Column<>(title, width, SwingConstants.LEFT, text, color.andThen(Optional::of));
        }
    }

    private final List<Column<T>> columns;
    private final JTable table = new JTable();
    private List<T> rows = List.of();

    Listing(String name, List<Column<T>> columns) {
        this.columns = columns;
        table.setName(name);
        table.setModel(this);
        table.setFillsViewportHeight(true);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getTableHeader().setReorderingAllowed(false);
        Widgets.styled(table, Widgets.PAPER + "; font: -1; cellMargins: 2,5,2,5");
        Widgets.styled(
                table.getTableHeader(),
                Widgets.PAPER + "; " + Widgets.MUTED + "; font: -1; height: 22; cellMargins: 2,5,2,5;"
                        + " separatorColor: $Smalti.paper; bottomSeparatorColor: $Smalti.rule");
        for (int index = 0; index < columns.size(); index++) {
            Column<T> column = columns.get(index);
            TableColumn shown = table.getColumnModel().getColumn(index);
            shown.setPreferredWidth(UIScale.scale(column.width()));
            shown.setCellRenderer(new Cell(column));
            shown.setHeaderRenderer((owner, title, isSelected, hasFocus, row, place) -> {
                Component usual = owner.getTableHeader()
                        .getDefaultRenderer()
                        .getTableCellRendererComponent(owner, title, false, false, row, place);
                ((DefaultTableCellRenderer) usual).setHorizontalAlignment(column.alignment());
                return usual;
            });
        }
    }

    static JScrollPane framed(JComponent content) {
        JScrollPane scrolling =
                Widgets.styled(new JScrollPane(content), Widgets.PAPER + "; border: 1,1,1,1,$Smalti.rule");
        Widgets.styled(scrolling.getVerticalScrollBar(), "track: $Smalti.paper");
        return scrolling;
    }

    JTable table() {
        return table;
    }

    void setRows(List<T> next) {
        if (!next.equals(rows)) {
            rows = next;
            fireTableDataChanged();
        }
    }

    Optional<T> selected() {
        int row = table.getSelectedRow();
        return row < 0 ? Optional.empty() : Optional.of(rows.get(row));
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return columns.size();
    }

    @Override
    public String getColumnName(int column) {
        return columns.get(column).title();
    }

    @Override
    public String getValueAt(int row, int column) {
        return columns.get(column).text().apply(rows.get(row));
    }

    private final class Cell extends DefaultTableCellRenderer {
        private final Column<T> column;

        Cell(Column<T> column) {
            this.column = column;
            putClientProperty("html.disable", true);
            setHorizontalAlignment(column.alignment());
        }

        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object text, boolean isSelected, boolean hasFocus, int row, int place) {
            setForeground(column.color().apply(rows.get(row)).orElse(UIManager.getColor("Label.foreground")));
            return super.getTableCellRendererComponent(owner, text, isSelected, false, row, place);
        }
    }
}

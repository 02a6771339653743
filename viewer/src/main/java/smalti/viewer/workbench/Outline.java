package smalti.viewer.workbench;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.PaneBoard;
import smalti.viewer.pane.Group;
import smalti.viewer.pane.Pane;
import smalti.viewer.pane.PaneNotation;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.widget.Widgets;

/**
 * The panel beside the panes: their tree and its notation, the table's columns, and the filters that are set.
 * Owned by the UI thread.
 */
final class Outline extends JPanel {
    private static final int WIDTH_IN_PIXELS = 220;

    /** A node of the tree. A leading space keeps a name that starts with {@code <html>} from being taken for markup. */
    private record Entry(PaneTree tree) {
        @Override
        public String toString() {
            return tree instanceof Pane pane ? " " + pane.type() + ": " + String.join(", ", pane.columns()) : "group";
        }
    }

    private final Workbench workbench;
    private final JTree tree =
            Widgets.styled(new JTree(new DefaultMutableTreeNode()), Widgets.PAPER + "; font: -2;  rowHeight: 19");
    private final JTextField notation = Widgets.styled(new JTextField(), "font: -2");
    private final ColumnList columns;
    private final JPanel filters = Widgets.clear(new GridLayout(0, 1));
    private Optional<Dashboard> dashboard = Optional.empty();
    private List<String> listed = List.of("");
    private boolean isFollowing;

    Outline(Workbench workbench) {
        super(new BorderLayout());
        this.workbench = workbench;
        this.columns = new ColumnList(workbench, Optional.empty());
        Widgets.styled(this, Widgets.PAPER + "; border: 0,0,0,1,$Smalti.rule");
        setPreferredSize(UIScale.scale(new Dimension(WIDTH_IN_PIXELS, 1)));
        tree.setName("outline");
        columns.setName("all columns");
        notation.setName("notation");
        notation.setToolTipText("The panes in their notation. Enter applies an edit");
        notation.addActionListener(event -> workbench.setLayout(notation.getText()));
        tree.addTreeSelectionListener(event -> {
            if (!isFollowing) {
                workbench.select(nodes().filter(node -> tree.isPathSelected(new TreePath(node.getPath())))
                        .flatMap(node -> treeOf(node).panes().stream())
                        .map(Pane::name)
                        .toList());
            }
        });
        JButton merge = Widgets.smallButton("Merge", workbench::merge);
        merge.setName("merge");
        merge.setToolTipText("Make one pane of the lowest group that holds the selected ones");
        JScrollPane scrolling = new JScrollPane(tree);
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        JPanel panes = section("Panes", scrolling, merge);
        panes.add(notation, BorderLayout.SOUTH);
        JPanel lists = Widgets.clear(new GridLayout(2, 1));
        lists.add(panes);
        lists.add(section(
                "Columns", columns.scrolling(), Widgets.label("Drag onto a pane", Widgets.MUTED + "; font: -3")));
        add(lists, BorderLayout.CENTER);
        add(section("Filters", filters, new JLabel()), BorderLayout.SOUTH);
        Widgets.whileShowing(this, 60, () -> {
            merge.setEnabled(workbench.canMerge());
            dashboard.ifPresent(this::showFilters);
        });
    }

    void present(Dashboard next) {
        PaneBoard board = next.panes().orElseThrow();
        dashboard = Optional.of(next);
        listed = List.of("");
        isFollowing = true;
        tree.setModel(new DefaultTreeModel(nodeOf(board.panes())));
        for (int row = 0; row < tree.getRowCount(); row++) {
            tree.expandRow(row);
        }
        showSelection();
        notation.setText(PaneNotation.print(board.panes()));
        notation.setCaretPosition(0);
        columns.list(board.charts().table().columns());
    }

    void forget() {
        dashboard = Optional.empty();
        filters.removeAll();
    }

    void showSelection() {
        isFollowing = true;
        tree.setSelectionPaths(nodes().filter(node -> treeOf(node) instanceof Pane pane
                        && workbench.selected().contains(pane.name()))
                .map(node -> new TreePath(node.getPath()))
                .toArray(TreePath[]::new));
        isFollowing = false;
    }

    private void showFilters(Dashboard shown) {
        List<Dashboard.Filter> now = shown.filters();
        List<String> texts = now.stream().map(Dashboard.Filter::description).toList();
        if (texts.equals(listed)) {
            return;
        }
        listed = texts;
        filters.removeAll();
        for (Dashboard.Filter filter : now) {
            JTextArea text = Widgets.paragraph(filter.description(), "font: -2");
            text.setPreferredSize(
                    UIScale.scale(new Dimension(1, filter.description().length() > 56 ? 48 : 33)));
            text.setToolTipText(" " + filter.description());
            JButton clear = Widgets.styled(
                    Widgets.smallButton("×", filter.clear()), "buttonType: toolBarButton; font: -1; margin: 0,5,0,5");
            clear.setName("clear filter");
            JPanel line = Widgets.clear(new BorderLayout());
            line.add(text, BorderLayout.CENTER);
            line.add(clear, BorderLayout.EAST);
            filters.add(line);
        }
        if (now.isEmpty()) {
            filters.add(Widgets.label("None", Widgets.MUTED + "; font: -2"));
        }
        revalidate();
        repaint();
    }

    private Stream<DefaultMutableTreeNode> nodes() {
        return Collections.list(((DefaultMutableTreeNode) tree.getModel().getRoot()).preorderEnumeration()).stream()
                .map(DefaultMutableTreeNode.class::cast)
                .filter(node -> node.getUserObject() instanceof Entry);
    }

    private static PaneTree treeOf(DefaultMutableTreeNode node) {
        return ((Entry) node.getUserObject()).tree();
    }

    private static DefaultMutableTreeNode nodeOf(PaneTree panes) {
        DefaultMutableTreeNode node = new DefaultMutableTreeNode(new Entry(panes));
        if (panes instanceof Group group) {
            group.children().forEach(child -> node.add(nodeOf(child)));
        }
        return node;
    }

    private static JPanel section(String title, JComponent content, JComponent aside) {
        JPanel heading = Widgets.clear(new BorderLayout());
        heading.add(Widgets.label(title, "font: -1 $semibold.font"), BorderLayout.CENTER);
        heading.add(aside, BorderLayout.EAST);
        JPanel section = Widgets.styled(Widgets.clear(new BorderLayout(0, UIScale.scale(4))), "border: 8,10,6,8");
        section.add(heading, BorderLayout.NORTH);
        section.add(content, BorderLayout.CENTER);
        return section;
    }
}

package smalti.viewer.shell;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import smalti.engine.error.SmaltiException;
import smalti.viewer.input.Prompts;
import smalti.viewer.input.Search;
import smalti.viewer.widget.Widgets;

/** The list that a menu opens, and the field that a search is typed into. Owned by the Swing thread. */
final class Popups implements Prompts {
    private static final int MOST_ROWS = 16;

    private final JComponent canvas;
    private final double zoom;

    Popups(JComponent canvas, double zoom) {
        this.canvas = canvas;
        this.zoom = zoom;
    }

    @Override
    public void choose(Rectangle box, List<String> labels, int chosen, IntConsumer onPick) {
        JPopupMenu popup = new JPopupMenu();
        IntConsumer pick = index -> {
            popup.setVisible(false);
            onPick.accept(index);
        };
        JList<String> list = list(pick);
        list.setListData(labels.toArray(String[]::new));
        list.setVisibleRowCount(Math.min(MOST_ROWS, labels.size()));
        list.setSelectedIndex(chosen);
        Widgets.bind(
                list, "ENTER", () -> IntStream.of(list.getSelectedIndices()).forEach(pick));
        JScrollPane scrolling = new JScrollPane(list);
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        popup.add(scrolling);
        Dimension size = popup.getPreferredSize();
        popup.setPopupSize(Math.max(size.width, scaled(box.width)), size.height);
        popup.show(canvas, scaled(box.x), scaled(box.y + box.height));
        list.requestFocus();
        list.ensureIndexIsVisible(chosen);
    }

    /** Laid over the canvas, since a popup would lose the keys that are typed while its list changes size. */
    @Override
    public void type(Rectangle box, Search search) {
        JLayeredPane over = canvas.getRootPane().getLayeredPane();
        JPanel both = new JPanel(new BorderLayout());
        Runnable close = () -> {
            over.remove(both);
            over.repaint();
            canvas.requestFocusInWindow();
        };
        JTextField field = Widgets.styled(new JTextField(search.text()), "font: -2; margin: 0,6,0,6");
        field.setName("search");
        field.setPreferredSize(new Dimension(scaled(box.width), scaled(box.height)));
        DefaultListModel<String> completions = new DefaultListModel<>();
        IntConsumer pick = index -> {
            field.setText(completions.get(index));
            close.run();
        };
        JList<String> list = list(pick);
        list.setModel(completions);
        list.setFocusable(false);
        Widgets.onEdit(
                field,
                () -> field.putClientProperty(
                        FlatClientProperties.OUTLINE,
                        takes(search, field.getText()) ? null : FlatClientProperties.OUTLINE_ERROR));
        Widgets.bind(field, "DOWN", () -> list.setSelectedIndex(list.getSelectedIndex() + 1));
        Widgets.bind(field, "UP", () -> list.setSelectedIndex(list.getSelectedIndex() - 1));
        Widgets.bind(field, "ENTER", () -> {
            IntStream.of(list.getSelectedIndices()).forEach(pick);
            close.run();
        });
        Widgets.bind(field, "ESCAPE", close);
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                    over.remove(both);
                    over.repaint();
                }
            }
        });
        Widgets.whileShowing(field, 40, () -> {
            List<String> found = search.completions();
            if (!canvas.isShowing()) {
                close.run();
            } else if (!found.equals(Collections.list(completions.elements()))) {
                completions.clear();
                completions.addAll(found);
                both.setSize(both.getPreferredSize());
                both.revalidate();
            }
        });
        both.add(field, BorderLayout.NORTH);
        both.add(list, BorderLayout.CENTER);
        both.setBounds(new Rectangle(
                SwingUtilities.convertPoint(canvas, scaled(box.x), scaled(box.y), over), field.getPreferredSize()));
        over.add(both, JLayeredPane.POPUP_LAYER);
        both.validate();
        field.selectAll();
        // After the press that opened it has given the canvas the focus.
        SwingUtilities.invokeLater(field::requestFocusInWindow);
    }

    /** A pattern that is being typed may be no pattern yet. */
    private static boolean takes(Search search, String text) {
        try {
            search.set(text);
            return true;
        } catch (SmaltiException unfinished) {
            return false;
        }
    }

    private int scaled(int pixels) {
        return (int) Math.round(pixels * zoom);
    }

    /** Its texts stay texts, even if they look like HTML. */
    private static JList<String> list(IntConsumer pick) {
        JList<String> list = Widgets.styled(new JList<>(), "font: -2");
        DefaultListCellRenderer cells = new DefaultListCellRenderer();
        cells.putClientProperty("html.disable", true);
        list.setCellRenderer(cells);
        list.setName("choices");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                list.setSelectedIndex(list.locationToIndex(event.getPoint()));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                if (list.contains(event.getPoint())) {
                    IntStream.of(list.getSelectedIndices()).forEach(pick);
                }
            }
        };
        list.addMouseListener(mouse);
        list.addMouseMotionListener(mouse);
        return list;
    }
}

package smalti.demos.launcher;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import smalti.viewer.shell.Logo;
import smalti.viewer.shell.Shell;
import smalti.viewer.widget.Widgets;

/** The window's home page: a card for each demo, and a way to open files. Owned by the Swing thread. */
public final class Launcher extends JPanel {
    private static final int GAP = 16;
    private static final int WIDEST = 1300;

    public Launcher(Shell shell) {
        super(new BorderLayout());
        JPanel cards = Widgets.clear(new GridLayout(0, 1, UIScale.scale(GAP), UIScale.scale(GAP)));
        Stream.of(Demo.values()).forEach(demo -> cards.add(new DemoCard(demo, shell)));

        JPanel column = Widgets.clear(new BorderLayout(0, UIScale.scale(GAP)));
        column.add(heading(shell), BorderLayout.NORTH);
        column.add(cards, BorderLayout.CENTER);
        column.add(
                Widgets.label(
                        "The demos run on synthetic data, generated once and then cached. Each also opens real data.",
                        Widgets.MUTED),
                BorderLayout.SOUTH);

        JScrollPane scrolling = new JScrollPane(new Centred(column, cards));
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        add(scrolling);
    }

    private static JComponent heading(Shell shell) {
        JPanel words = Widgets.clear(new BorderLayout());
        words.add(Widgets.label("Smalti", "font: +15 $semibold.font"), BorderLayout.NORTH);
        words.add(
                Widgets.label("Pan and cross-filter huge rasters on your own machine", Widgets.MUTED + "; font: +1"),
                BorderLayout.CENTER);
        JPanel action = Widgets.clear(new GridBagLayout());
        action.add(Widgets.styled(Widgets.button("Open a file…", shell::openFile), "margin: 6,16,6,16"));

        JPanel heading = Widgets.clear(new BorderLayout(UIScale.scale(16), 0));
        heading.add(new JLabel(new Logo(UIScale.scale(50))), BorderLayout.WEST);
        heading.add(words, BorderLayout.CENTER);
        heading.add(action, BorderLayout.EAST);
        return heading;
    }

    /** Keeps one column in the middle of the page, and scrolls only when the window is too small for it. */
    private static final class Centred extends JPanel implements Scrollable {
        private static final int MARGIN = 24;
        private static final int NARROWEST_CARD = 340;

        private final JComponent column;
        private final JPanel cards;

        Centred(JComponent column, JPanel cards) {
            super(null);
            this.cards = cards;
            this.column = column;
            Widgets.styled(this, Widgets.PAPER);
            add(column);
        }

        @Override
        public void doLayout() {
            int width = Math.min(UIScale.scale(WIDEST), getWidth() - 2 * UIScale.scale(MARGIN));
            int fitting = Math.max(1, (width + UIScale.scale(GAP)) / UIScale.scale(NARROWEST_CARD + GAP));
            int rows = (cards.getComponentCount() + fitting - 1) / fitting;
            GridLayout grid = (GridLayout) cards.getLayout();
            if (grid.getRows() != rows) {
                grid.setRows(rows);
                grid.setColumns(0);
                cards.revalidate();
            }
            int height = column.getPreferredSize().height;
            column.setBounds((getWidth() - width) / 2, (getHeight() - height) * 9 / 20, width, height);
        }

        @Override
        public Dimension getPreferredSize() {
            return new Dimension(
                    UIScale.scale(NARROWEST_CARD), column.getPreferredSize().height + 2 * UIScale.scale(MARGIN));
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
            return UIScale.scale(GAP);
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return getParent().getHeight() >= getPreferredSize().height;
        }
    }
}

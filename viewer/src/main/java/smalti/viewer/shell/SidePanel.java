package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JPanel;
import smalti.viewer.widget.Widgets;

/**
 * A panel at the right of a page, resized by its left edge. A split pane would take the arrow keys from the plots.
 * Owned by the Swing thread.
 */
final class SidePanel extends JPanel {
    private static final int NARROWEST = 330;
    private static final int LEFT_FOR_PLOTS = 200;

    private int wanted = UIScale.scale(450);

    SidePanel(JComponent content) {
        super(new BorderLayout());
        JPanel edge = Widgets.styled(new JPanel(null), Widgets.PAPER);
        // This panel shows only through its border, as the line that divides it from the plots.
        Widgets.styled(this, "background: $Smalti.rule; border: 0,1,0,0");
        edge.setName("edge");
        edge.setPreferredSize(UIScale.scale(new Dimension(6, 1)));
        edge.setCursor(Cursor.getPredefinedCursor(Cursor.W_RESIZE_CURSOR));
        edge.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseDragged(MouseEvent event) {
                int right = getLocationOnScreen().x + getWidth();
                wanted = Math.max(UIScale.scale(NARROWEST), right - event.getXOnScreen());
                revalidate();
            }
        });
        add(edge, BorderLayout.WEST);
        add(content, BorderLayout.CENTER);
    }

    int wantedWidth() {
        return wanted;
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(Math.min(wanted, getParent().getWidth() - UIScale.scale(LEFT_FOR_PLOTS)), 1);
    }
}

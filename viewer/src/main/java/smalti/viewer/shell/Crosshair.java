package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Point;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;

/** Marks a point of a canvas from above it, so that it is in no saved picture. */
final class Crosshair extends JComponent {
    private static final int ARM = 12;

    void showAt(JComponent canvas, Point point) {
        JLayeredPane over = canvas.getRootPane().getLayeredPane();
        if (!over.equals(getParent())) {
            over.add(this, JLayeredPane.PALETTE_LAYER);
        }
        Point centre = SwingUtilities.convertPoint(canvas, point, over);
        int arm = UIScale.scale(ARM);
        setBounds(centre.x - arm, centre.y - arm, 2 * arm + 1, 2 * arm + 1);
        repaint();
    }

    void takeAway() {
        Optional.ofNullable(getParent()).ifPresent(over -> {
            over.remove(this);
            over.repaint();
        });
    }

    /** The mouse goes through it. */
    @Override
    public boolean contains(int x, int y) {
        return false;
    }

    /** Black within white shows on any colour. */
    @Override
    protected void paintComponent(Graphics graphics) {
        paintCross(graphics, Color.WHITE, UIScale.scale(2));
        paintCross(graphics, Color.BLACK, UIScale.scale(1) / 2);
    }

    private void paintCross(Graphics graphics, Color color, int halfWidth) {
        int edge = getWidth() / 2 - halfWidth;
        graphics.setColor(color);
        graphics.fillRect(0, edge, getWidth(), 2 * halfWidth + 1);
        graphics.fillRect(edge, 0, 2 * halfWidth + 1, getHeight());
    }
}

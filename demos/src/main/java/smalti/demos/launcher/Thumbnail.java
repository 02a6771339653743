package smalti.demos.launcher;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;

/** A picture that covers the top of a card, and opens the demo when clicked. Owned by the Swing thread. */
final class Thumbnail extends JComponent {
    private final BufferedImage picture;
    private final int arc;

    Thumbnail(BufferedImage picture, int arc, Runnable onClick) {
        this.picture = picture;
        this.arc = UIScale.scale(arc - 2);
        setPreferredSize(UIScale.scale(new Dimension(1, 136)));
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                onClick.run();
            }
        });
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        double cover = Math.max((double) getWidth() / picture.getWidth(), (double) getHeight() / picture.getHeight());
        double width = picture.getWidth() * cover;
        double height = picture.getHeight() * cover;
        Graphics2D smooth = (Graphics2D) graphics.create();
        smooth.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        smooth.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        smooth.setPaint(new TexturePaint(
                picture, new Rectangle2D.Double((getWidth() - width) / 2, (getHeight() - height) / 2, width, height)));
        // The lower corners fall outside the component, so only the upper two are round.
        smooth.fill(new RoundRectangle2D.Double(0, 0, getWidth(), getHeight() + arc, arc, arc));
        smooth.dispose();
    }
}

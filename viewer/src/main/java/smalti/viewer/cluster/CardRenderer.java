package smalti.viewer.cluster;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;

/** The lines of its text on a card, the first in bold, with the count in a corner. */
public final class CardRenderer implements ClusterRenderer {
    private static final double LINE = 13;

    @Override
    public String name() {
        return "card";
    }

    @Override
    public Dimension size() {
        return new Dimension(96, 46);
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        for (Item item : scene.inView()) {
            Rectangle2D box = item.box();
            Shape card = new RoundRectangle2D.Double(
                    box.getX() + 1, box.getY() + 5, box.getWidth() - 5, box.getHeight() - 6, 7, 7);
            pen.fill(Theme.faded(pen.theme().chrome(), 0.94), card);
            pen.stroke(scene.color(), card, new BasicStroke(1));
            List<String> lines = item.text()
                    .lines()
                    .limit((long) Math.max(0, (box.getHeight() - 10) / LINE))
                    .toList();
            for (int line = 0; line < lines.size(); line++) {
                Font font = line == 0 ? Fonts.TITLE : Fonts.TICK;
                String text = Fonts.fit(font, lines.get(line), box.getWidth() - 10);
                pen.text(
                        font,
                        pen.theme().ink(),
                        text,
                        box.getCenterX() - 1.5 - Fonts.width(font, text) / 2,
                        box.getCenterY() + 3.5 + LINE * (line - (lines.size() - 1) / 2.0));
            }
            Counts.paintBadge(pen, item, scene.color());
        }
    }
}

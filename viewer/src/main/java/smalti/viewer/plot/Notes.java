package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import smalti.viewer.axis.Figures;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;

/** Paints the words that a plot says about its data. */
public final class Notes {
    private static final double PADDING = 6;
    private static final double TAG_HEIGHT = 17;
    private static final double LINE_HEIGHT = 15;

    private Notes() {}

    /** Marks a picture as showing generated data: above the plot if that is free, where it hides nothing. */
    public static void paintSynthetic(Pen pen, Plot plot) {
        String text = "Synthetic data";
        PlotFrame frame = plot.frame();
        Rectangle inner = plot.whole();
        boolean isFreeAbove =
                plot.colors().isEmpty() && plot.scales().color().isEmpty() && inner.y - frame.bounds().y > TAG_HEIGHT;
        double top = isFreeAbove ? inner.y - TAG_HEIGHT - 1 : inner.y + PADDING + 1;
        tag(pen, pen.theme().warning(), text, inner.getMaxX() - tagWidth(text) - (isFreeAbove ? 0 : PADDING), top);
    }

    static void paintStatus(Pen pen, Rectangle inner, Rectangle2D margin, List<MarkStatus> marks) {
        long leftOut = 0;
        for (MarkStatus status : marks) {
            if (status instanceof MarkStatus.Ready ready) {
                leftOut = Math.max(leftOut, ready.leftOut());
            } else if (status instanceof MarkStatus.Preview preview) {
                paintFootnote(pen, inner, margin, preview.note());
                return;
            } else if (status instanceof MarkStatus.Partial partial) {
                tagInCorner(pen, pen.theme().warning(), describe(partial), inner);
                return;
            } else if (status instanceof MarkStatus.Failed failed) {
                paragraph(pen, pen.theme().warning(), failed.message(), inner);
                return;
            } else {
                paragraph(pen, pen.theme().muted(), "Loading…", inner);
                return;
            }
        }
        if (leftOut > 0) {
            paintFootnote(pen, inner, margin, Figures.rows(leftOut) + " outside or missing");
        }
    }

    static double middleOfFirstLine(Rectangle2D margin) {
        return margin.getY() + Math.min(9, margin.getHeight() / 2 - 0.5);
    }

    private static String describe(MarkStatus.Partial partial) {
        if (Double.isNaN(partial.share())) {
            return "Partial: still reading";
        }
        int percent = (int) (100 * partial.share());
        return "Partial: " + (percent == 0 ? "under 1" : percent) + "% of the rows";
    }

    private static void paintFootnote(Pen pen, Rectangle inner, Rectangle2D margin, String text) {
        if (margin.getHeight() >= 11 && margin.getWidth() >= Fonts.width(Fonts.NOTE, text)) {
            pen.text(Fonts.NOTE, pen.theme().muted(), text, margin.getX(), middleOfFirstLine(margin));
        } else if (tagWidth(text) + 2 * PADDING <= inner.width) {
            tagInCorner(pen, pen.theme().muted(), text, inner);
        }
    }

    private static void tagInCorner(Pen pen, Color color, String text, Rectangle inner) {
        tag(pen, color, text, inner.getMaxX() - tagWidth(text) - PADDING, inner.getMaxY() - TAG_HEIGHT - PADDING);
    }

    private static void paragraph(Pen pen, Color color, String text, Rectangle box) {
        double most = box.width - 4 * PADDING;
        List<String> lines = Fonts.wrap(Fonts.NOTE, text.replaceAll("\\s+", " "), most).stream()
                .map(line -> Fonts.fit(Fonts.NOTE, line, most))
                .toList();
        double top = Math.max(box.y, box.getCenterY() - lines.size() * LINE_HEIGHT / 2);
        for (String line : lines) {
            tag(pen, color, line, box.getCenterX() - tagWidth(line) / 2, top);
            top += LINE_HEIGHT;
        }
    }

    private static void tag(Pen pen, Color color, String text, double left, double top) {
        pen.plate(left, top, tagWidth(text), TAG_HEIGHT);
        pen.text(Fonts.NOTE, color, text, left + PADDING, top + TAG_HEIGHT / 2);
    }

    private static double tagWidth(String text) {
        return Fonts.width(Fonts.NOTE, text) + 2 * PADDING;
    }
}

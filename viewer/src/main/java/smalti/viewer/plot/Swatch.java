package smalti.viewer.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Symbol;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.Aesthetic;

/** One category in a key: its colour or symbol, and its name. */
public record Swatch(Category category, String label, Color color, Optional<Symbol> symbol, boolean isHollow) {
    private static final double SIDE = 11;
    private static final double GAP = 5;
    private static final double LONGEST_LABEL = 180;

    /** None unless the scale is of categories. Symbols take the colours that the plot gives the same categories. */
    public static List<Swatch> of(Scales scales, Aesthetic scale, Theme theme) {
        Optional<Bands> colored = scales.usage(Aesthetic.COLOR).flatMap(Usage::bands);
        Optional<Scales.Symbols> symbols = scales.symbols().filter(unused -> scale == Aesthetic.SYMBOL);
        return scales.usage(scale)
                .flatMap(Usage::bands)
                .map(bands -> bands.categories().stream()
                        .map(category -> {
                            int position =
                                    colored.map(all -> all.indexOf(category)).orElse(-1);
                            return new Swatch(
                                    category,
                                    Fonts.fit(Fonts.TICK, bands.label(category), LONGEST_LABEL),
                                    position < 0
                                            ? theme.ink()
                                            : new Color(
                                                    scales.color().orElseThrow().argb(position), true),
                                    symbols.map(each -> each.at(bands.indexOf(category))),
                                    symbols.filter(each -> each.usage().isHollow())
                                            .isPresent());
                        })
                        .toList())
                .orElse(List.of());
    }

    /** With the gap to the next. */
    public double width() {
        return SIDE + GAP + Fonts.width(Fonts.TICK, label) + 12;
    }

    public void paint(Pen pen, double left, double middle, double opacity) {
        Color faded = Theme.faded(color, opacity);
        Shape shape = symbol.map(kind -> kind.at(left + SIDE / 2, middle, 4))
                .orElse(new RoundRectangle2D.Double(Math.round(left), Math.round(middle - SIDE / 2), SIDE, SIDE, 3, 3));
        if (isHollow) {
            pen.stroke(faded, shape, new BasicStroke(1.5f));
        } else {
            pen.fill(faded, shape);
        }
        pen.text(Fonts.TICK, Theme.faded(pen.theme().ink(), opacity), label, left + SIDE + GAP, middle);
    }
}

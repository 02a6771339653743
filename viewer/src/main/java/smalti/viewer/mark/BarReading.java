package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.Optional;
import smalti.engine.scale.Bins;
import smalti.viewer.axis.Figures;
import smalti.viewer.channel.Channel;
import smalti.viewer.glyph.Placed;
import smalti.viewer.spec.Direction;

/** Tells the bar under the pointer in words, beside the one over all rows. */
final class BarReading {
    private BarReading() {}

    static Optional<String> at(Drawing drawing, Placed selected, Placed total, Point2D point) {
        Direction growth = drawing.stacking().orElseThrow().growth();
        Channel value = drawing.source().outputs().channel(growth.id());
        String across = growth.other().id();
        return drawing.glyph().at(total, point).stream()
                .mapToObj(row -> {
                    double all = total.rows().column(growth.id()).at(row);
                    double own = drawing.glyph().at(selected, point).stream()
                            .mapToDouble(selected.rows().column(growth.id())::at)
                            .findFirst()
                            .orElse(value.isCount() ? 0 : Double.NaN);
                    String range = total.rows()
                            .find(across + 1)
                            .map(starts -> " in "
                                    + starts.notation()
                                            .range(
                                                    Bins.linear(
                                                            starts.at(row),
                                                            total.rows()
                                                                    .column(across + 2)
                                                                    .at(row),
                                                            1),
                                                    0,
                                                    1))
                            .orElse("");
                    return describe(value, own, all) + range;
                })
                .findFirst();
    }

    private static String describe(Channel value, double own, double all) {
        if (value.equals(Channel.COUNT)) {
            return (own == all ? "" : Figures.count((long) own) + " of ") + Figures.rows((long) all);
        }
        return value.field().label() + " " + value.notation().describe(own)
                + (Double.compare(own, all) == 0 ? "" : " (" + value.notation().describe(all) + " over all rows)");
    }
}

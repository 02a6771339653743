package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTextField;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Scale;
import smalti.viewer.axis.Times;
import smalti.viewer.geo.LonLat;
import smalti.viewer.geo.SphereBox;
import smalti.viewer.plot.MapMoves;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Numbers;
import smalti.viewer.widget.Widgets;

/** Asks where a plot should look: for each axis a value to centre on, or a range to show. */
final class GoToDialog {
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,9}):)?(\\d{1,9}):(\\d{1,9}(?:\\.\\d*)?)");

    private GoToDialog() {}

    static void show(JFrame frame, Steering steering, Plot plot) {
        Map<Direction, JTextField> fields = new EnumMap<>(Direction.class);
        JPanel form = new JPanel(new GridLayout(0, 1, 0, UIScale.scale(4)));
        for (Direction direction : Direction.values()) {
            if (plot.navigator().canMove(direction)) {
                Scale scale = plot.frame().scale(direction);
                JTextField field = new JTextField(26);
                field.putClientProperty(
                        "JTextField.placeholderText",
                        plot.chart().isPresent()
                                ? "degrees"
                                : scale.describe(scale.start()) + " to " + scale.describe(scale.end()));
                fields.put(direction, field);
                form.add(Widgets.label(plot.encoding(direction).orElseThrow().label(), "font: $semibold.font"));
                form.add(field);
            }
        }
        form.add(Widgets.label("A value to centre on, or two for a range. A time may be m:ss.", Widgets.MUTED));
        Dialogs.askUntilTaken(
                frame, "Go To", form, fields.values().iterator().next(), () -> apply(steering, plot, fields));
    }

    /** The extent that a text asks for on an axis that now shows {@code scale}. Empty for a blank text. */
    static Optional<Extent> parse(String text, Scale scale) {
        double[] values = values(text, scale);
        if (values.length == 1) {
            Transform transform = scale.transform();
            double half = (scale.positionAt(scale.end()) - scale.positionAt(scale.start())) / 2;
            double middle = transform.apply(values[0]);
            return Optional.of(new Extent(transform.invert(middle - half), transform.invert(middle + half)));
        }
        return values.length == 0 ? Optional.empty() : Optional.of(Extent.between(values[0], values[1]));
    }

    static double[] values(String text, Scale scale) {
        // A time may have a space in it.
        boolean isTime = scale.notation() instanceof Times;
        double[] values = Pattern.compile(
                        isTime ? "\\s+to\\s+|\\s*[;,]\\s*|\\s+(?=\\d{4}-)" : "\\s+to\\s+|[\\s;]+|,\\s")
                .splitAsStream(text.strip().replace('−', '-').replace("°", ""))
                .filter(word -> !word.isEmpty())
                .mapToDouble(isTime ? scale.notation()::parse : GoToDialog::number)
                .toArray();
        if (values.length > 2) {
            throw new SmaltiException("expected one value or two, but found \"" + text + "\"");
        }
        return values;
    }

    /** A place, or a box if either coordinate has two values. */
    static void moveMap(Plot map, String lonText, String latText) {
        double[] lons = values(lonText, map.frame().x());
        double[] lats = values(latText, map.frame().y());
        if (lons.length == 0 || lats.length == 0) {
            throw new SmaltiException("a map needs both a longitude and a latitude");
        }
        SphereBox box = new SphereBox(lons[0], lons[lons.length - 1], lats[0], lats[lats.length - 1]);
        if (lons.length + lats.length == 2) {
            MapMoves.centreOn(map, new LonLat(lons[0], lats[0]));
        } else {
            MapMoves.show(map, box);
        }
    }

    private static void apply(Steering steering, Plot plot, Map<Direction, JTextField> fields) {
        if (plot.chart().isPresent() && fields.size() == 2) {
            List<String> texts =
                    fields.values().stream().map(JTextField::getText).toList();
            steering.steer(() -> moveMap(plot, texts.get(0), texts.get(1)));
            return;
        }
        fields.forEach((direction, field) -> parse(field.getText(), plot.frame().scale(direction))
                .ifPresent(extent -> {
                    plot.navigator().requireReachable(direction, extent);
                    steering.steer(() -> plot.navigator().show(direction, extent));
                }));
    }

    private static double number(String word) {
        Matcher clock = CLOCK.matcher(word);
        if (clock.matches()) {
            double hours = clock.group(1) == null ? 0 : Double.parseDouble(clock.group(1));
            return 3600 * hours + 60 * Double.parseDouble(clock.group(2)) + Double.parseDouble(clock.group(3));
        }
        return Numbers.parse(word)
                .orElseThrow(() -> new SmaltiException("expected a number, but found \"" + word + "\""));
    }
}

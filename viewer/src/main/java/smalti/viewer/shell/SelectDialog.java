package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTextField;
import smalti.engine.error.SmaltiException;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.input.Control;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.interactor.Picker;
import smalti.viewer.interactor.Toggle;
import smalti.viewer.legend.Legend;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Place;
import smalti.viewer.widget.Widgets;

/** Sets inputs, brushes and picks from the keyboard, as the actions set, brush and pick do. */
final class SelectDialog {
    private static final String TITLE = "Select by Typing";

    /** One thing that can be set, a hint at what it takes, and how. */
    private record Entry(String label, String hint, Consumer<String> setter) {}

    private SelectDialog() {}

    static boolean suits(Dashboard dashboard) {
        return !entries(dashboard).isEmpty();
    }

    static void show(JFrame frame, Dashboard dashboard) {
        Map<Entry, JTextField> fields = new LinkedHashMap<>();
        JPanel form = new JPanel(new GridLayout(0, 2, UIScale.scale(10), UIScale.scale(4)));
        for (Entry entry : entries(dashboard)) {
            JTextField field = new JTextField(22);
            field.setName("select " + entry.label());
            field.putClientProperty("JTextField.placeholderText", entry.hint());
            fields.put(entry, field);
            form.add(Widgets.label(entry.label(), "font: $semibold.font"));
            form.add(field);
        }
        Dialogs.askUntilTaken(
                frame,
                TITLE,
                new Object[] {"What is left blank stays as it is.", form},
                fields.values().iterator().next(),
                () -> fields.forEach((entry, field) -> {
                    if (!field.getText().isBlank()) {
                        Place.of(entry.label())
                                .check(() ->
                                        entry.setter().accept(field.getText().strip()));
                    }
                }));
    }

    private static List<Entry> entries(Dashboard dashboard) {
        List<Entry> entries = new ArrayList<>();
        for (Control control : dashboard.controls().all()) {
            if (control instanceof Legend legend) {
                legend.picker().ifPresent(picker -> entries.add(picking(picker)));
            } else if (!control.label().isEmpty()) {
                entries.add(new Entry(control.label(), "a value", control::set));
            }
        }
        // A projected map's axes are not the degrees that a user would type.
        dashboard.plots().stream()
                .filter(plot -> plot.globe().isEmpty())
                .forEach(plot -> plot.interactors().forEach(interactor -> {
                    if (interactor instanceof IntervalBrush brush) {
                        entries.add(brushing(plot, brush));
                    } else if (interactor instanceof Toggle toggle
                            && plot.interactors().stream().noneMatch(IntervalBrush.class::isInstance)) {
                        entries.add(picking(toggle.picker()));
                    }
                }));
        return entries;
    }

    private static Entry picking(Picker picker) {
        return new Entry(
                picker.labels(),
                "values, with ; between",
                text -> picker.set(picker.named(List.of(text.split("\\s*;\\s*", -1)))));
    }

    private static Entry brushing(Plot plot, IntervalBrush brush) {
        List<Direction> directions = brush.directions();
        return new Entry(
                directions.stream()
                        .map(direction ->
                                plot.encoding(direction).map(Encoding::label).orElse(direction.id()))
                        .collect(Collectors.joining(", ")),
                directions.size() == 1 ? "low high" : "low high; low high",
                text -> {
                    List<String> ranges = List.of(text.split(";", -1));
                    List<Double> ends = IntStream.range(0, Math.min(ranges.size(), directions.size()))
                            .boxed()
                            .flatMap(axis -> DoubleStream.of(GoToDialog.values(
                                            ranges.get(axis), plot.frame().scale(directions.get(axis))))
                                    .boxed())
                            .toList();
                    if (ranges.size() != directions.size() || ends.size() != 2 * ranges.size()) {
                        throw new SmaltiException("expected two ends"
                                + (directions.size() == 1 ? "" : " for each axis, with ; between the axes"));
                    }
                    brush.set(brush.snap(plot.frame(), ends));
                });
    }
}

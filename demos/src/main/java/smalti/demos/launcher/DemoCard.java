package smalti.demos.launcher;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import smalti.viewer.shell.Shell;
import smalti.viewer.widget.Widgets;

/** One demo in the launcher: its picture, a choice of size, and two ways to open it. Owned by the Swing thread. */
final class DemoCard extends JPanel {
    private static final int ARC = 14;

    private record RowChoice(long rows, String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    DemoCard(Demo demo, Shell shell) {
        super(new BorderLayout());
        Widgets.styled(this, "border: 1,1,1,1,$Smalti.rule,1," + ARC);
        DemoData data = demo.data();
        JComboBox<RowChoice> rows = new JComboBox<>(data.sizes().stream()
                .map(size -> new RowChoice(size, data.describe(size)))
                .toArray(RowChoice[]::new));
        rows.setSelectedIndex(data.sizes().indexOf(data.usualSize()));
        // Sized for its longest choice, it would crowd the title. Its list is as wide as it needs.
        rows.setPreferredSize(UIScale.scale(new Dimension(152, 24)));
        rows.setName("rows of " + demo.id());
        Runnable open = () -> shell.open(
                demo.source(
                        OptionalLong.of(rows.getItemAt(rows.getSelectedIndex()).rows())),
                Map.of());

        JButton start = Widgets.styled(
                Widgets.button("Open demo", open),
                "background: $Component.accentColor; foreground: $Smalti.paper; focusedBackground: $Component.accentColor;"
                        + " hoverBackground: lighten($Component.accentColor,6%); pressedBackground: darken($Component.accentColor,6%);"
                        + " font: $semibold.font; margin: 5,14,5,14");
        start.setName("open " + demo.id());
        JButton real = Widgets.styled(
                Widgets.button(
                        "Open real data…",
                        () -> shell.chooseData("Open " + data.realData())
                                .ifPresent(file -> shell.open(demo.source(OptionalLong.empty()), Map.of("", file)))),
                "margin: 5,14,5,14");
        real.setToolTipText("Open " + data.realData());

        Stream.of(rows, start, real)
                .forEach(part -> part.addFocusListener(new FocusAdapter() {
                    @Override
                    public void focusGained(FocusEvent event) {
                        if (event.getCause().name().startsWith("TRAVERSAL")) {
                            scrollRectToVisible(new Rectangle(getSize()));
                        }
                    }
                }));
        int gap = UIScale.scale(8);
        JPanel buttons = Widgets.clear(new GridLayout(1, 2, gap, 0));
        buttons.add(start);
        buttons.add(real);
        JPanel heading = Widgets.clear(new BorderLayout(gap, 0));
        heading.add(Widgets.label(demo.title(), "font: +3 $semibold.font"), BorderLayout.CENTER);
        heading.add(Widgets.styled(rows, "font: -1"), BorderLayout.EAST);
        JTextArea summary = Widgets.paragraph(demo.summary(), Widgets.MUTED);
        summary.setPreferredSize(UIScale.scale(new Dimension(1, 38)));

        JPanel body = Widgets.styled(Widgets.clear(new BorderLayout(0, gap)), "border: 10,14,12,14");
        body.add(heading, BorderLayout.NORTH);
        body.add(summary, BorderLayout.CENTER);
        body.add(buttons, BorderLayout.SOUTH);
        add(new Thumbnail(demo.picture(), ARC, open), BorderLayout.NORTH);
        add(body, BorderLayout.CENTER);
    }
}

package smalti.demos.launcher;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Map;
import java.util.stream.LongStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import smalti.viewer.axis.Figures;
import smalti.viewer.shell.Shell;
import smalti.viewer.shell.Widgets;

/** One demo in the launcher: its picture, a choice of size, and two ways to open it. Owned by the Swing thread. */
final class DemoCard extends JPanel {
    private static final int ARC = 14;

    private record RowChoice(long rows) {
        @Override
        public String toString() {
            return rows < 1_000_000 ? Figures.rows(rows) : rows / 1_000_000 + " million rows";
        }
    }

    DemoCard(Demo demo, Shell shell) {
        super(new BorderLayout());
        Widgets.styled(this, "border: 1,1,1,1,$Smalti.rule,1," + ARC);
        JComboBox<RowChoice> rows =
                new JComboBox<>(LongStream.of(100_000, 1_000_000, Demo.USUAL_ROWS, 20_000_000, 100_000_000)
                        .mapToObj(RowChoice::new)
                        .toArray(RowChoice[]::new));
        rows.setSelectedItem(new RowChoice(Demo.USUAL_ROWS));
        rows.setName("rows of " + demo.id());
        Runnable open = () ->
                shell.open(demo.source(rows.getItemAt(rows.getSelectedIndex()).rows()), Map.of());

        JButton start = Widgets.styled(
                Widgets.button("Open demo", open),
                "background: $Component.accentColor; foreground: $Smalti.paper; focusedBackground: $Component.accentColor;"
                        + " hoverBackground: lighten($Component.accentColor,6%); pressedBackground: darken($Component.accentColor,6%);"
                        + " font: $semibold.font; margin: 5,14,5,14");
        start.setName("open " + demo.id());
        JButton real = Widgets.styled(
                Widgets.button(
                        "Open real data…",
                        () -> shell.chooseData("Data with the columns " + demo.columns())
                                .ifPresent(file -> shell.open(demo.source(Demo.USUAL_ROWS), Map.of(demo.id(), file)))),
                "margin: 5,14,5,14");
        real.setToolTipText("A Parquet or CSV file with the columns " + demo.columns());

        int gap = UIScale.scale(8);
        JPanel buttons = Widgets.clear(new BorderLayout(gap, gap));
        buttons.add(rows, BorderLayout.CENTER);
        buttons.add(start, BorderLayout.EAST);
        buttons.add(real, BorderLayout.SOUTH);
        JTextArea summary = Widgets.paragraph(demo.summary(), Widgets.MUTED);
        summary.setPreferredSize(UIScale.scale(new Dimension(1, 58)));

        JPanel body = Widgets.styled(Widgets.clear(new BorderLayout(0, gap)), "border: 14,16,16,16");
        body.add(Widgets.label(demo.title(), "font: +4 $semibold.font"), BorderLayout.NORTH);
        body.add(summary, BorderLayout.CENTER);
        body.add(buttons, BorderLayout.SOUTH);
        add(new Thumbnail(demo.picture(), ARC, open), BorderLayout.NORTH);
        add(body, BorderLayout.CENTER);
    }
}

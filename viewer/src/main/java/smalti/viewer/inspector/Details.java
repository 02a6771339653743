package smalti.viewer.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import smalti.engine.coordinator.Report;
import smalti.viewer.widget.Widgets;

/** Why a request took no faster route, and its whole SQL. Owned by the Swing thread. */
final class Details extends JPanel {
    private static final String HINT = "Select a request to see its SQL.";
    private static final String MARGIN = "margin: 6,6,6,6; " + Widgets.PAPER + "; inactiveBackground: $Smalti.paper; ";

    private final JTextArea reason = Widgets.paragraph("", "font: -1; foreground: $Smalti.warning");
    private final JTextArea sql = Widgets.paragraph("", "");

    Details() {
        super(new BorderLayout(0, UIScale.scale(6)));
        setOpaque(false);
        reason.setName("reason");
        sql.setName("sql");
        sql.setFocusable(true);
        sql.setOpaque(true);
        add(reason, BorderLayout.NORTH);
        add(Listing.framed(sql), BorderLayout.CENTER);
        showLatest(Optional.empty());
    }

    void showSelected(Report report) {
        showReason(Optional.of(report));
        report.sql()
                .ifPresentOrElse(
                        text -> showText(text, "font: -1 $monospaced.font"),
                        () -> showNote("This request ran no SQL."));
    }

    /** SQL that changed ten times a second could not be read, so only the reason is shown. */
    void showLatest(Optional<Report> report) {
        showReason(report);
        showNote(HINT);
    }

    private void showReason(Optional<Report> report) {
        String text = report.flatMap(
                        shown -> shown.reason().map(why -> shown.client() + " took no faster route: " + why))
                .orElse("");
        if (!text.equals(reason.getText())) {
            reason.setText(text);
        }
        reason.setVisible(!text.isEmpty());
    }

    private void showNote(String note) {
        showText(note, "font: -1; " + Widgets.MUTED);
    }

    private void showText(String text, String style) {
        if (!text.equals(sql.getText())) {
            Widgets.styled(sql, MARGIN + style);
            sql.setText(text);
            sql.setCaretPosition(0);
        }
    }
}

package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.SpinnerNumberModel;
import javax.swing.filechooser.FileNameExtensionFilter;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;
import smalti.viewer.plot.Plot;
import smalti.viewer.widget.Widgets;
import smalti.viewer.workspace.WorkspaceFile;

/** The window's dialogs. */
final class Dialogs {
    private static final List<List<String>> HELP = List.of(
            List.of("Drag in a plot", "Draw a brush, which filters the other plots"),
            List.of("Drag a brush", "Move it"),
            List.of("Drag its edge or corner", "Resize it"),
            List.of("Click beside a brush", "Clear it"),
            List.of("L, then drag", "Draw a lasso in a plot with a two-dimensional brush. B goes back"),
            List.of("Ctrl+K", "Type a brush, a pick or an input's value"),
            List.of("K", "Point with keys: Tab and arrows move, Shift drags, Enter clicks"),
            List.of("Esc", "Clear all brushes"),
            List.of("Wheel", "Zoom about the pointer. With Shift only x, with Alt only y"),
            List.of("Space and drag, or middle drag", "Pan. Where there is no brush, a plain drag pans"),
            List.of("Arrows, + and −, Home", "Pan, zoom and reset the view"),
            List.of("] and [", "Raise and lower the colours' gain"),
            List.of("Right-click a raster", "Choose its colour scale and scheme"),
            List.of(
                    "Click a bar, a legend or a table's row",
                    "Pick it, where the dashboard allows. With Shift, add it"),
            List.of("Point at an object, or click it", "See its cluster, or its row. Ctrl+F finds one by name"),
            List.of("Click a table's heading", "Sort upwards, downwards, or not at all"));

    private static final List<String> DATA = List.of(
            "parquet pq csv tsv txt json jsonl ndjson arrow arrows feather duckdb db fits fit fts vot votable xml ecsv gz bz2 zst bin meta oebin dat npy"
                    .split(" "));

    private static Path folder = Path.of("").toAbsolutePath();

    private Dialogs() {}

    static Optional<Path> chooseSource(JFrame frame) {
        return choose(
                frame,
                "Open",
                false,
                new FileNameExtensionFilter(
                        "Workspaces, specifications and data",
                        Stream.concat(Stream.of("smalti", "yaml", "yml"), DATA.stream())
                                .toArray(String[]::new)));
    }

    static Optional<Path> chooseData(JFrame frame, String title) {
        return choose(
                frame,
                title,
                false,
                new FileNameExtensionFilter("Tables, recordings and images", DATA.toArray(String[]::new)));
    }

    /** A name with no ending gets that of the chosen file type. */
    static Optional<Path> choosePicture(JFrame frame, SpinnerNumberModel scale) {
        JFileChooser chooser = chooser("Save Picture", new FileNameExtensionFilter("PNG", "png"));
        chooser.addChoosableFileFilter(new FileNameExtensionFilter("SVG", "svg"));
        chooser.setAcceptAllFileFilterUsed(false);
        JPanel size = new JPanel();
        size.add(new JLabel("Scale"));
        size.add(new JSpinner(scale));
        chooser.setAccessory(size);
        return choose(frame, chooser, true)
                .map(file -> file.toString().matches("(?is).*\\.(png|svg)")
                        ? file
                        : Path.of(file + "." + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]))
                .filter(file -> mayWrite(frame, file));
    }

    static Optional<Path> chooseWorkspace(JFrame frame) {
        return choose(
                        frame,
                        "Save Workspace",
                        true,
                        new FileNameExtensionFilter("Workspaces", WorkspaceFile.ENDING.substring(1)))
                .map(file ->
                        file.toString().endsWith(WorkspaceFile.ENDING) ? file : Path.of(file + WorkspaceFile.ENDING))
                .filter(file -> mayWrite(frame, file));
    }

    static void inform(JFrame frame, String title, String message) {
        JOptionPane.showMessageDialog(frame, wrapped(message), title, JOptionPane.PLAIN_MESSAGE);
    }

    static Optional<Path> chooseSpecification(JFrame frame) {
        return choose(frame, "Save Specification", true, new FileNameExtensionFilter("Specifications", "yaml", "yml"))
                .map(file -> file.toString().matches("(?is).*\\.ya?ml") ? file : Path.of(file + ".yaml"))
                .filter(file -> mayWrite(frame, file));
    }

    /** A name with no ending gets that of the chosen file type. */
    static Optional<Path> chooseExport(JFrame frame) {
        JFileChooser chooser = chooser("Export Selected Rows", new FileNameExtensionFilter("CSV", "csv"));
        chooser.addChoosableFileFilter(new FileNameExtensionFilter("Parquet", "parquet"));
        chooser.setAcceptAllFileFilterUsed(false);
        return choose(frame, chooser, true)
                .map(file -> String.valueOf(file.getFileName()).contains(".")
                        ? file
                        : Path.of(file + "." + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]))
                .filter(file -> mayWrite(frame, file));
    }

    /** Asks only where there is a choice. */
    static Optional<Plot> choosePlot(JFrame frame, List<Plot> plots) {
        if (plots.size() < 2) {
            return plots.stream().findFirst();
        }
        // A leading space keeps a name that starts with <html> from being taken for markup.
        JComboBox<String> names = new JComboBox<>(
                plots.stream().map(plot -> " " + plot.spec().name()).toArray(String[]::new));
        Object[] question = {"The plots select different rows. Export those of:", names};
        int answer = JOptionPane.showConfirmDialog(
                frame, question, "Export Selected Rows", JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE);
        return answer == JOptionPane.OK_OPTION ? Optional.of(plots.get(names.getSelectedIndex())) : Optional.empty();
    }

    static void error(JFrame frame, String title, String message) {
        JOptionPane.showMessageDialog(frame, wrapped(message), title, JOptionPane.ERROR_MESSAGE);
    }

    /** Tells something that reading options may settle, and returns whether the user wants to set them. */
    static boolean offerOptions(JFrame frame, String title, String message, int kind) {
        Object[] answers = {"OK", "Reading Options…"};
        JComponent text = wrapped(message);
        JScrollPane scrolling = new JScrollPane(
                text, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        scrolling.setPreferredSize(new Dimension(
                text.getPreferredSize().width + UIScale.scale(16),
                Math.min(UIScale.scale(400), text.getPreferredSize().height + 2)));
        return JOptionPane.showOptionDialog(
                        frame, scrolling, title, JOptionPane.DEFAULT_OPTION, kind, null, answers, answers[0])
                == 1;
    }

    static Optional<Location> askAddress(JFrame frame) {
        return Optional.ofNullable(JOptionPane.showInputDialog(
                        frame,
                        "An http(s) address, or a pattern such as data/*.parquet:",
                        "Open Address",
                        JOptionPane.PLAIN_MESSAGE))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .map(Location::new);
    }

    /** Shows a form with the focus on {@code first}, and again for as long as {@code take} finds fault with it. */
    static void askUntilTaken(JFrame frame, String title, Object form, JComponent first, Runnable take) {
        JOptionPane pane = new JOptionPane(form, JOptionPane.PLAIN_MESSAGE, JOptionPane.OK_CANCEL_OPTION) {
            @Override
            public void selectInitialValue() {
                first.requestFocusInWindow();
            }
        };
        JDialog dialog = pane.createDialog(frame, title);
        for (dialog.setVisible(true); Objects.equals(pane.getValue(), JOptionPane.OK_OPTION); dialog.setVisible(true)) {
            try {
                take.run();
                break;
            } catch (SmaltiException wrong) {
                error(frame, title, SmaltiException.describe(wrong));
            }
        }
        dialog.dispose();
    }

    static Optional<String> askName(JFrame frame) {
        return Optional.ofNullable(JOptionPane.showInputDialog(
                        frame, "A name or an id, or part of a name:", "Find Object", JOptionPane.PLAIN_MESSAGE))
                .filter(text -> !text.isBlank());
    }

    static void help(JFrame frame) {
        JPanel table = new JPanel(new GridBagLayout());
        GridBagConstraints cell = new GridBagConstraints();
        cell.anchor = GridBagConstraints.WEST;
        cell.insets = UIScale.scale(new Insets(4, 8, 4, 16));
        for (List<String> row : HELP) {
            cell.gridx = 0;
            table.add(Widgets.label(row.get(0), "font: $semibold.font"), cell);
            cell.gridx = 1;
            table.add(Widgets.label(row.get(1), ""), cell);
        }
        JOptionPane.showMessageDialog(frame, table, "Mouse and Keys", JOptionPane.PLAIN_MESSAGE);
    }

    private static boolean mayWrite(JFrame frame, Path file) {
        return !Files.exists(file) || confirm(frame, file + " exists. Replace it?");
    }

    static boolean confirm(JFrame frame, String question) {
        // What is asked about cannot be undone, so Enter says no.
        Object[] answers = {"Yes", "No"};
        return JOptionPane.showOptionDialog(
                        frame,
                        wrapped(question),
                        "Smalti",
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.QUESTION_MESSAGE,
                        null,
                        answers,
                        answers[1])
                == 0;
    }

    private static JComponent wrapped(String message) {
        JTextArea text = Widgets.paragraph(message, "");
        // A text area knows its height only once it knows its width.
        text.setSize(UIScale.scale(460), Short.MAX_VALUE);
        text.setPreferredSize(text.getPreferredSize());
        return text;
    }

    private static Optional<Path> choose(JFrame frame, String title, boolean saves, FileNameExtensionFilter filter) {
        JFileChooser chooser = chooser(title, filter);
        // A folder may be a table, or a recording.
        chooser.setFileSelectionMode(saves ? JFileChooser.FILES_ONLY : JFileChooser.FILES_AND_DIRECTORIES);
        return choose(frame, chooser, saves);
    }

    private static JFileChooser chooser(String title, FileNameExtensionFilter filter) {
        JFileChooser chooser = new JFileChooser(folder.toFile());
        chooser.setDialogTitle(title);
        chooser.setFileFilter(filter);
        return chooser;
    }

    private static Optional<Path> choose(JFrame frame, JFileChooser chooser, boolean saves) {
        if ((saves ? chooser.showSaveDialog(frame) : chooser.showOpenDialog(frame)) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        folder = chooser.getCurrentDirectory().toPath();
        return Optional.of(chooser.getSelectedFile().toPath());
    }
}

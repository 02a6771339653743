package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.viewer.widget.Widgets;

/** Asks how a table is to be read. Its fields are the options that messages name. */
final class ReadingDialog {
    private static final String TITLE = "Reading Options";

    private ReadingDialog() {}

    /** Empty if it is cancelled. */
    static Optional<ReadOptions> ask(JFrame frame, ReadOptions present) {
        Map<ReadOption, JTextField> fields = new EnumMap<>(ReadOption.class);
        JPanel form = new JPanel(new GridBagLayout());
        GridBagConstraints cell = new GridBagConstraints();
        cell.anchor = GridBagConstraints.WEST;
        cell.insets = UIScale.scale(new Insets(3, 0, 3, 12));
        for (ReadOption option : ReadOption.values()) {
            JTextField field = new JTextField(present.get(option).orElse(""), 14);
            field.setName(option.id());
            field.putClientProperty("JTextField.placeholderText", option.form());
            fields.put(option, field);
            cell.gridy = fields.size();
            Stream.of(
                            Widgets.label(option.id(), "font: $semibold.font"),
                            field,
                            Widgets.label(option.help(), Widgets.MUTED))
                    .forEach(part -> form.add(part, cell));
        }
        Object[] question = {"What is left blank is worked out from the file.", form};
        while (JOptionPane.showConfirmDialog(
                        frame, question, TITLE, JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
                == JOptionPane.OK_OPTION) {
            try {
                return Optional.of(new ReadOptions(fields.entrySet().stream()
                        .filter(field -> !field.getValue().getText().isBlank())
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                field -> field.getValue().getText().strip()))));
            } catch (SmaltiException wrong) {
                Dialogs.error(frame, TITLE, SmaltiException.describe(wrong));
            }
        }
        return Optional.empty();
    }
}

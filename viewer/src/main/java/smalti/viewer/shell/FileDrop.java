package smalti.viewer.shell;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import smalti.engine.table.Location;

/** Opens what is dropped on the window: a file, a folder or a link. Owned by the Swing thread. */
final class FileDrop extends TransferHandler {
    private final Consumer<Location> open;
    private final Consumer<String> refuse;

    FileDrop(Consumer<Location> open, Consumer<String> refuse) {
        this.open = open;
        this.refuse = refuse;
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        if (drop.isDrop() && (drop.getSourceDropActions() & COPY) != 0) {
            // A file manager would delete what it has moved.
            drop.setDropAction(COPY);
        }
        return (!drop.isDrop() || drop.getDropAction() != MOVE)
                && (drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                        || drop.isDataFlavorSupported(DataFlavor.stringFlavor));
    }

    @Override
    public boolean importData(TransferSupport drop) {
        List<String> names = canImport(drop) ? namesIn(drop.getTransferable()) : List.of();
        // Later, since the source of the drag waits for this call.
        if (names.size() == 1) {
            SwingUtilities.invokeLater(() -> open.accept(new Location(names.get(0))));
        } else if (!names.isEmpty()) {
            SwingUtilities.invokeLater(
                    () -> refuse.accept("Drop one file. To open several as one table, drop their folder."));
        }
        return names.size() == 1;
    }

    private static List<String> namesIn(Transferable dropped) {
        try {
            if (dropped.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                    && dropped.getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                    && !files.isEmpty()) {
                return files.stream().map(String::valueOf).toList();
            }
            return String.valueOf(dropped.getTransferData(DataFlavor.stringFlavor))
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .limit(1)
                    .toList();
        } catch (IOException | UnsupportedFlavorException withdrawn) {
            return List.of();
        }
    }
}

package smalti.viewer.shell;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;
import smalti.viewer.cluster.ClusterMark;
import smalti.viewer.cluster.ObjectPick;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.dashboard.Exports;
import smalti.viewer.dashboard.SvgPicture;
import smalti.viewer.plot.Plot;

/** The commands that ask the user for something, and then work on a dashboard in the background. Owned by the Swing thread. */
record PageErrands(JFrame frame, Consumer<Runnable> background) {
    void savePicture(DashboardPage shown) {
        SpinnerNumberModel scale = new SpinnerNumberModel(2, 0.25, 64, 0.5);
        Dialogs.choosePicture(frame, scale).ifPresent(file -> {
            try {
                shown.dashboard().refuseToOverwriteData(file);
                if (SvgPicture.isNamed(file)) {
                    String svg = shown.toSvg(scale.getNumber().doubleValue());
                    background.accept(
                            () -> UserFiles.writeAtomically(file, partial -> Files.writeString(partial, svg)));
                } else {
                    BufferedImage image = shown.toImage(scale.getNumber().doubleValue());
                    background.accept(() -> DashboardPicture.writePng(image, file));
                }
            } catch (SmaltiException | OutOfMemoryError failure) {
                Dialogs.error(frame, "Save Picture", SmaltiException.describe(failure));
            }
        });
    }

    /** The loader does the writing, so a dashboard that is closed meanwhile stays open until its export is whole. */
    void exportRows(DashboardPage shown) {
        if (shown.exportProgress().isRunning()) {
            Dialogs.error(frame, "Export Selected Rows", "Another export is still running.");
            return;
        }
        Exports exports = shown.dashboard().exports();
        Dialogs.choosePlot(frame, exports.distinctAmong(shown.dashboard().plots()))
                .map(exports::of)
                .ifPresent(export -> Dialogs.chooseExport(frame)
                        .ifPresent(
                                file -> background.accept(shown.exportProgress().begin(export, file))));
    }

    /** In the plot that keys act on if that has objects, and otherwise in the first that has. */
    void findObject(DashboardPage shown) {
        Stream.concat(shown.steering().target().stream(), shown.dashboard().plots().stream())
                .filter(plot -> pickOf(plot).isPresent())
                .findFirst()
                .ifPresent(plot -> Dialogs.askName(frame).ifPresent(name -> {
                    ObjectPick pick = pickOf(plot).orElseThrow();
                    ClusterMark mark = pick.mark();
                    background.accept(() -> {
                        ObjectPick.Found found = pick.find(name, mark, new WorkHandle());
                        SwingUtilities.invokeLater(() -> Flight.start(shown, plot, pick.visit(found)));
                    });
                }));
    }

    static Optional<ObjectPick> pickOf(Plot plot) {
        return plot.interactors().stream()
                .filter(ObjectPick.class::isInstance)
                .map(ObjectPick.class::cast)
                .findFirst();
    }
}

package smalti.viewer.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.ArrayFiles;
import smalti.tiles.array.Recording;
import smalti.viewer.spec.Numbers;

/** {@code smalti inspect}. Picocli fills the fields. */
@Command(
        name = "inspect",
        description = "Print how a recording or an image is read.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  smalti inspect tetrode.raw --channels 4 --rate 15000"})
public final class InspectCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A recording or an image.")
    private Path file = Path.of("");

    @Mixin
    private FormatOptions format = new FormatOptions();

    public InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        UserFiles.requireExisting(file);
        if (!ArrayFiles.recognises(file, format.toOptions())) {
            throw new SmaltiException(
                    file
                            + " is not a recording or an image, which is all that inspect reads; flat binary needs --channels and --rate");
        }
        try (ArrayFile array = ArrayFiles.open(file, format.toOptions())) {
            array.notes().forEach(terminal::say);
            print("shape", array.width() + " x " + array.height());
            if (array instanceof Recording recording) {
                print("rate", Numbers.exact(recording.rate()));
            }
            array.unit().ifPresent(unit -> print("unit", unit));
            terminal.withProgress(array.tiles()::range).ifPresent(range -> {
                print("min", Numbers.exact(range.min()));
                print("max", Numbers.exact(range.max()));
            });
        }
    }

    private void print(String key, String value) {
        terminal.out().print(key + ": " + value + "\n");
    }
}

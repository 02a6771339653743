package smalti.viewer.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import smalti.engine.Engine;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.table.ColumnSummary;
import smalti.engine.table.Location;
import smalti.engine.table.Table;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.Recording;
import smalti.viewer.dashboard.Loading;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.script.Csv;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.TableSpec;

/** {@code smalti inspect}. Picocli fills the fields. */
@Command(
        name = "inspect",
        description = "Print how a table, a recording or an image is read.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  smalti inspect trips.csv.gz --head 5",
            "  smalti inspect tetrode.raw --channels 4 --rate 15000"
        })
public final class InspectCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A file, a folder, a pattern or an http(s) address.")
    private String file = "";

    @Option(
            names = "--head",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Also print a table's first N rows.")
    private @Nullable Long head;

    @Mixin
    private FormatOptions format = new FormatOptions();

    public InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        TableSpec data = new TableSpec("data", new Location(file), format.tables(), Optional.empty());
        OpenOptions options = OpenOptions.standard(false).withArrays(format.arrays());
        try (Engine engine = new Engine(options.settings())) {
            terminal.runWithProgress(handle -> {
                Loading loading = new Loading(engine, options, handle, terminal::say);
                if (loading.isSpecification(data.file())) {
                    throw new SmaltiException(file + " is a specification, which view and render open");
                }
                loading.array(data)
                        .ifPresentOrElse(
                                array -> print(array, handle), () -> print(loading.table(data), engine, handle));
                loading.notes().forEach(terminal::say);
            });
        }
    }

    private void print(Table table, Engine engine, WorkHandle handle) {
        try (Session session = engine.connect()) {
            List<ColumnSummary> summaries = ColumnSummary.of(table, session, handle);
            print("rows", Long.toString(table.rows()));
            print(Stream.of("column", "type", "missing", "min", "max").map(Optional::of));
            summaries.forEach(summary -> print(Stream.of(
                    Optional.of(summary.column().name()),
                    Optional.of(summary.column().type()),
                    Optional.of(Long.toString(summary.missing())),
                    summary.min(),
                    summary.max())));
            if (head != null) {
                List<Query.Output> texts = table.columns().stream()
                        .map(column -> new Query.Output(column.name(), column.asText(Sql.column(column.name()))))
                        .toList();
                terminal.out().print("\n");
                print(texts.stream().map(text -> Optional.of(text.name())));
                session.scan(
                        Query.from(table.name()).withOutputs(texts).limit(head),
                        handle,
                        rows -> IntStream.range(0, rows.rowCount())
                                .forEach(row -> print(texts.stream().map(text -> rows.text(text.name(), row)))));
            }
        }
    }

    private void print(ArrayFile array, WorkHandle handle) {
        try (array) {
            if (head != null) {
                terminal.say("--head has no effect on a recording or an image");
            }
            print("shape", array.width() + " x " + array.height());
            if (array instanceof Recording recording) {
                print("rate", Numbers.exact(recording.rate()));
            }
            array.unit().ifPresent(unit -> print("unit", unit));
            array.tiles().range(handle).ifPresent(range -> {
                print("min", Numbers.exact(range.min()));
                print("max", Numbers.exact(range.max()));
            });
        }
    }

    private void print(Stream<Optional<String>> cells) {
        terminal.out().print(Csv.line(cells));
    }

    private void print(String key, String value) {
        terminal.out().print(key + ": " + value + "\n");
    }
}

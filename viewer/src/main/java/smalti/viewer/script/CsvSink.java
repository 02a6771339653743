package smalti.viewer.script;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.viewer.axis.Notation;
import smalti.viewer.plot.Mark;
import smalti.viewer.spec.Direction;

/** Prints a mark's data as CSV, each column in the notation of its axis. For one thread and one table. */
final class CsvSink implements Mark.ValueSink {
    private final PrintWriter out;
    private final Function<Direction, Notation> axes;
    private List<Notation> notations = List.of();

    CsvSink(PrintWriter out, Function<Direction, Notation> axes) {
        this.out = out;
        this.axes = axes;
    }

    @Override
    public void header(String... columns) {
        header(
                List.of(columns),
                Stream.of(columns)
                        .map(name -> name.matches("[xy][12]?")
                                ? axes.apply(name.startsWith("x") ? Direction.X : Direction.Y)
                                : Notation.plain())
                        .toList());
    }

    @Override
    public void header(List<String> columns, List<Notation> own) {
        notations = own;
        out.print(Csv.line(columns.stream().map(Optional::of)));
    }

    @Override
    public void row(double... values) {
        out.print(Csv.line(IntStream.range(0, values.length)
                .mapToObj(index -> notations.get(index).write(values[index]))));
    }
}

package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import smalti.viewer.cli.Terminal;

/** What one command printed and returned. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err)),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    /** The sum of the last column of each table that "values" printed. */
    List<Long> sums() {
        assertThat(status).as(err).isZero();
        return Stream.of(out.split("\n\n"))
                .map(table -> table.lines()
                        .skip(1)
                        .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf(',') + 1)))
                        .sum())
                .toList();
    }
}

package smalti.engine.text;

import java.util.List;
import smalti.engine.typing.TextRows;

/**
 * Where a delimited file's table is.
 *
 * @param linesAbove how many lines come before the first row of data
 */
public record CsvLayout(Dialect dialect, List<TextRows.Column> columns, long linesAbove) {}

package smalti.viewer.plot;

/** Whether a mark has something to show. */
public sealed interface MarkStatus {
    record Loading() implements MarkStatus {}

    /** What is shown is a likeness, as the note says, until something is built. */
    record Preview(String note) implements MarkStatus {}

    /** What is shown covers only this share of the table's rows, or an unknown one for NaN. The rest are being read. */
    record Partial(double share) implements MarkStatus {}

    record Failed(String message) implements MarkStatus {}

    /** {@code leftOut} counts the rows that pass the filter but are missing a position or lie outside the axes. */
    record Ready(long leftOut) implements MarkStatus {}
}

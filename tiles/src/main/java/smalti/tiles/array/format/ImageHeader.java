package smalti.tiles.array.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import smalti.tiles.array.storage.Layout;

/**
 * What is known about an image. A true value is {@code stored * scale + zero}.
 *
 * @param linesAreColumns whether the file runs down each column in turn
 */
public record ImageHeader(
        Path file,
        Layout layout,
        boolean linesAreColumns,
        boolean isFirstRowAtTop,
        double scale,
        double zero,
        Optional<String> unit,
        List<String> notes) {
    public ImageHeader {
        notes = List.copyOf(notes);
    }
}

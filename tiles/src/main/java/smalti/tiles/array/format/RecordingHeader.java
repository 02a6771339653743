package smalti.tiles.array.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import smalti.engine.error.SmaltiException;
import smalti.tiles.array.storage.Layout;

/**
 * What is known about a recording.
 *
 * @param gains true units per step for each word of a time point, and NaN for a sync word
 * @param sites of the channels that are not sync words, or none
 */
public record RecordingHeader(
        Path samples,
        Layout layout,
        double rate,
        List<Double> gains,
        Optional<String> unit,
        List<Site> sites,
        List<String> notes,
        List<Path> files,
        boolean isSynthetic) {
    static final String MICROVOLTS = "µV";

    public RecordingHeader {
        gains = List.copyOf(gains);
        sites = List.copyOf(sites);
        notes = List.copyOf(notes);
        files = List.copyOf(files);
        if (gains.stream().allMatch(gain -> gain.isNaN())) {
            throw new SmaltiException(samples + " holds only sync or digital words, and no channel to show");
        }
    }
}

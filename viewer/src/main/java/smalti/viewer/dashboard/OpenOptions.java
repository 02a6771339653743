package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import smalti.engine.coordinator.Settings;

/**
 * How to open a source.
 *
 * @param files replacements for tables' files, by table name; "" stands for the only table
 * @param log where to write a line for each request
 */
public record OpenOptions(Map<String, Path> files, Settings settings, Optional<Path> log) {
    public OpenOptions {
        files = Map.copyOf(files);
    }

    public static OpenOptions standard() {
        return new OpenOptions(Map.of(), Settings.standard(), Optional.empty());
    }

    /** The same settings for another source, to which these files and this log do not belong. */
    public OpenOptions forOtherSource(Map<String, Path> otherFiles) {
        return new OpenOptions(otherFiles, settings, Optional.empty());
    }
}

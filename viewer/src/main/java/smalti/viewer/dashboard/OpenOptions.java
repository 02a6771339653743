package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import smalti.engine.coordinator.Settings;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.Location;
import smalti.tiles.array.ArrayOptions;
import smalti.tiles.array.Conditioning;
import smalti.viewer.geo.SkyChoice;

/**
 * How to open a source.
 *
 * @param files replacements for tables' files, by table name; "" stands for the only table
 * @param arrays what a recording's file does not say of itself
 * @param reading how to read tables
 * @param maps how sky maps are shown, whatever their specification says
 * @param conditioning how recordings are first shown
 * @param isInteractive whether someone is watching, so that previews and background builds are of use
 * @param log where to write a line for each request
 */
public record OpenOptions(
        Map<String, Location> files,
        ArrayOptions arrays,
        ReadOptions reading,
        SkyChoice maps,
        Conditioning conditioning,
        Settings settings,
        boolean prefetches,
        boolean isInteractive,
        Optional<Path> log) {
    /** Without its offset removed, a channel is often one solid colour. */
    public static final Conditioning USUAL_CONDITIONING = new Conditioning(false, true, false, 0);

    public OpenOptions {
        files = Map.copyOf(files);
    }

    public static OpenOptions standard(boolean isInteractive) {
        return new OpenOptions(
                Map.of(),
                ArrayOptions.NONE,
                ReadOptions.NONE,
                SkyChoice.NONE,
                USUAL_CONDITIONING,
                Settings.standard(),
                true,
                isInteractive,
                Optional.empty());
    }

    /** The same settings for another source, to which the rest does not belong. */
    public OpenOptions forOtherSource(Map<String, Location> otherFiles) {
        return new OpenOptions(
                otherFiles,
                ArrayOptions.NONE,
                ReadOptions.NONE,
                SkyChoice.NONE,
                USUAL_CONDITIONING,
                settings,
                prefetches,
                isInteractive,
                Optional.empty());
    }

    /** For the same source once more, with the log left as it is. */
    public OpenOptions again(ReadOptions otherReading, SkyChoice otherMaps) {
        return new OpenOptions(
                files,
                arrays,
                otherReading,
                otherMaps,
                conditioning,
                settings,
                prefetches,
                isInteractive,
                Optional.empty());
    }

    public OpenOptions withArrays(ArrayOptions others) {
        return new OpenOptions(files, others, reading, maps, conditioning, settings, prefetches, isInteractive, log);
    }

    public OpenOptions withFiles(Map<String, Location> others) {
        return new OpenOptions(others, arrays, reading, maps, conditioning, settings, prefetches, isInteractive, log);
    }
}

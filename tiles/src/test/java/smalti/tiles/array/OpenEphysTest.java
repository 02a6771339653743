package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.error.SmaltiException;

class OpenEphysTest {
    private static final String OEBIN = """
            {"events": [{"folder_name": "x", "a": null}], "continuous": [
              {"folder_name": "Probe-AP/", "stream_name": "AP", "sample_rate": 30000, "num_channels": 3, "channels": [
                {"channel_name": "AP1", "bit_volts": 0.5, "units": ""},
                {"channel_name": "AP_SYNC", "bit_volts": 1.0, "units": ""},
                {"channel_name": "ADC1", "bit_volts": 0.25, "units": "V"}]},
              {"folder_name": "Probe-LFP/", "stream_name": "LFP", "sample_rate": 2500.0, "num_channels": 1, "channels": [
                {"channel_name": "LFP1", "bit_volts": 2, "units": "uV"}]}]}
            """;
    private static final String RECORDING = "Record Node 101/experiment1/recording1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Record Node 101",
                RECORDING,
                RECORDING + "/structure.oebin",
                RECORDING + "/continuous/Probe-AP/continuous.dat"
            })
    void opensTheFirstStreamInMicrovoltsFromAnyOfItsPaths(String path) throws IOException {
        write(RECORDING, OEBIN);
        assertThat(ArrayFiles.recognises(folder.resolve(path), ArrayOptions.NONE))
                .isTrue();
        try (Recording recording = (Recording) Fixtures.open(folder.resolve(path))) {
            assertThat(Fixtures.values(recording.tiles())).isEqualTo(new double[][] {{0.5, 2}, {750_000, 1_500_000}});
            assertThat(recording.channelAt(1, false)).isEqualTo(2);
            assertThat(recording.notes()).singleElement().asString().contains("--stream: Probe-LFP");
        }
    }

    @Test
    void aStreamIsChosenByFlagOrByItsSamples() throws IOException {
        write(RECORDING, OEBIN);
        try (ArrayFile byName = ArrayFiles.open(folder, stream("LFP"));
                ArrayFile byFolder = ArrayFiles.open(folder, stream("Probe-LFP"));
                ArrayFile bySamples =
                        Fixtures.open(folder.resolve(RECORDING + "/continuous/Probe-LFP/continuous.dat"))) {
            assertThat(List.of(byName, byFolder, bySamples))
                    .allSatisfy(
                            file -> assertThat(Fixtures.values(file.tiles())[0]).containsExactly(14));
        }
        assertThatThrownBy(() -> ArrayFiles.open(folder, stream("Prob-LFP")))
                .hasMessageContaining("did you mean \"Probe-LFP\"");
    }

    @Test
    void aFolderOfSeveralRecordingsListsThem() throws IOException {
        write("recording1", OEBIN);
        write("recording2", OEBIN);
        assertThatThrownBy(() -> Fixtures.open(folder))
                .hasMessageContainingAll("2 Open Ephys recordings", "recording1", "recording2");
    }

    @Test
    void anUnknownUnitLeavesValuesAsStored() throws IOException {
        write(RECORDING, OEBIN.replace("\"V\"", "\"g\""));
        try (ArrayFile recording = Fixtures.open(folder)) {
            assertThat(recording.unit()).isEmpty();
            assertThat(Fixtures.values(recording.tiles())).isEqualTo(new double[][] {{1, 4}, {3, 6}});
        }
    }

    @ParameterizedTest
    @CsvSource({
        "}]}]}, '', cut short",
        "30000, null, sample_rate",
        "'3,', '4,', lists 3 channels",
        "continuous, other, no continuous stream",
        "Probe-AP, Gone, no such file"
    })
    void aBadHeaderNamesItsFault(String old, String replacement, String message) throws IOException {
        write(RECORDING, OEBIN.replace(old, replacement));
        assertThatThrownBy(() -> Fixtures.open(folder))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(message);
    }

    private static ArrayOptions stream(String name) {
        return new ArrayOptions(OptionalInt.empty(), OptionalDouble.empty(), Optional.empty(), Optional.of(name));
    }

    private void write(String recording, String oebin) throws IOException {
        Fixtures.write(
                folder.resolve(recording + "/continuous/Probe-AP/continuous.dat"),
                Fixtures.encode("<i2", 1, 2, 3, 4, 5, 6));
        Fixtures.write(folder.resolve(recording + "/continuous/Probe-LFP/continuous.dat"), Fixtures.encode("<i2", 7));
        Files.writeString(folder.resolve(recording + "/structure.oebin"), oebin);
    }
}

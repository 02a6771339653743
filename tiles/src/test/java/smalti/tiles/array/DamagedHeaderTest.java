package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.error.SmaltiException;

class DamagedHeaderTest {
    private static final String LIKELY = "0123456789-.,:()[]{}'\"= \nE";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.fits", "a.npy", "a.meta", "structure.oebin"})
    void aDamagedHeaderOpensOrGetsAMessageAndNeverAnythingElse(String name) throws IOException {
        Fixtures.write(folder.resolve("a.bin"), new byte[60]);
        Fixtures.write(folder.resolve("continuous/p/continuous.dat"), new byte[60]);
        byte[] sound = sound(name);
        Random random = new Random(name.length());
        int refused = 0;
        int attempts = 400;
        for (int i = 0; i < attempts; i++) {
            byte[] bytes = Arrays.copyOf(sound, i % 10 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                bytes[random.nextInt(Math.min(560, bytes.length))] = (byte)
                        (random.nextInt(4) == 0 ? random.nextInt() : LIKELY.charAt(random.nextInt(LIKELY.length())));
            }
            try (ArrayFile file = Fixtures.open(Files.write(folder.resolve(name), bytes))) {
                assertThat(Fixtures.values(file.tiles())).hasDimensions(file.height(), (int) file.width());
            } catch (SmaltiException explained) {
                assertThat(explained).hasMessageContaining(folder.toString());
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, attempts);
    }

    private static byte[] sound(String name) {
        return switch (name) {
            case "a.fits" ->
                Fixtures.fitsUnit("SIMPLE=T BITPIX=16 NAXIS=2 NAXIS1=3 NAXIS2=2 BSCALE=2 BLANK=1", new byte[12]);
            case "a.npy" -> {
                byte[] header = Fixtures.npyHeader(1, "'<i2'", false, "2, 3");
                yield Arrays.copyOf(header, header.length + 12);
            }
            case "a.meta" -> """
                    nSavedChans=3
                    snsApLfSy=2,0,1
                    snsSaveChanSubset=0:1,4
                    imSampRate=30000
                    imAiRangeMax=0.6
                    ~imroTbl=(0,2)(0 0 0 500 250 1)(1 0 0 500 250 1)
                    ~snsShankMap=(1,2,480)(0:0:0:1)(0:1:0:1)
                    """.getBytes(StandardCharsets.UTF_8);
            default -> """
                    {"continuous": [{"folder_name": "p/", "sample_rate": 10, "num_channels": 1,
                      "channels": [{"channel_name": "CH1", "bit_volts": 0.195, "units": "uV"}]}]}
                    """.getBytes(StandardCharsets.UTF_8);
        };
    }
}

package smalti.viewer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;
import smalti.tiles.array.ArrayFile;
import smalti.tiles.array.ArrayFiles;
import smalti.tiles.array.ArrayOptions;
import smalti.viewer.dashboard.Source;
import smalti.viewer.pane.PaneNotation;
import smalti.viewer.spec.SpecReader;

/** Each parser gets sound inputs with seeded damage, and must take them or refuse them in words. -Dsmalti.fuzz=100 makes it longer. */
class FuzzTest {
    private static final int LENGTH = Integer.getInteger("smalti.fuzz", 1);
    private static final Pattern WORD = Pattern.compile("-?[\\w.$]+");
    private static final List<String> ODD = List.of(
            "0",
            "-1",
            "0.5",
            "1e308",
            "-1e308",
            "1e-320",
            "2147483647",
            "2147483648",
            "9223372036854775807",
            "99999999999999999999",
            "NaN",
            ".inf",
            "null",
            "true",
            "''",
            "[]",
            "{}",
            "[1, 2]",
            "[[]]",
            "$brush",
            "$nothing",
            "*a",
            "&a",
            "é",
            "\0",
            "(",
            "\"");
    private static final String SPECIFICATION = """
        data: { t: { file: t.csv, where: x < 50 }, u: [{ a: 1 }] }
        params: { brush: { select: crossfilter }, n: 3, ends: [0, $n] }
        vconcat:
          - { input: slider, label: N, as: $n, min: 1, max: 9, step: 1 }
          - { input: menu, from: t, column: name, as: $brush }
          - { input: table, from: t, height: 80, columns: [x] }
          - plot:
              - { mark: raster, data: { from: t, filterBy: $brush }, x: x, y: y, pixelSize: 8, bandwidth: 0 }
              - { mark: clusters, data: { from: t }, x: x, y: y, size: [20, 20], limit: 500, importance: z }
              - { mark: hexbin, data: { from: t }, x: x, y: y, r: { count: }, binWidth: 30 }
              - { select: intervalXY, as: $brush, pixelSize: 2 }
            xDomain: [0, 100]
            width: 200
            height: 120
          - plot:
              - { mark: rectY, data: { from: t, filterBy: $brush }, x: { bin: z, step: 10 }, y: { avg: y }, fill: name, inset: 1 }
              - { mark: text, data: [[1, 2]], text: $n, fontSize: 9 }
              - { legend: color, columns: 2 }
            yDomain: $ends
            yScale: linear
            xTicks: 4
            xTickFormat: .1f
            marginLeft: 30
            height: 100
        """;

    private interface Reader {
        void read(String text) throws IOException;
    }

    @TempDir
    Path folder;

    private static String damaged(String sound, Random random) {
        StringBuilder text = new StringBuilder(sound);
        for (int blows = 1 + random.nextInt(2); blows > 0 && text.length() > 0; blows--) {
            List<MatchResult> words = WORD.matcher(text).results().toList();
            int at = random.nextInt(text.length());
            int kind = random.nextInt(words.isEmpty() ? 4 : 12);
            switch (kind) {
                case 0 -> text.delete(at, at + 1 + random.nextInt(random.nextBoolean() ? 4 : sound.length()));
                case 1 -> text.setCharAt(at, (char) random.nextInt(256));
                case 2 ->
                    text.insert(
                            at,
                            text.substring(at, Math.min(text.length(), at + 1 + random.nextInt(9)))
                                    .repeat(random.nextBoolean() ? 1 : 3000));
                case 3 -> text.insert(at, ODD.get(random.nextInt(ODD.size())));
                default -> {
                    MatchResult word = words.get(random.nextInt(words.size()));
                    String other = kind == 4
                            ? words.get(random.nextInt(words.size())).group()
                            : ODD.get(random.nextInt(ODD.size()));
                    // Spaces before it give way, so that a header's columns stay where they are.
                    int start = word.end() - other.length();
                    text.replace(
                            start >= 0
                                            && start < word.start()
                                            && text.substring(start, word.start())
                                                    .matches(" +")
                                    ? start
                                    : word.start(),
                            word.end(),
                            other);
                }
            }
        }
        return text.toString();
    }

    private static void fuzz(String sound, int tries, Reader reader) throws IOException {
        reader.read(sound);
        Map<String, String> faults = new TreeMap<>();
        int refused = 0;
        for (int seed = 0; seed < tries * LENGTH; seed++) {
            String text = damaged(sound, new Random(new SplittableRandom(seed).nextLong()));
            try {
                reader.read(text);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                refused++;
                String message = SmaltiException.describe(failure);
                if (message.matches("(?s).*(unexpected [\\w.]+(Exception|Error)|out of memory).*")) {
                    String change = StringUtils.abbreviate(
                            text.substring(Math.max(0, StringUtils.indexOfDifference(sound, text) - 20)), 70);
                    faults.putIfAbsent(
                            Stream.of(failure.getStackTrace())
                                    .filter(call -> call.getClassName().startsWith("smalti"))
                                    .limit(2)
                                    .toList()
                                    .toString(),
                            "seed " + seed + ", " + change + ": " + StringUtils.abbreviate(message, 200));
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refused).isBetween(1, tries * LENGTH - 1);
    }

    private void show(Path source) {
        try (Scripted shown = new Scripted(Source.ofFile(source))) {
            shown.picture();
        }
    }

    private void readArray(String name, String bytes) throws IOException {
        try (ArrayFile array =
                ArrayFiles.open(Files.writeString(folder.resolve(name), bytes, ISO_8859_1), ArrayOptions.NONE)) {
            array.tiles().range(new WorkHandle());
        }
    }

    @Test
    void specificationsAreRead() throws IOException {
        fuzz(SPECIFICATION, 1500, text -> SpecReader.parse(new Location("fuzz"), text));
    }

    @Test
    void specificationsAreShown() throws IOException {
        Path file = Samples.write(folder, "");
        fuzz(SPECIFICATION, 120, text -> show(Files.writeString(file, text)));
    }

    @Test
    void layouts() throws IOException {
        fuzz(
                "G(T(scatter, a, \"b c\"), G(T(hist, 'd''e'), T(∅, f)))",
                3000,
                text -> PaneNotation.print(PaneNotation.parse(text, PaneNotation.Names.ANY)));
    }

    @Test
    void workspaces() throws IOException {
        Samples.write(folder, "");
        fuzz(
                "smaltiWorkspace: 1\ndata: {file: t.csv}\npanes: {direction: y, group: [{name: a, type: hist, columns: [x], weight: 2, state: {x: [2, 20], brush: [{axis: [0, 24], pixels: 48, from: 12, to: 24}]}}, {name: b, type: bar, columns: [name], state: {picks of name: [[a]]}}]}",
                80,
                text -> show(Files.writeString(folder.resolve("w.smalti"), text)));
    }

    @Test
    void scripts() throws IOException {
        try (Scripted dashboard = new Scripted(Source.ofFile(Samples.write(folder, Samples.CROSSFILTER)))) {
            fuzz(
                    "view map 0 100 0 100\nview zs 0 100\nbrush map 10 20 30 40\nzoom map 2\npan 'zs' 10 0\nlasso map 1 1 50 2 30 60\nhover 1 5 5\nvalues 2 1\nclear map",
                    150,
                    text -> dashboard.run(text.split("\n", -1)));
        }
    }

    @Test
    void npyHeaders() throws IOException {
        String header = "{'descr': '<i2', 'fortran_order': False, 'shape': (2, 3), }" + " ".repeat(40) + "\n";
        fuzz(
                "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + "\1".repeat(40),
                1500,
                bytes -> readArray("a.npy", bytes));
    }

    @Test
    void fitsHeaders() throws IOException {
        String cards = Stream.of(
                        "SIMPLE T", "BITPIX 16", "NAXIS 2", "NAXIS1 3", "NAXIS2 2", "BSCALE 2.5", "BZERO 1", "BLANK 7")
                .map(card -> "%-8s= %20s%50s".formatted(card.split(" ", -1)[0], card.split(" ", -1)[1], ""))
                .collect(Collectors.joining());
        fuzz("%-2880s".formatted(cards + "END") + "\1".repeat(2880), 1500, bytes -> readArray("a.fits", bytes));
    }

    @Test
    void spikeGlxHeaders() throws IOException {
        Files.write(folder.resolve("a.ap.bin"), new byte[16]);
        fuzz(
                "typeThis=imec\nnSavedChans=4\nacqApLfSy=4,4,1\nsnsApLfSy=2,1,1\nsnsSaveChanSubset=1,3:4,8\nimSampRate=30000.5\nimAiRangeMax=0.512\nfileSizeBytes=16\n~imroTbl=(0,4)(0 0 0 50 125 1)(1 0 0 500 250 1)(2 0 0 50 250 1)(3 0 0 1000 250 1)\n~snsGeomMap=(NP,2,0,70)(1:0:0:1)(0:9.5:20:1)(0:3:20:1)\n",
                1500,
                bytes -> readArray("a.ap.meta", bytes));
    }

    @Test
    void openEphysHeaders() throws IOException {
        Files.write(Files.createDirectories(folder.resolve("continuous/AP")).resolve("continuous.dat"), new byte[16]);
        fuzz(
                "{'continuous': [{'folder_name': 'AP/', 'sample_rate': 30000, 'num_channels': 2, 'channels': [{'channel_name': 'A', 'bit_volts': 0.5, 'units': 'uV'}, {'channel_name': 'B', 'bit_volts': 1, 'units': 'V'}]}]}"
                        .replace('\'', '"'),
                1500,
                bytes -> readArray("structure.oebin", bytes));
    }
}

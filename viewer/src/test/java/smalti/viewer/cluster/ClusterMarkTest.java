package smalti.viewer.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.viewer.Scripted;
import smalti.viewer.dashboard.Source;
import smalti.viewer.plot.MarkStatus;

class ClusterMarkTest {
    /** Two towns in one place, a third close by, one far off, and one nowhere. */
    private static final String TOWNS =
            "name,x,y,size,id\nAyr,10,10,5,9007199254740993\nBath,10,10,7,2\nCork,11,10,6,3\nDerry,80,80,1,4\nEly,,5,9,5\n";

    private static final String FRAME = "], xDomain: [0, 100], yDomain: [0, 100], width: 400, height: 400, margin: 0}";

    @TempDir
    Path folder;

    private Scripted open(String options) {
        return Scripted.overCsv(
                folder,
                TOWNS,
                "hconcat: [{plot: [{mark: clusters, data: {from: t, filterBy: $some}, x: x, y: y, importance: size, as: $one, "
                        + options + "}" + FRAME
                        + ", {plot: [{mark: text, data: {from: t, filterBy: $one}, text: name}, {mark: dot, data: {from: t}, x: size}, {select: intervalX, as: $some}], xDomain: [0, 10]}]");
    }

    @Test
    void valuesPrintsTheObjectsInViewWithTheirCountsAndRows() {
        try (Scripted towns = open("render: circle")) {
            assertThat(towns.run("values 1"))
                    .containsExactly("x,y,count,name,x,y,size,id", "10,10,3,Bath,10,10,7,2", "80,80,1,Derry,80,80,1,4");
            assertThat(towns.dashboard.plot("1").statuses()).containsExactly(new MarkStatus.Ready(1));
            assertThat(towns.run("view 1 8 13 8 13", "values 1"))
                    .endsWith("10,10,2,Bath,10,10,7,2", "11,10,1,Cork,11,10,6,3");
        }
    }

    @Test
    void aRowHalfwayBetweenTwoObjectsJoinsTheMoreImportant() {
        String triples = IntStream.range(0, 9)
                .mapToObj(row -> "%1$d,%4$d,9\n%2$d,%4$d,5\n%3$d,%4$d,1\n"
                        .formatted(7 * row, 7 * row + 14, 7 * row + 7, 12 * row))
                .collect(Collectors.joining());
        try (Scripted ties = Scripted.overCsv(
                folder,
                "a,b,rank\n" + triples,
                "hconcat: [{plot: [{mark: clusters, data: {from: t}, x: a, y: b, importance: rank}" + FRAME + "]")) {
            assertThat(ties.rows("1"))
                    .hasSize(18)
                    .allMatch(row -> row.get("count").equals(row.get("rank").equals("9") ? "2" : "1"));
        }
    }

    @Test
    void aFilterHasTheRowsLaidOutAgain() {
        try (Scripted towns = open("render: dot")) {
            assertThat(towns.run("brush 2 4 5.5", "values 1"))
                    .hasSize(2)
                    .endsWith("10,10,1,Ayr,10,10,5,9007199254740993");
            assertThat(towns.run("clear 2", "values 1")).hasSize(3);
        }
    }

    @Test
    void clicksGoThroughTheRowsAtAPositionAndSelectEach() {
        try (Scripted towns = open("render: circle")) {
            assertThat(towns.run("pick 1 10 10", "values 2")).containsExactly("text", "Bath");
            assertThat(towns.run("members 1"))
                    .extracting(line -> line.split(",", -1)[3])
                    .containsExactly("name", "Bath", "Ayr");
            assertThat(towns.run("pick 1 10 10", "values 2")).containsExactly("text", "Ayr");
            assertThat(towns.run("pick 1 10 10", "values 2")).hasSize(6);
        }
    }

    @ParameterizedTest
    @CsvSource({"cork, Cork, 11", "9007199254740993, Ayr, 10", "err, Derry, 80"})
    void aSearchGoesToWhereTheRowIsAnObject(String words, String name, double x) {
        try (Scripted towns = open("render: circle")) {
            assertThat(towns.run("find 1 " + words, "values 2")).containsExactly("text", name);
            assertThat(towns.dashboard.plot("1").frame().x().domain().middle())
                    .isCloseTo(x, org.assertj.core.api.Assertions.within(1e-9));
            assertThat(towns.run("values 1")).anyMatch(line -> line.startsWith((int) x + ","));
            assertThatThrownBy(() -> towns.run("find 1 \"o'Neil%\"")).hasMessageContaining("no object is called");
        }
    }

    @Test
    void hoverTellsAClustersStatisticsAndTopObjects() {
        try (Scripted towns = open("text: '{name} ({size})'")) {
            towns.run("hover 1 10 10");

            assertThat(((ClusterHover) towns.dashboard.plot("1").interactors().get(0)).lines())
                    .extracting(line -> (line.getKey() + " " + line.getValue()).strip())
                    .containsExactly(
                            "3 rows",
                            "size mean 6, sd 1",
                            "from 5 to 7",
                            "quartiles about 5, 6, 7",
                            "1. Bath (7)",
                            "2. Cork (6)",
                            "3. Ayr (5)");
        }
    }

    @Test
    void thumbnailsLieOverContoursThatAreDarkestAtTheGreatestCount() throws IOException {
        BufferedImage red = new BufferedImage(300, 300, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 300 * 300).forEach(pixel -> red.setRGB(pixel % 300, pixel / 300, 0xff0000));
        ImageIO.write(red, "png", folder.resolve("Bath.png").toFile());
        try (Scripted towns = open("render: [contour, thumbnail], image: '{name}.png', size: 20, fill: blue")) {
            assertThat(towns.colorAt(9, 9)).isEqualTo(Color.RED);
            assertThat(Stream.of(towns.colorAt(14, 14), towns.colorAt(84, 84), towns.colorAt(20, 80))
                            .map(Color::getRed)
                            .toList())
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .endsWith(255);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "render: circel|did you mean",
                "render: card|needs the option text",
                "text: '{nmae} x'|unknown column",
                "size: [1, 2, 3]|a list of 2"
            },
            quoteCharacter = '`')
    void aWrongOptionIsNamed(String options, String message) {
        assertThatThrownBy(() -> open(options)).hasMessageContaining(message);
    }

    @Test
    void asAPaneItsPickIsSaved() throws IOException {
        Path saved = folder.resolve("w.smalti");
        try (Scripted panes = new Scripted(Source.ofFile(Files.writeString(folder.resolve("t.csv"), TOWNS))
                .arranged("G(T(clusters, x, y, size, name), T(hist, size))"))) {
            panes.run("find 1 Ayr", "save '" + saved + "'");
        }
        try (Scripted again = new Scripted(Source.ofFile(saved))) {
            assertThat(again.run("values 2 2")).containsExactly("x", "5");
        }
    }
}

package smalti.viewer.pane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.error.SmaltiException;
import smalti.viewer.spec.Direction;

class PaneTreeTest {
    private static final PaneLayout LAYOUT =
            new PaneLayout(pane -> pane.type().equals("line") ? 3 : pane.type().equals("bar") ? 0.4 : 1);

    private static PaneTree parse(String text) {
        return PaneNotation.parse(text, PaneNotation.Names.ANY);
    }

    @Provide
    Arbitrary<PaneTree> trees() {
        Arbitrary<String> names =
                Arbitraries.strings().withChars("aGT1 ,()\"'é∅\n").ofMaxLength(5);
        Arbitrary<PaneTree> panes = Combinators.combine(
                        Arbitraries.of("line", "bar", "scatter"),
                        names.list().ofMinSize(1).ofMaxSize(4))
                .as(Pane::of);
        return Arbitraries.recursive(
                        () -> panes,
                        below -> Arbitraries.oneOf(
                                panes, below.list().ofMinSize(1).ofMaxSize(3).map(Group::of)),
                        0,
                        3)
                .map(Edits::named);
    }

    @Property(seed = "1", tries = 300)
    void theNotationRoundTrips(@ForAll("trees") PaneTree tree) {
        assertThat(parse(PaneNotation.print(tree))).isEqualTo(tree);
    }

    @Property(seed = "2", tries = 200)
    void panesFillTheRoomWithoutOverlap(
            @ForAll("trees") PaneTree tree,
            @ForAll @IntRange(min = 1, max = 2000) int width,
            @ForAll @IntRange(min = 1, max = 1500) int height) {
        Rectangle room = new Rectangle(7, 11, width, height);
        List<PaneLayout.Placed> panes = LAYOUT.place(tree, room).panes();
        List<Rectangle> cells = panes.stream()
                .map(PaneLayout.Placed::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();

        assertThat(panes.stream().map(PaneLayout.Placed::tree)).containsExactlyElementsOf(tree.panes());
        assertThat(cells.stream().mapToInt(cell -> cell.width * cell.height).sum())
                .isEqualTo(width * height);
        assertThat(cells)
                .allMatch(room::contains)
                .allMatch(cell -> cells.stream().filter(cell::intersects).count() == 1);
        assertThat(panes).allMatch(pane -> pane.frame().isEmpty() || pane.cell().contains(pane.frame()));
    }

    @Property(seed = "3", tries = 100)
    void roomGoesWithTheNumberOfColumns(@ForAll("trees") PaneTree tree) {
        assertThat(LAYOUT.place(tree, new Rectangle(1_000_000, 1_000_000)).panes())
                .allMatch(pane -> Math.abs(pane.cell().getWidth() * pane.cell().getHeight() / 1e12
                                - (double) pane.tree().size() / tree.size())
                        < 1e-5);
    }

    @Property(seed = "4", tries = 200)
    void undoRestoresEachEarlierStateAndRedoEachLaterOne(@ForAll("trees") PaneTree first, @ForAll long seed) {
        Random random = new Random(seed);
        Undo<PaneTree> history = new Undo<>();
        List<PaneTree> states = new ArrayList<>(List.of(first));
        List<String> printed = new ArrayList<>(List.of(first.toString()));
        for (int step = 0; step < 8; step++) {
            history.leave(states.get(step));
            states.add(edited(states.get(step), random));
            printed.add(states.get(step + 1).toString());
            assertThat(states.get(step + 1).panes()).extracting(Pane::name).doesNotHaveDuplicates();
        }
        PaneTree now = states.get(8);
        for (int step = 7; step >= 0; step--) {
            now = history.undo(now).orElseThrow();
            assertThat(now).hasToString(printed.get(step));
        }
        assertThat(history.undo(now)).isEmpty();
        for (int step = 1; step <= 8; step++) {
            now = history.redo(now).orElseThrow();
            assertThat(now).hasToString(printed.get(step));
        }
        assertThat(history.canRedo()).isFalse();
    }

    @Test
    void splitMakesAChildAndSubdivideASibling() {
        PaneTree tree = parse("G(T(none, a, b, c), T(hist, d))");

        assertThat(PaneNotation.print(Edits.split(tree, "a", List.of("b"))))
                .isEqualTo("G(G(T(none, a, c), T(auto, b)), T(hist, d))");
        assertThat(PaneNotation.print(Edits.subdivide(tree, "a", List.of("b"))))
                .isEqualTo("G(T(none, a, c), T(auto, b), T(hist, d))");
    }

    @Test
    void mergeTakesAllOfTheLowestCommonGroupAndCloseDissolvesAGroupOfOne() {
        PaneTree tree = parse("G(G(T(hist, a), G(T(hist, b), T(bar, c))), T(hist, d))");

        assertThat(PaneNotation.print(Edits.merge(tree, Set.of("b", "c"))))
                .isEqualTo("G(G(T(hist, a), T(auto, b, c)), T(hist, d))");
        assertThat(PaneNotation.print(Edits.merge(tree, Set.of("a", "b"))))
                .isEqualTo("G(T(auto, a, b, c), T(hist, d))");
        assertThat(Edits.close(tree, "b").map(PaneNotation::print)).contains("G(G(T(hist, a), T(bar, c)), T(hist, d))");
    }

    @Test
    void wideChartsAreStackedAndTallOnesStandSideBySide() {
        Rectangle square = new Rectangle(600, 600);

        assertThat(LAYOUT.place(parse("G(T(line, a), T(line, b))"), square).direction())
                .isEqualTo(Direction.Y);
        assertThat(LAYOUT.place(parse("G(T(bar, a), T(bar, b))"), square).direction())
                .isEqualTo(Direction.X);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G(T(hist, a) T(bar, b))|14: expected a comma or )",
                "T(hist)|7: expected a comma and a column",
                "G()|3: expected G( or T(",
                "T(hist, \"a)|9: this quote is not closed",
                "T(hist, a))|11: expected the end"
            })
    void aWrongExpressionIsToldByItsPosition(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining("position " + message);
    }

    @Test
    void endlessNestingIsRefused() {
        assertThatThrownBy(() -> parse("G(".repeat(100_000))).hasMessageContaining("24 deep");
    }

    private static PaneTree edited(PaneTree tree, Random random) {
        Pane pane = tree.panes().get(random.nextInt(tree.panes().size()));
        return switch (random.nextInt(5)) {
            case 0 -> Edits.split(tree, pane.name(), pane.columns().subList(0, 1));
            case 1 -> Edits.subdivide(tree, pane.name(), pane.columns().subList(0, 1));
            case 2 ->
                Edits.merge(
                        tree,
                        Set.copyOf(List.of(pane.name(), tree.panes().get(0).name())));
            case 3 -> Edits.close(tree, pane.name()).orElse(tree);
            default -> Edits.change(tree, pane.name(), own -> own.showing("table", own.columns()));
        };
    }
}

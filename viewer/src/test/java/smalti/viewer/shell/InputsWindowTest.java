package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.viewer.shell.Hand.await;
import static smalti.viewer.shell.Hand.onSwing;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.viewer.Samples;
import smalti.viewer.axis.Category;
import smalti.viewer.input.Control;
import smalti.viewer.input.Menu;
import smalti.viewer.input.Search;
import smalti.viewer.input.TableInput;
import smalti.viewer.legend.Legend;

@Timeout(40)
class InputsWindowTest extends WindowFixture {
    private static final String DATA = """
        data:
          u: [{x: 1, y: 1, g: <html><b>a, n: 10}, {x: 2, y: 3, g: bob, n: 200}, {x: 3, y: 2, g: bolt, n: 3000}]
          many: SELECT range AS n FROM range(1000000)
        plotDefaults: {width: 320, height: 200, xDomain: [0, 4], yDomain: [0, 4]}
        """;

    private static final String SUM =
            "{name: sum, plot: [{mark: text, data: {from: u, filterBy: $s}, text: {sum: n}}], height: 70}";

    private void show(String... parts) throws AWTException {
        open(Samples.write(folder, DATA + "vconcat: [" + String.join(", ", parts) + "]"), 1);
    }

    private <T extends Control> T control(Class<T> kind) {
        return page.dashboard().controls().all(kind).get(0);
    }

    private Point onScreen(Supplier<Point2D> point) {
        return onSwing(() -> {
            Point origin = page.canvas().getLocationOnScreen();
            origin.translate((int) point.get().getX(), (int) point.get().getY());
            return origin;
        });
    }

    private void click(Point point) {
        moveTo(point);
        hand.press();
        hand.release();
    }

    private void clickField(Control input) {
        click(onScreen(() ->
                new Point2D.Double(input.bounds().getMaxX() - 30, input.bounds().getCenterY())));
    }

    private void type(int... keys) {
        for (int key : keys) {
            hand.robot.keyPress(key);
            hand.robot.keyRelease(key);
        }
    }

    private void awaitSum(double sum) {
        await(() -> Samples.values(plot("sum")).equals(List.of(List.of(sum))));
    }

    private JList<?> choices() {
        Supplier<Optional<Component>> list = () -> Stream.of(Window.getWindows())
                .flatMap(WindowFixture::descendants)
                .filter(part -> part.isShowing() && "choices".equals(part.getName()))
                .findFirst();
        await(() -> list.get().isPresent());
        return (JList<?>) onSwing(list).orElseThrow();
    }

    private void clickChoice(JList<?> list, int index) {
        click(onSwing(() -> {
            Point at = list.getLocationOnScreen();
            at.translate(20, (int) list.getCellBounds(index, index).getCenterY());
            return at;
        }));
    }

    @Test
    void aMenuListsItsValuesAsTextAndFiltersByTheOneClicked() throws AWTException {
        show("{input: menu, from: u, column: g, as: $s}", SUM);
        clickField(control(Menu.class));
        JList<?> list = choices();
        assertThat(onSwing(() -> list.getModel().getElementAt(1))).isEqualTo("<html><b>a");
        assertThat(onSwing(
                        () -> ((JComponent) list.getCellRenderer()).getClientProperty(BasicHTML.propertyKey) == null))
                .isTrue();
        clickChoice(list, 2);
        awaitSum(200);
        clickField(control(Menu.class));
        clickChoice(choices(), 0);
        awaitSum(3210);
    }

    @Test
    void aSearchFiltersAsOneTypesAndOffersCompletions() throws AWTException {
        show("{input: search, from: u, column: g, as: $s}", SUM);
        clickField(control(Search.class));
        await(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JTextField);
        type(KeyEvent.VK_B, KeyEvent.VK_O);
        awaitSum(3200);
        JList<?> list = choices();
        await(() -> list.getModel().getSize() == 2
                && KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JTextField);
        // L would otherwise choose the lasso.
        type(KeyEvent.VK_L);
        awaitSum(3000);
        await(() -> list.getModel().getSize() == 1);
        clickChoice(list, 0);
        await(() -> control(Search.class).text().equals("bolt"));
        assertThat(page.pointer().isLassoTool()).isFalse();
    }

    @Test
    void aTablePublishesTheRowUnderThePointerUntilRowsAreHeld() throws AWTException {
        show("{input: table, from: u, as: $s, height: 140, width: 320}", SUM);
        TableInput table = control(TableInput.class);
        moveTo(onScreen(() -> table.middleOf(1, 0)));
        awaitSum(200);
        click(onScreen(() -> table.middleOf(0, 0)));
        hand.robot.keyPress(KeyEvent.VK_SHIFT);
        click(onScreen(() -> table.middleOf(2, 0)));
        hand.robot.keyRelease(KeyEvent.VK_SHIFT);
        moveTo(onScreen("sum", 2, 2));
        awaitSum(3010);
        chooseFromMenu("Clear Brushes");
        awaitSum(3210);
    }

    @Test
    void aTableAloneIsScrolledToItsEndAndSorted() throws AWTException {
        show("{input: table, from: many, height: 240}");
        TableInput table = control(TableInput.class);
        await(() -> !table.cells().isEmpty());
        moveTo(onScreen(() -> table.middleOf(1, 0)));
        hand.turnWheel(1);
        await(() -> table.cells().get(0).equals(List.of("3")));
        drag(
                onScreen(() -> new Point2D.Double(
                        table.bounds().getMaxX() - 5, table.middleOf(0, 0).getY())),
                onScreen(() -> new Point2D.Double(
                        table.bounds().getMaxX() - 5, table.bounds().getMaxY() + 5)));
        await(() -> table.cells().contains(List.of("999999")));
        click(onScreen(() -> table.middleOf(-1, 0)));
        click(onScreen(() -> table.middleOf(-1, 0)));
        await(() -> table.cells().indexOf(List.of("999999")) == 0);
    }

    @ParameterizedTest
    @CsvSource({"color, fill", "symbol, symbol"})
    void aLegendsSwatchPicksItsCategory(String legend, String channel) throws AWTException {
        show(
                "{plot: [{mark: dot, data: {from: u}, x: x, y: y, %s: g}, {legend: %s, as: $s, columns: 1}]}"
                        .formatted(channel, legend),
                SUM);
        await(() -> control(Legend.class).bounds().height > 50);
        click(onScreen(() -> control(Legend.class).pointOf(Category.of("bolt", false))));
        awaitSum(3000);
        click(onScreen(() -> control(Legend.class).pointOf(Category.of("bolt", false))));
        awaitSum(3210);
    }

    @ParameterizedTest
    @CsvSource({"color, fill", "opacity, opacity"})
    void aLegendsRampTakesABrush(String legend, String channel) throws AWTException {
        show(
                "{name: p, plot: [{mark: dot, data: {from: u}, x: x, y: y, %s: x}], %sDomain: [0, 4]}"
                        .formatted(channel, legend),
                "{legend: " + legend + ", for: p, as: $s}",
                SUM);
        drag(
                onScreen(() -> control(Legend.class).pointOf(0.5)),
                onScreen(() -> control(Legend.class).pointOf(2.5)));
        awaitSum(210);
    }

    @ParameterizedTest
    @ValueSource(strings = {"toggleColor", "toggleZ", "toggleX", "toggleY", "toggle, channels: [x, y]"})
    void aTogglePicksTheDotUnderTheClick(String toggle) throws AWTException {
        show(
                "{name: p, plot: [{mark: dot, data: {from: u}, x: x, y: y, fill: g}, {as: $s, select: " + toggle
                        + "}]}",
                SUM);
        click(onScreen("p", 2, 3));
        awaitSum(200);
        click(onScreen("p", 1, 3));
        awaitSum(3210);
    }

    @ParameterizedTest
    @CsvSource({"nearestX, 2.1, 0.5, 200", "nearestY, 0.5, 2.1, 3000", "nearest, 1.1, 1.2, 10"})
    void nearestFollowsThePointerAndLetsGoWhenItLeaves(String kind, double x, double y, double sum)
            throws AWTException {
        show("{name: p, plot: [{mark: dot, data: {from: u}, x: x, y: y}, {as: $s, select: " + kind + "}]}", SUM);
        moveTo(onScreen("p", x, y));
        awaitSum(sum);
        moveTo(onScreen("sum", 2, 2));
        awaitSum(3210);
    }

    @Test
    void nearestSetsAParamThatAMarkFollows() throws AWTException {
        open(
                Samples.write(
                        folder,
                        DATA
                                + "params: {at: 1}\nvconcat: [{name: p, plot: [{mark: lineY, data: {from: u}, x: x, y: y}, {select: nearestX, as: $at}]}, {name: sum, plot: [{mark: ruleX, x: $at}]}]"),
                1);
        moveTo(onScreen("p", 2.9, 1));
        awaitSum(3);
    }

    @ParameterizedTest
    @CsvSource({"intervalX, 210", "intervalY, 3010", "intervalXY, 10"})
    void aBrushOnDotsFiltersAndHighlights(String kind, double sum) throws AWTException {
        show(
                "{name: p, plot: [{mark: dot, data: {from: u}, x: x, y: y, fill: red, r: 8}, {as: $s, select: " + kind
                        + "}, {select: highlight, by: $s, fill: blue}]}",
                SUM);
        drag(onScreen("p", 0.5, 0.5), onScreen("p", 2.5, 2.5));
        awaitSum(sum);
        Point outside = kind.equals("intervalX") ? onScreen("p", 3, 2) : onScreen("p", 2, 3);
        await(() -> hand.robot.getPixelColor(outside.x, outside.y).equals(Color.BLUE));
    }

    @Test
    void panZoomMovesTheDotsAndFiltersByTheView() throws AWTException {
        show("{name: p, plot: [{mark: dot, data: {from: u}, x: x, y: y}, {select: panZoom, x: $s}]}", SUM);
        drag(onScreen("p", 2, 2), onScreen("p", 0.5, 2));
        awaitSum(3200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tip: true", "title: g", "select: nearestX, r: 20, fill: red"})
    void thePointerBringsUpATipOrTheNearestRow(String option) throws AWTException {
        show("{name: p, plot: [{mark: dot, data: {from: u}, x: x, y: y, " + option + "}]}");
        Point dot = onScreen("p", 2, 3);
        Rectangle beside = new Rectangle(dot.x + 9, dot.y - 6, 25, 12);
        moveTo(onScreen("p", 0.1, 0.1));
        await(() -> IntStream.of(pixelsOf(beside)).distinct().count() == 1);
        moveTo(dot);
        await(() -> IntStream.of(pixelsOf(beside)).distinct().count() > 1);
    }
}

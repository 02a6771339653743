package smalti.viewer.firstview;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Table;
import smalti.viewer.pane.Edits;
import smalti.viewer.pane.Group;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.profile.TableSample;
import smalti.viewer.spec.Direction;

/** The panes that a table opens in, and the sample that they were chosen by. */
public record FirstView(PaneTree panes, TableSample sample) {
    /** The layout part of a specification for a table of times, channels and values, which it calls {@code data}. */
    public static final String LONG_FORM =
            "name: main, plot: [{mark: raster, data: {from: data}, x: time, y: channel, fill: {avg: value}}], colorScale: diverging, "
                    + "colorReverse: true, marginLeft: 56, marginRight: 14, marginTop: 24, marginBottom: 36, width: 1170, height: 828";

    private static final double LEADING_HEIGHT = 420;
    private static final double FOLLOWING_HEIGHT = 185;
    private static final double ROW_WEIGHT = 4;

    /** Reads a sample of the rows, so it is never called on the Swing thread. Throws if there is nothing to show. */
    public static FirstView of(Table table, Engine engine, WorkHandle handle) {
        if (table.rows() == 0) {
            throw new SmaltiException(table.label() + " has no rows");
        }
        PanelChoice choice = new PanelChoice(table, engine, handle);
        if (choice.shown() == 0) {
            throw new SmaltiException(table.label() + " has no column of numbers, times or categories to plot"
                    + table.notes().stream()
                            .findFirst()
                            .map(note -> ": " + note)
                            .orElse(""));
        }
        List<List<Panel>> rows = Stream.concat(
                        Stream.of(choice.leading()).filter(row -> !row.isEmpty()), inRows(choice.following()).stream())
                .toList();
        return new FirstView(
                Edits.named(stack(
                        Direction.Y,
                        rows.stream()
                                .map(row -> stack(
                                        Direction.X,
                                        row.stream().<PaneTree>map(Panel::pane).toList(),
                                        row.stream().map(Panel::weight).toList()))
                                .toList(),
                        rows.stream()
                                .map(row -> row.equals(choice.leading()) ? LEADING_HEIGHT : FOLLOWING_HEIGHT)
                                .toList())),
                choice.sample());
    }

    public static boolean isLongForm(Table table) {
        return table.find("time").filter(ColumnInfo::isNumeric).isPresent()
                && table.find("value").filter(ColumnInfo::isNumeric).isPresent()
                && table.find("channel").filter(ColumnInfo::isWhole).isPresent();
    }

    /** One row if they fit, and otherwise two that are about as full. */
    private static List<List<Panel>> inRows(List<Panel> panels) {
        double all = PanelChoice.weight(panels);
        int first = IntStream.rangeClosed(0, panels.size())
                .filter(count -> PanelChoice.weight(panels.subList(0, count)) >= (all > ROW_WEIGHT ? all / 2 : all))
                .findFirst()
                .orElseThrow();
        return Stream.of(panels.subList(0, first), panels.subList(first, panels.size()))
                .filter(row -> !row.isEmpty())
                .toList();
    }

    private static PaneTree stack(Direction direction, List<PaneTree> children, List<Double> sizes) {
        return children.size() == 1 ? children.get(0) : Group.of(children).sized(direction, sizes);
    }
}

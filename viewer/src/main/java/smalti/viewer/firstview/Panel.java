package smalti.viewer.firstview;

import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.viewer.pane.Pane;

/** One pane of a first view, and its share of a row's width. */
record Panel(Pane pane, double weight) {
    static Panel of(String name, String type, double weight, ColumnInfo... columns) {
        return new Panel(
                Pane.of(type, Stream.of(columns).map(ColumnInfo::name).toList()).named(name), weight);
    }
}

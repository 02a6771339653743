package smalti.viewer.channel;

import java.util.List;
import java.util.Optional;
import smalti.engine.db.Batch;
import smalti.engine.db.ColumnInfo;
import smalti.engine.selection.TimeField;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.plot.Field;
import smalti.viewer.supply.Column;

/** What one channel of a mark reads, and whether it takes that for categories. */
public record Channel(Field field, Level level, boolean isCount, boolean isCategorical) {
    /** What a value depends on: nothing, its row, the rows around it, or a group of rows. */
    public enum Level {
        CONSTANT,
        ROW,
        WINDOW,
        AGGREGATE
    }

    public static final Channel COUNT =
            new Channel(new Field("count", Sql.count(), "BIGINT", Notation.plain()), Level.AGGREGATE, true, false);

    static Channel of(Field field, Level level) {
        return new Channel(field, level, false, false);
    }

    /** A number that a mark works out for itself. */
    public static Channel own(Expr value, Level level) {
        return of(new Field("", value, "DOUBLE", Notation.plain()), level);
    }

    public Channel labelled(String label) {
        return new Channel(field.labelled(label), level, isCount, isCategorical);
    }

    Channel asCategories() {
        return new Channel(field, level, false, true);
    }

    /** What a selection can filter by. */
    public Optional<Field> key() {
        return level == Level.ROW ? Optional.of(field) : Optional.empty();
    }

    /** For categories, with none in it yet. */
    public Notation notation() {
        return isCategorical ? new Bands(List.of(), field.isNumeric()) : field.notation();
    }

    public boolean isTime() {
        return TimeField.isTime(new ColumnInfo(field.label(), field.type()));
    }

    /** Sums of whole numbers are too wide for Arrow. */
    Expr selected() {
        return isCategorical
                ? field.asText()
                : field.type().contains("HUGEINT") ? Sql.cast(field.value(), SqlType.DOUBLE) : field.value();
    }

    public Column read(Batch answer, String name) {
        return isCategorical
                ? Column.ofCategories(answer, name, (Bands) notation())
                : Column.ofNumbers(answer, name, field.notation());
    }
}

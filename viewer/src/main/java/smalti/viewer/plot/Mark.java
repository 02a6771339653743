package smalti.viewer.plot;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import smalti.engine.db.WorkHandle;
import smalti.engine.selection.Identity;
import smalti.glrender.layer.Layer;
import smalti.tiles.pyramid.Preparation;
import smalti.viewer.axis.Notation;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;

/** One layer of a plot, which asks for its data and draws it. Called on the UI thread. */
public interface Mark {
    /** Receives a mark's data as a table of numbers, in the notations of its encodings. NaN stands for NULL. */
    interface ValueSink {
        void header(String... columns);

        /** With what each column's numbers stand for. */
        default void header(List<String> columns, List<Notation> notations) {
            header(columns.toArray(String[]::new));
        }

        void row(double... values);
    }

    /** The client that the plot's own brushes leave alone under cross-filtering, if a selection can filter the mark. */
    Optional<Identity> client();

    /** Empty if it has no position along a direction. */
    Optional<Encoding> encoding(Direction direction, Look look);

    default Optional<Usage> usage(Aesthetic aesthetic) {
        return Optional.empty();
    }

    /** What a channel reads from each row. Empty for an aggregate or a constant. */
    default Optional<Field> field(String channel) {
        return Optional.empty();
    }

    /** The mark that is drawing just now, if it is of this kind. */
    default <T> Optional<T> as(Class<T> kind) {
        return Optional.of(this).filter(kind::isInstance).map(kind::cast);
    }

    default List<ParallelAxis> parallelAxes() {
        return List.of();
    }

    /** The row that is drawn at a point. */
    default Optional<Datum> at(PlotFrame frame, Point2D point) {
        return Optional.empty();
    }

    /** The row that is nearest along some directions, if it is within reach. */
    default Optional<Datum> nearest(PlotFrame frame, Point2D point, List<Direction> directions, double reach) {
        return Optional.empty();
    }

    /** Whether a unit is as long on one axis as on the other at home, as in an image. */
    default boolean keepsAspect() {
        return false;
    }

    /** Asks for the data that suits this frame, unless it has already. */
    void request(PlotFrame frame);

    /**
     * Catches up with the params that have changed. It may query the table, so unlike the rest it is never called on the
     * Swing thread. The step that it returns puts the change into effect, on the UI thread.
     */
    default Optional<Runnable> refit(WorkHandle handle) {
        return Optional.empty();
    }

    /** What could be built ahead of time to make this mark faster. */
    default Optional<Preparation> preparation(PlotFrame frame) {
        return Optional.empty();
    }

    MarkStatus status();

    /** The shader's part of this frame, for a surface with {@code scale} device pixels per layout pixel. */
    default List<Layer> layers(PlotFrame frame, Look look, double scale) {
        return List.of();
    }

    /** Java2D's part of this frame, on top of all layers. It may reach into the margins. */
    default void paint(Pen pen, PlotFrame frame, Look look) {}

    /** Whether {@link #paintHover} paints anything. */
    default boolean followsPointer() {
        return false;
    }

    default void paintHover(Pen pen, PlotFrame frame, Point2D pointer) {}

    /** Whether it colours its values itself, and not through the plot's scale. */
    default boolean hasOwnColors() {
        return false;
    }

    /** How the values in the last {@link #layers} were coloured. */
    default Optional<ColorKey> colors() {
        return Optional.empty();
    }

    /** The value at or near a point, in words. */
    Optional<String> read(PlotFrame frame, Point2D point);

    /** Writes the data that is in view. The mark must be ready. Slow for an array, which reads its file again. */
    void writeValues(ValueSink sink);
}

package smalti.viewer.plot;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import smalti.engine.db.WorkHandle;
import smalti.engine.selection.Identity;
import smalti.glrender.layer.Layer;
import smalti.tiles.pyramid.Preparation;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;

/** One layer of a plot, which asks for its data and draws it. Called on the UI thread. */
public interface Mark {
    /** Receives a mark's data as a table of numbers, in the notations of its encodings. NaN stands for NULL. */
    interface ValueSink {
        void header(String... columns);

        void row(double... values);
    }

    /** The client that the plot's own brushes leave alone under cross-filtering, if a selection can filter the mark. */
    Optional<Identity> client();

    Encoding encoding(Direction direction, Look look);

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

    /** Java2D's part of this frame, on top of all layers. */
    default void paint(Pen pen, PlotFrame frame, Look look) {}

    /** Whether {@link #paintHover} paints anything. */
    default boolean followsPointer() {
        return false;
    }

    default void paintHover(Pen pen, PlotFrame frame, Point2D pointer) {}

    /** How the values in the last {@link #layers} were coloured. */
    default Optional<ColorKey> colors() {
        return Optional.empty();
    }

    /** The value at or near a point, in words. */
    Optional<String> read(PlotFrame frame, Point2D point);

    /** Writes the data that is in view. The mark must be ready. Slow for an array, which reads its file again. */
    void writeValues(ValueSink sink);
}

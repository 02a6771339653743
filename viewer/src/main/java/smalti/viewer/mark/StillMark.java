package smalti.viewer.mark;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import smalti.engine.selection.Identity;
import smalti.glrender.layer.Layer;
import smalti.viewer.glyph.Glyph;
import smalti.viewer.glyph.Placed;
import smalti.viewer.glyph.Style;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.supply.Rows;

/** A mark with no data, such as a frame. Immutable. */
record StillMark(Glyph glyph, Style style, PlotSpec plot) implements Mark {
    @Override
    public Optional<Identity> client() {
        return Optional.empty();
    }

    @Override
    public Optional<Encoding> encoding(Direction direction, Look look) {
        return Optional.empty();
    }

    @Override
    public void request(PlotFrame frame) {
        // It has all that it needs.
    }

    @Override
    public MarkStatus status() {
        return new MarkStatus.Ready(0);
    }

    @Override
    public List<Layer> layers(PlotFrame frame, Look look, double scale) {
        return glyph.layers(place(frame, look), scale);
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        pen.clipped(frame.inner(), () -> glyph.paint(pen, place(frame, look)));
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return Optional.empty();
    }

    @Override
    public void writeValues(ValueSink sink) {
        sink.header();
    }

    private Placed place(PlotFrame frame, Look look) {
        return new Placed(Rows.of(1), frame, plot, style, look.theme(), 1);
    }
}

package smalti.viewer.plot;

import smalti.engine.scale.Transform;
import smalti.viewer.axis.Scale;
import smalti.viewer.spec.Extent;

/** One axis of parallel coordinates, which stands in the middle of its band along x. */
public record ParallelAxis(int position, Field field, Extent domain) {
    public double pixel(PlotFrame frame) {
        return frame.x().toPixel(position + 0.5);
    }

    public Scale scale(PlotFrame frame) {
        return new Scale(
                Transform.LINEAR, domain, frame.inner().getMaxY(), frame.inner().getMinY(), field.notation());
    }
}

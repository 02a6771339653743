package smalti.viewer.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Scale;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.ScaleSpec;

/** The opacity or the radius of each value in a plot. The ends of the domain land on the two ends of {@code scale}. */
public record SizeRule(Usage usage, Scale scale) {
    private static final double USUAL_RADIUS = 3;
    private static final double LARGEST_RADIUS = 30;

    static SizeRule fit(Usage usage, ScaleSpec spec, Aesthetic aesthetic) {
        if (spec.kind() == ScaleSpec.Kind.IDENTITY) {
            double most = aesthetic == Aesthetic.R ? 1000 : 1;
            return new SizeRule(usage, new Scale(Transform.LINEAR, new Extent(0, most), 0, most));
        }
        boolean isLog = spec.transform() instanceof Transform.Log;
        double[] positive = isLog || aesthetic == Aesthetic.R
                ? DoubleStream.of(usage.sample()).filter(value -> value > 0).toArray()
                : new double[0];
        Extent data = isLog
                ? Extent.of(DoubleStream.of(positive))
                : new Extent(0, usage.extent().hi() > 0 ? usage.extent().hi() : 1);
        Optional<List<Double>> listed =
                spec.domain().map(ends -> ends.list().stream().map(Node::number).toList());
        Extent domain =
                listed.map(ends -> Extent.between(ends.get(0), ends.get(1))).orElse(data.widened(isLog));
        // A quarter of the dots are smaller than one that has no size of its own.
        double usual = aesthetic != Aesthetic.R
                ? 1
                : !Double.isNaN(usage.largestRadius())
                        ? usage.largestRadius()
                        : Math.min(
                                LARGEST_RADIUS,
                                USUAL_RADIUS
                                        * Math.sqrt(
                                                positive.length == 0
                                                        ? 1
                                                        : Math.abs(domain.hi()) / positive[positive.length / 4]));
        List<Double> range = spec.range()
                .map(ends -> ends.list().stream().map(Node::number).toList())
                .orElse(List.of(0.0, usual));
        int first = spec.isReversed()
                        != listed.filter(ends -> ends.get(0) > ends.get(1)).isPresent()
                ? 1
                : 0;
        return new SizeRule(
                usage, new Scale(spec.transform(), domain, range.get(first), range.get(1 - first), usage.notation()));
    }

    /** A value beyond the domain counts as its end. NaN for NaN. */
    public double apply(double value) {
        return scale.toPixelWithin(value);
    }
}

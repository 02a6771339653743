package smalti.viewer.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CurveTest {
    private static final double[] XS = {0, 10, 30, 40, 70};
    private static final double[] YS = {0, 50, 50, 10, 12};

    private static List<Point2D> flattened(Curve.Kind kind) {
        List<Point2D> points = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator path = new Curve(kind, false, 0).through(XS, YS).getPathIterator(null, 1e-4);
                !path.isDone();
                path.next()) {
            path.currentSegment(point);
            points.add(new Point2D.Double(point[0], point[1]));
        }
        return points;
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"BASIS", "STEP"})
    void aCurvePassesThroughItsPoints(Curve.Kind kind) {
        assertThat(flattened(kind))
                .containsAll(IntStream.range(0, XS.length)
                        .mapToObj(at -> new Point2D.Double(XS[at], YS[at]))
                        .toList());
    }

    @Test
    void aMonotoneCurveNeverOvershootsWhereANaturalOneDoes() {
        assertThat(flattened(Curve.Kind.MONOTONE_X))
                .allMatch(point -> point.getY() <= 50 && (point.getX() < 30 || point.getY() >= 10));
        assertThat(flattened(Curve.Kind.NATURAL)).anyMatch(point -> point.getY() > 55);
    }
}

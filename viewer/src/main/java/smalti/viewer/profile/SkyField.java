package smalti.viewer.profile;

import java.util.List;
import java.util.stream.IntStream;
import smalti.viewer.geo.LonLat;

/** Where on the sphere most of some places lie. {@code radius} holds nine tenths of them, in degrees. */
public record SkyField(LonLat centre, double radius) {
    /** Up to here an azimuthal map changes no length by more than 3%. */
    private static final double SMALL = 25;

    /** By medians of directions, which neither strays nor longitude 0 disturb. */
    public static SkyField of(List<LonLat> places) {
        if (places.isEmpty()) {
            return new SkyField(LonLat.ORIGIN, 180);
        }
        List<double[]> vectors = places.stream().map(LonLat::vector).toList();
        double[] middle = IntStream.range(0, 3)
                .mapToDouble(axis -> Bulk.between(
                                vectors.stream()
                                        .mapToDouble(vector -> vector[axis])
                                        .sorted()
                                        .toArray(),
                                0.499)
                        .middle())
                .toArray();
        LonLat centre = LonLat.towards(middle[0], middle[1], middle[2]);
        double[] ahead = centre.vector();
        double[] cosines = vectors.stream()
                .mapToDouble(vector -> vector[0] * ahead[0] + vector[1] * ahead[1] + vector[2] * ahead[2])
                .sorted()
                .toArray();
        return new SkyField(
                centre,
                Math.toDegrees(Math.acos(
                        Math.max(-1, Math.min(1, Bulk.between(cosines, 0.1).lo())))));
    }

    public boolean isSmall() {
        return radius <= SMALL;
    }
}

package smalti.viewer.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.viewer.geo.Globe;
import smalti.viewer.geo.LonLat;
import smalti.viewer.geo.Projection;
import smalti.viewer.geo.SkyChoice;
import smalti.viewer.geo.SkyFrame;

/**
 * What makes a plot a map, whose marks' x and y are longitude and latitude.
 *
 * @param projection empty for Mercator, or to choose one that suits the data
 * @param centre empty for 0, 0, or for an azimuthal map, the middle of the data
 */
public record MapSpec(
        boolean isMercator, Optional<Projection> projection, Optional<LonLat> centre, Optional<Globe.Sky> sky) {
    private static final String MERCATOR = "mercator";

    static Optional<MapSpec> read(Keys plot) {
        Optional<Node> type = plot.get("projectionType");
        Optional<Node> rotation = plot.get("projectionRotate");
        Optional<Node> shown = plot.get("skyFrame");
        Optional<Globe.Sky> sky = plot.get("skyCoordinates")
                .map(MapSpec::frame)
                .map(held -> new Globe.Sky(held, shown.map(MapSpec::frame).orElse(held)));
        if (shown.isPresent() && sky.isEmpty()) {
            throw shown.get().place().error("skyFrame needs skyCoordinates, which says what x and y hold");
        }
        if (type.isEmpty() && sky.isEmpty()) {
            rotation.ifPresent(node -> {
                throw node.place().error("projectionRotate needs a projectionType");
            });
            return Optional.empty();
        }
        boolean isMercator = type.filter(node -> node.isText(MERCATOR)).isPresent();
        if (isMercator && (sky.isPresent() || rotation.isPresent())) {
            throw type.get().place().error("mercator is for maps of the Earth, and cannot be rotated");
        }
        Stream.of("xScale", "yScale", "xTickFormat", "yTickFormat", "xReverse", "yReverse")
                .forEach(key -> plot.get(key).ifPresent(node -> {
                    throw node.place().error("a map takes no " + key);
                }));
        Map<String, Optional<Projection>> projections = new HashMap<>(Map.of(MERCATOR, Optional.empty()));
        Projection.byName().forEach((name, projection) -> projections.put(name, Optional.of(projection)));
        return Optional.of(new MapSpec(
                isMercator,
                type.flatMap(node -> node.oneOf("projection", projections)),
                rotation.map(MapSpec::centre),
                sky));
    }

    /** As the user wants it, if it is a map of the sky. */
    public MapSpec with(SkyChoice choice) {
        return sky.map(frames -> {
                    SkyFrame shown = choice.frame().orElse(frames.shown());
                    Optional<Projection> chosen = choice.projection().or(() -> projection);
                    return new MapSpec(
                            false,
                            chosen,
                            centre.filter(unused -> shown == frames.shown() && chosen.equals(projection)),
                            Optional.of(new Globe.Sky(frames.held(), shown)));
                })
                .orElse(this);
    }

    private static SkyFrame frame(Node name) {
        return name.oneOf("kind of sky coordinates", SkyFrame.byName());
    }

    /** As in D3, the sphere is turned by these angles, so their negatives come to the centre. */
    private static LonLat centre(Node rotation) {
        List<Node> angles = rotation.list();
        if (angles.isEmpty()
                || angles.size() > 3
                || (angles.size() == 3 && angles.get(2).number() != 0)) {
            throw rotation.expected("[LONGITUDE, LATITUDE], with no roll");
        }
        return new LonLat(
                0 - angles.get(0).between(-360, 360),
                angles.size() > 1 ? 0 - angles.get(1).between(-90, 90) : 0);
    }
}

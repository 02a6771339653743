package smalti.demos.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A star cluster, or one part of a nearby galaxy, as an ellipse on the sky at one distance. Immutable. */
final class Swarm {
    private final Population population;
    private final boolean cored;
    private final double share;
    private final double longitude;
    private final double sinLatitude;
    private final double cosLatitude;
    private final double length;
    private final double width;
    private final double cosTurn;
    private final double sinTurn;
    private final double modulus;
    private final double extinction;

    private Swarm(Facts line, Population population) {
        this.population = population;
        cored = line.word(0).equals("cluster");
        share = line.number(2) / 1e6;
        longitude = line.number(3);
        sinLatitude = StrictMath.sin(Math.toRadians(line.number(4)));
        cosLatitude = StrictMath.cos(Math.toRadians(line.number(4)));
        modulus = Star.modulus(line.number(5));
        extinction = line.number(6);
        length = Math.toRadians(line.number(7));
        width = cored ? length : Math.toRadians(line.number(8));
        double turn = cored ? 0 : Math.toRadians(line.number(9));
        cosTurn = StrictMath.cos(turn);
        sinTurn = StrictMath.sin(turn);
    }

    static List<Swarm> all() {
        Map<String, Population> populations = new HashMap<>();
        return Facts.read(Survey.RESOURCE).stream()
                .filter(line -> line.word(0).equals("cluster") || line.word(0).equals("galaxy"))
                .map(line -> new Swarm(line, populations.computeIfAbsent(line.word(1), Population::new)))
                .toList();
    }

    /** Its share of all stars that are seen. */
    double share() {
        return share;
    }

    void draw(Dice dice, Star star) {
        // A cluster has a dense core and a wide, thin edge.
        double reach = cored ? 0.55 / Math.sqrt(0.03 + dice.uniform()) : 1;
        double along = reach * length * dice.bell();
        double across = reach * width * dice.bell();
        double east = along * cosTurn - across * sinTurn;
        double north = along * sinTurn + across * cosTurn;
        // From the plane that touches the sky at the centre back onto the sphere.
        double outwards = cosLatitude - north * sinLatitude;
        star.longitude = SkyMap.wrap(longitude + Math.toDegrees(StrictMath.atan2(east, outwards)));
        star.sinLatitude = (sinLatitude + north * cosLatitude) / Math.sqrt(1 + east * east + north * north);
        star.modulus = modulus + 2.2 * reach * width * dice.bell();
        star.extinction = extinction * (1 + (cored ? 0.15 : 0.9) * dice.tent());
        double visible = population.brighterThan(Survey.drawLimit(dice) - star.modulus - star.extinction);
        population.describe(dice, visible * dice.uniform(), star);
    }
}

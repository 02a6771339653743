package smalti.viewer.paint;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shapes of dots. A filled one has the area of a circle of the same radius. */
public enum Symbol {
    CIRCLE,
    CROSS,
    DIAMOND,
    SQUARE,
    STAR,
    TRIANGLE,
    WYE,
    HEXAGON,
    PLUS,
    TIMES,
    TRIANGLE2,
    ASTERISK,
    SQUARE2,
    DIAMOND2;

    public static final List<Symbol> FOR_FILLS = List.of(CIRCLE, CROSS, DIAMOND, SQUARE, STAR, TRIANGLE, WYE);
    public static final List<Symbol> FOR_STROKES = List.of(CIRCLE, PLUS, TIMES, TRIANGLE2, ASTERISK, SQUARE2, DIAMOND2);
    public static final Map<String, Symbol> BY_NAME = Stream.of(values())
            .collect(Collectors.toUnmodifiableMap(symbol -> symbol.name().toLowerCase(Locale.ROOT), symbol -> symbol));

    private static final Map<Symbol, Shape> UNITS =
            Stream.of(values()).collect(Collectors.toMap(symbol -> symbol, Symbol::unit));

    /** A hexagon's radius is half its width, so that those of a grid abut. */
    public Shape at(double x, double y, double radius) {
        return this == CIRCLE
                ? new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius)
                : new AffineTransform(radius, 0, 0, radius, x, y)
                        .createTransformedShape(Objects.requireNonNull(UNITS.get(this)));
    }

    private Shape unit() {
        return switch (this) {
            case CIRCLE -> new Ellipse2D.Double(-1, -1, 2, 2);
            case CROSS -> arms(4, 0, 0.396, 1.189);
            case WYE -> arms(3, 0.5, 0.478, 1.233);
            case DIAMOND -> around(4, 0, 1.649, 0.952);
            case SQUARE -> around(4, 0.5, 1.253);
            case STAR -> around(10, 0, 1.673, 0.639);
            case TRIANGLE -> around(3, 0, 1.555);
            case HEXAGON -> around(6, 0, 2 / Math.sqrt(3));
            case PLUS -> spokes(4, 0, 1.4);
            case TIMES -> spokes(4, 0.5, 1.4);
            case ASTERISK -> spokes(6, 0, 1.2);
            case TRIANGLE2 -> around(3, 0, 1.3);
            case SQUARE2 -> around(4, 0.5, 1.11);
            case DIAMOND2 -> around(4, 0, 1.11);
        };
    }

    /** Corners at even angles from the top, turned by a share of a step, at each of the radii in turn. */
    private static Shape around(int corners, double turn, double... radii) {
        Path2D path = new Path2D.Double();
        IntStream.range(0, corners)
                .forEach(corner -> extend(path, (corner + turn) / corners, 0, radii[corner % radii.length]));
        path.closePath();
        return path;
    }

    private static Shape arms(int count, double turn, double halfWidth, double length) {
        Path2D path = new Path2D.Double();
        for (int arm = 0; arm < count; arm++) {
            extend(path, (arm + turn) / count, -halfWidth, halfWidth / Math.tan(Math.PI / count));
            extend(path, (arm + turn) / count, -halfWidth, length);
            extend(path, (arm + turn) / count, halfWidth, length);
        }
        path.closePath();
        return path;
    }

    private static Shape spokes(int count, double turn, double length) {
        Path2D path = new Path2D.Double();
        for (int spoke = 0; spoke < count; spoke++) {
            path.moveTo(0, 0);
            extend(path, (spoke + turn) / count, 0, length);
        }
        return path;
    }

    /** To a point that lies {@code out} from the middle and {@code aside} to the right, seen after so many full turns. */
    private static void extend(Path2D path, double turns, double aside, double out) {
        Point2D point =
                AffineTransform.getRotateInstance(2 * Math.PI * turns).transform(new Point2D.Double(aside, -out), null);
        if (path.getCurrentPoint() == null) {
            path.moveTo(point.getX(), point.getY());
        } else {
            path.lineTo(point.getX(), point.getY());
        }
    }
}

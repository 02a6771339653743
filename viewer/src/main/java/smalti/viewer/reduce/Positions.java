package smalti.viewer.reduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.Outputs;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Direction;

/** The fields that a mark bins by pixels, with the homes of their axes, which must be known before it asks. */
record Positions(List<Direction> directions, List<Encoding> axes) {
    static Positions read(Channels channels, List<Direction> directions) {
        return new Positions(
                directions,
                directions.stream()
                        .map(direction -> {
                            Field field = channels.measured(
                                    direction, channels.options().require(direction.id()));
                            return Encoding.of(field, channels.context().extent(direction, field));
                        })
                        .toList());
    }

    /** How many steps a field lies beyond a start, both in transformed units. */
    static Expr from(Field field, Transform transform, double start, double step) {
        return Operator.DIVIDE.of(
                Operator.MINUS.of(Sql.transformed(field.value(), transform), Sql.real(start)), Sql.real(step));
    }

    Optional<Encoding> axis(Direction direction) {
        return directions.contains(direction) ? Optional.of(axes.get(directions.indexOf(direction))) : Optional.empty();
    }

    Field field(Direction direction) {
        return axis(direction).flatMap(Encoding::field).orElseThrow();
    }

    /** Its own channels, and then these. */
    Outputs with(Map<String, Channel> styles) {
        Map<String, Channel> all = new LinkedHashMap<>();
        directions.forEach(
                direction -> all.put(direction.id(), new Channel(field(direction), Channel.Level.ROW, false, false)));
        all.putAll(styles);
        return new Outputs(all);
    }
}

package smalti.viewer.interactor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Interval;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** A brush's pixels along one axis as they are stored, so that it selects the same rows again in a window of any size. */
record StoredAxis(Field field, Transform transform) {
    Map<String, Object> write(Bins pixels) {
        Map<String, Object> axis = new LinkedHashMap<>();
        axis.put(
                "axis",
                List.of(field.notation().write(pixels.lo()), field.notation().write(pixels.hi())));
        axis.put("pixels", pixels.count());
        return axis;
    }

    Map<String, Object> write(Interval interval) {
        Map<String, Object> stored = write(interval.axis().bins());
        stored.put("from", interval.from());
        stored.put("to", interval.to());
        return stored;
    }

    Expr.Bin axis(Node stored) {
        Keys keys = new Keys(stored);
        Extent ends = Extent.of(keys.require("axis").list().stream()
                .mapToDouble(end -> field.notation().parse(end.text())));
        return Sql.bin(field.value(), Bins.of(transform, ends.lo(), ends.hi(), (int)
                keys.require("pixels").between(1, Bins.MOST)));
    }

    Interval interval(Node stored) {
        Expr.Bin axis = axis(stored);
        int from = (int) new Keys(stored).require("from").between(0, axis.bins().count());
        return new Interval(axis, from, (int)
                new Keys(stored).require("to").between(from, axis.bins().count()));
    }
}

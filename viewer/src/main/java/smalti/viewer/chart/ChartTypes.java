package smalti.viewer.chart;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/** The chart types that are installed. Immutable. */
public final class ChartTypes {
    private static final Map<String, ChartType> ALL = load();

    private ChartTypes() {}

    /** In the order of the class path. */
    public static Collection<ChartType> all() {
        return ALL.values();
    }

    public static Optional<ChartType> find(String name) {
        return Optional.ofNullable(ALL.get(name));
    }

    public static ChartType named(String name) {
        return find(name).orElseThrow(() -> new SmaltiException(Spelling.unknown("chart type", name, ALL.keySet())));
    }

    private static Map<String, ChartType> load() {
        Map<String, ChartType> types = new LinkedHashMap<>();
        ServiceLoader.load(ChartType.class).forEach(type -> types.putIfAbsent(type.name(), type));
        return Collections.unmodifiableMap(types);
    }
}

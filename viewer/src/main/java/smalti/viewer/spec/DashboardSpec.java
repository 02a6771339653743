package smalti.viewer.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.selection.Resolution;
import smalti.engine.table.Location;

/** All that there is to say about a dashboard. Every way of opening one produces this, and every output draws it. */
public record DashboardSpec(
        String title,
        String description,
        List<TableSpec> tables,
        Map<String, Resolution> selections,
        Params params,
        Layout layout) {
    public DashboardSpec {
        tables = List.copyOf(tables);
        selections = Map.copyOf(selections);
    }

    /** A dashboard whose only params are plain selections. */
    public DashboardSpec(
            String title,
            String description,
            List<TableSpec> tables,
            Map<String, Resolution> selections,
            Layout layout) {
        this(title, description, tables, selections, Params.NONE, layout);
    }

    /** The same dashboard over other files. The key "" stands for the only table. */
    public DashboardSpec withFiles(Map<String, Location> files) {
        List<String> names = tables.stream().map(TableSpec::name).toList();
        List<TableSpec> replaced = new ArrayList<>(tables);
        files.forEach((name, file) -> {
            int index = name.isEmpty() && names.size() == 1 ? 0 : names.indexOf(name);
            if (index < 0) {
                throw new SmaltiException(
                        name.isEmpty()
                                ? "--data needs TABLE=FILE, where TABLE is one of: " + String.join(", ", names)
                                : "--data: " + Spelling.unknown("table", name, names));
            }
            replaced.set(
                    index,
                    new TableSpec(names.get(index), file, tables.get(index).options(), Optional.empty()));
        });
        return new DashboardSpec(title, description, replaced, selections, params, layout);
    }
}

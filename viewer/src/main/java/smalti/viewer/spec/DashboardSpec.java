package smalti.viewer.spec;

import java.util.List;
import java.util.Map;
import smalti.engine.selection.Resolution;
import smalti.engine.table.Location;

/**
 * All that there is to say about a dashboard. Every way of opening one produces this, and every output draws it.
 *
 * @param warnings what it asks for and does not get, as far as that is known before its data is
 */
public record DashboardSpec(
        String title,
        String description,
        DataSpec data,
        Map<String, Resolution> selections,
        Params params,
        Layout layout,
        Document document,
        List<String> warnings) {
    /** What it was read from. */
    public record Document(Location source, String text) {}

    public DashboardSpec {
        selections = Map.copyOf(selections);
        warnings = List.copyOf(warnings);
    }

    /** The tables that are files. */
    public List<TableSpec> tables() {
        return data.files();
    }

    /** The same dashboard over other files. The key "" stands for the only file. */
    public DashboardSpec withFiles(Map<String, Location> files) {
        return new DashboardSpec(
                title, description, data.withFiles(files), selections, params, layout, document, warnings);
    }

    public DashboardSpec withHeading(String otherTitle, String otherDescription) {
        return new DashboardSpec(otherTitle, otherDescription, data, selections, params, layout, document, warnings);
    }
}

package smalti.demos.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.demos.data.DataSet;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;
import smalti.engine.table.Table;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Loading;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.SpecReader;
import smalti.viewer.spec.TableSpec;

/** A specification, kept as the resource {@code NAME.yaml}, over a table of the same name that has these columns. */
record TableDemo(String name, DataSet data, List<String> columns, Optional<Archive> archive, long usualSize)
        implements DemoData {
    private static final long MILLION = 1_000_000;

    TableDemo(String name, DataSet data, List<String> columns, Optional<Archive> archive) {
        this(name, data, columns, archive, 5 * MILLION);
    }

    TableDemo(DataSet data, List<String> columns) {
        this(data.id(), data, columns, Optional.empty());
    }

    TableDemo(DataSet data, List<String> columns, Archive archive) {
        this(data.id(), data, columns, Optional.of(archive));
    }

    @Override
    public void write(long size, long seed, Optional<Path> sample, Path file, WorkHandle handle) {
        sample.ifPresentOrElse(
                real -> data.resample(real, size, seed, file, handle), () -> data.generate(size, seed, file, handle));
    }

    @Override
    public Path cached(long size, WorkHandle handle) {
        return data.cached(size, handle);
    }

    @Override
    public DashboardSpec over(Location file, Loading loading) {
        Table table = loading.table(new TableSpec(name, file));
        List<String> missing =
                columns.stream().filter(wanted -> table.find(wanted).isEmpty()).toList();
        String text = missing.isEmpty()
                ? Demo.text(name + ".yaml")
                : archive.flatMap(raw -> raw.specification(name, table))
                        .orElseThrow(() -> new SmaltiException("the " + name + " demo needs " + realData() + ", and "
                                + file.name() + " lacks " + String.join(", ", missing)));
        return SpecReader.parse(new Location("demo:" + name), text).withFiles(Map.of(name, file));
    }

    @Override
    public List<Long> sizes() {
        return Stream.of(MILLION / 10, MILLION, 5 * MILLION, 20 * MILLION, 100 * MILLION, usualSize)
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public String describe(long size) {
        return size % MILLION == 0 ? Figures.count(size / MILLION) + " million rows" : Figures.rows(size);
    }

    @Override
    public String realData() {
        return archive.map(raw -> raw.description() + ", or ").orElse("") + "a table with the columns "
                + String.join(", ", columns);
    }
}

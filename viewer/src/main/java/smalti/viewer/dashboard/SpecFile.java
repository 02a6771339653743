package smalti.viewer.dashboard;

import java.nio.file.Path;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.SpecReader;

/** A Mosaic specification on disk. */
record SpecFile(Path file) implements Source {
    @Override
    public String label() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public DashboardSpec describe(Loading loading) {
        return SpecReader.read(file);
    }
}

package smalti.tiles.array;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import smalti.tiles.array.format.ImageHeader;
import smalti.tiles.array.minmax.Pyramid;
import smalti.tiles.array.minmax.PyramidPlan;
import smalti.tiles.array.storage.Calibration;
import smalti.tiles.array.storage.Layout;
import smalti.tiles.array.storage.SourceFile;

/** A FITS or NPY image. Row {@code i} of the file is row {@code i} of every grid. Thread-safe. */
public final class Image2d implements ArrayFile {
    private final ImageHeader header;
    private final SourceFile file;
    private final Optional<Pyramid> pyramid;
    private final ArrayTiles tiles;

    Image2d(ImageHeader header) {
        this(header, Limits.USUAL);
    }

    Image2d(ImageHeader header, Limits limits) {
        this.header = header;
        Layout layout = header.layout();
        SourceFile source = new SourceFile(header.file(), layout, false);
        this.file = source;
        this.pyramid = limits.isSlow(layout.bytes())
                ? Optional.of(new Pyramid(
                        "the min/max pyramid of " + source.name(),
                        PyramidPlan.alongBoth(source.identity(), layout),
                        source,
                        handle -> source.plane()))
                : Optional.empty();
        Signal signal = new Signal(source.plane(), Calibration.linear(header.scale(), header.zero()));
        this.tiles = new PlaneTiles(
                source,
                handle -> signal,
                Arrangement.ofImage(layout, header.linesAreColumns()),
                pyramid,
                TypicalRange::ofImage,
                limits);
    }

    /** True of NPY. The first row of a FITS image is its bottom one. */
    public boolean isFirstRowAtTop() {
        return header.isFirstRowAtTop();
    }

    @Override
    public long width() {
        return tiles.x().end(0);
    }

    @Override
    public int height() {
        return (int) tiles.y().end(0);
    }

    @Override
    public Optional<String> unit() {
        return header.unit();
    }

    @Override
    public List<String> notes() {
        return header.notes();
    }

    @Override
    public List<Path> files() {
        return List.of(header.file());
    }

    @Override
    public boolean isSynthetic() {
        return false;
    }

    @Override
    public ArrayTiles tiles() {
        return tiles;
    }

    @Override
    public void close() {
        file.close();
        pyramid.ifPresent(Pyramid::close);
    }
}

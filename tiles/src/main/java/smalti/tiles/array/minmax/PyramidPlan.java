package smalti.tiles.array.minmax;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import smalti.engine.table.CacheFolder;
import smalti.tiles.array.storage.Layout;
import smalti.tiles.array.storage.Merge;
import smalti.tiles.array.storage.SampleType;
import smalti.tiles.array.storage.Window;

/**
 * What a pyramid's file holds, and where: a header, the layers, and a CRC-32C of each page of those. All of it follows
 * from the source, so a file is checked by comparing its header and length with the plan's. Immutable.
 */
public final class PyramidPlan {
    static final int VERSION = 1;
    static final int PAGE_BYTES = 1 << 16;

    /** A pyramid is built in bands of {@code 2^BAND_LEVEL} lanes, so no cell may be wider. */
    static final int BAND_LEVEL = 16;

    private static final byte[] MAGIC = "SMALTIMM".getBytes(StandardCharsets.US_ASCII);
    private static final int FIXED_HEADER_BYTES = 28;
    private static final int LAYER_HEADER_BYTES = 24;

    /** A layer this small is merged further as it is read. */
    private static final int FEW_CELLS = 256;

    private final byte[] key;
    private final SampleType type;
    private final List<Layer> layers = new ArrayList<>();
    private final long checkedBytes;

    private PyramidPlan(String key, Layout source, SampleType type, List<Merge> finest) {
        this.key = key.getBytes(StandardCharsets.UTF_8);
        this.type = type;
        List<Merge> merges =
                finest.stream().flatMap(first -> series(first, source, type)).toList();
        long position = FIXED_HEADER_BYTES + this.key.length + (long) LAYER_HEADER_BYTES * merges.size();
        for (Merge merge : merges) {
            Window cells = source.whole().coarser(merge);
            Layout pairs = new Layout(
                    position, type, ByteOrder.LITTLE_ENDIAN, cells.lines(), 2 * cells.lanes(), OptionalLong.empty());
            layers.add(new Layer(merge, pairs));
            position += pairs.bytes();
        }
        checkedBytes = position;
    }

    /**
     * For a recording, whose channels are never merged.
     *
     * @param key all that decides the values
     * @param type int16, float32 or float64, which must hold every value exactly
     */
    public static PyramidPlan alongLines(String key, Layout source, SampleType type) {
        return new PyramidPlan(key + "|lines", source, type, List.of(new Merge(finestLevel(source, type), 0)));
    }

    /** For an image: square cells, and thin ones for views that are zoomed out along one axis only. */
    public static PyramidPlan alongBoth(String key, Layout source) {
        SampleType type = source.type().container();
        int level = finestLevel(source, type);
        Merge square = new Merge((level + 1) / 2, (level + 1) / 2);
        return new PyramidPlan(
                key + "|both", source, type, List.of(square, new Merge(level + 2, 0), new Merge(0, level + 2)));
    }

    /** Whether some layer's cells fit into cells of this size. */
    public boolean serves(Merge merge) {
        return layerFor(merge).isPresent();
    }

    Optional<Layer> layerFor(Merge merge) {
        return layers.stream()
                .filter(layer -> layer.merge().divides(merge))
                .min(Comparator.comparingLong(layer -> layer.pairs().bytes()));
    }

    List<Layer> layers() {
        return Collections.unmodifiableList(layers);
    }

    Path path() {
        return CacheFolder.entry("pyramids", VERSION, new String(key, StandardCharsets.UTF_8), "minmax");
    }

    long checkedBytes() {
        return checkedBytes;
    }

    int pages() {
        return Math.toIntExact((checkedBytes + PAGE_BYTES - 1) / PAGE_BYTES);
    }

    long length() {
        return checkedBytes + (long) Integer.BYTES * pages();
    }

    ByteBuffer header() {
        ByteBuffer header = ByteBuffer.allocate(FIXED_HEADER_BYTES + key.length + LAYER_HEADER_BYTES * layers.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        header.put(MAGIC).putInt(VERSION).putLong(length()).putInt(key.length).put(key);
        header.putShort((short) type.bytes()).putShort((short) layers.size());
        for (Layer layer : layers) {
            header.putShort((short) layer.merge().lines())
                    .putShort((short) layer.merge().lanes());
            header.putLong(layer.cells().lines())
                    .putInt(layer.cells().lanes())
                    .putLong(layer.pairs().start());
        }
        return header.flip();
    }

    /** The level at which a pair of bounds takes 1/32 of the room of its samples. */
    private static int finestLevel(Layout source, SampleType type) {
        return 6
                + Integer.numberOfTrailingZeros(type.bytes())
                - Integer.numberOfTrailingZeros(source.type().bytes());
    }

    /** Each is 4 times as long as the last along the axes that the first merges. Bulky ones, of thin images, are left out. */
    private static Stream<Merge> series(Merge first, Layout source, SampleType type) {
        List<Merge> merges = new ArrayList<>();
        Merge merge = first;
        long cells = Long.MAX_VALUE;
        while (cells > FEW_CELLS && merge.lanes() <= BAND_LEVEL) {
            Window window = source.whole().coarser(merge);
            if (window.lines() * window.lanes() == cells) {
                break;
            }
            cells = window.lines() * window.lanes();
            if (cells * 2 * type.bytes() <= source.bytes() / 20) {
                merges.add(merge);
            }
            merge = new Merge(merge.lines() == 0 ? 0 : merge.lines() + 2, merge.lanes() == 0 ? 0 : merge.lanes() + 2);
        }
        return merges.stream();
    }
}

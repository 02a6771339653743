package smalti.tiles.array;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.WorkHandle;
import smalti.tiles.array.filter.FilteredPlane;
import smalti.tiles.array.filter.HighPass;
import smalti.tiles.array.filter.Offsets;
import smalti.tiles.array.format.RecordingHeader;
import smalti.tiles.array.format.Site;
import smalti.tiles.array.minmax.Pyramid;
import smalti.tiles.array.minmax.PyramidPlan;
import smalti.tiles.array.storage.Calibration;
import smalti.tiles.array.storage.Layout;
import smalti.tiles.array.storage.SampleType;
import smalti.tiles.array.storage.SourceFile;

/** Channels sampled at a steady rate: x is seconds from the first sample, and each row is a channel. Thread-safe. */
public final class Recording implements ArrayFile {
    private record Filters(boolean removesOffset, boolean subtractsMedian, int boxWidth) {
        static final Filters NONE = new Filters(false, false, 1);
    }

    private final RecordingHeader header;
    private final Limits limits;
    private final SourceFile file;
    private final double[] gains;
    private final int[] inFileOrder;
    private final int[] inDepthOrder;
    private final Map<Conditioning, ArrayTiles> tiles = new ConcurrentHashMap<>();
    private final Map<Filters, Pyramid> pyramids = new ConcurrentHashMap<>();
    private volatile double @Nullable [] offsets;

    Recording(RecordingHeader header) {
        this(header, Limits.USUAL);
    }

    Recording(RecordingHeader header, Limits limits) {
        this.header = header;
        this.limits = limits;
        this.gains = header.gains().stream().mapToDouble(gain -> gain).toArray();
        this.inFileOrder = IntStream.range(0, gains.length)
                .filter(word -> !Double.isNaN(header.gains().get(word)))
                .toArray();
        this.inDepthOrder = header.sites().isEmpty() ? inFileOrder : sorted(inFileOrder, header.sites());
        this.file = new SourceFile(header.samples(), header.layout(), true);
    }

    /** Samples per second. */
    public double rate() {
        return header.rate();
    }

    /** Whether the file says where its channels are. If not, depth order is file order. */
    public boolean hasDepths() {
        return !header.sites().isEmpty();
    }

    /** The index in the file of the channel that a row shows. */
    public int channelAt(int row, boolean byDepth) {
        return (byDepth ? inDepthOrder : inFileOrder)[row];
    }

    /** Reads nothing yet. Throws if the rate cannot give the high-pass's cut-off. */
    public ArrayTiles tiles(Conditioning conditioning) {
        return tiles.computeIfAbsent(conditioning, this::newTiles);
    }

    @Override
    public ArrayTiles tiles() {
        return tiles(Conditioning.NONE);
    }

    @Override
    public long width() {
        return header.layout().lines();
    }

    @Override
    public int height() {
        return inFileOrder.length;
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
        return header.files();
    }

    @Override
    public boolean isSynthetic() {
        return header.isSynthetic();
    }

    @Override
    public void close() {
        file.close();
        pyramids.values().forEach(Pyramid::close);
    }

    private ArrayTiles newTiles(Conditioning conditioning) {
        int boxWidth =
                conditioning.highPassHz() == 0 ? 1 : HighPass.widthFor(conditioning.highPassHz(), rate(), gains.length);
        Filters filters = new Filters(conditioning.removesOffset(), conditioning.subtractsMedian(), boxWidth);
        Optional<Pyramid> pyramid = limits.isSlow(file.layout().bytes())
                ? Optional.of(
                        pyramids.computeIfAbsent(mixesSamples(filters) ? filters : Filters.NONE, this::newPyramid))
                : Optional.empty();
        Arrangement arrangement =
                Arrangement.ofRecording(file.layout(), rate(), conditioning.byDepth() ? inDepthOrder : inFileOrder);
        return new PlaneTiles(
                file, handle -> signal(filters, handle), arrangement, pyramid, TypicalRange::ofRecording, limits);
    }

    private Pyramid newPyramid(Filters filters) {
        Layout layout = file.layout();
        boolean filtered = mixesSamples(filters);
        PyramidPlan plan = filtered
                ? PyramidPlan.alongLines(
                        file.identity() + "|" + filters + "|" + header.gains(), layout, SampleType.FLOAT32)
                : PyramidPlan.alongLines(file.identity(), layout, layout.type().container());
        String description = "the " + (filtered ? "filtered " : "") + "min/max pyramid of " + file.name();
        return new Pyramid(
                description, plan, file, handle -> signal(filters, handle).plane());
    }

    private Signal signal(Filters filters, WorkHandle handle) {
        Calibration calibration =
                Calibration.perLane(filters.removesOffset() ? offsets(handle) : new double[gains.length], gains);
        return mixesSamples(filters)
                ? new Signal(
                        new FilteredPlane(file.plane(), calibration, filters.subtractsMedian(), filters.boxWidth()),
                        Calibration.NONE)
                : new Signal(file.plane(), calibration);
    }

    /** Threads that race here find the same levels. */
    private double[] offsets(WorkHandle handle) {
        double[] known = offsets;
        if (known == null) {
            known = Offsets.of(file.plane(), handle);
            file.requireUnchanged();
            offsets = known;
        }
        return known;
    }

    /** If not, the bounds of the stored numbers give the bounds of the result. */
    private static boolean mixesSamples(Filters filters) {
        return filters.subtractsMedian() || filters.boxWidth() > 1;
    }

    private static int[] sorted(int[] channels, List<Site> sites) {
        return IntStream.range(0, channels.length)
                .boxed()
                .sorted(Comparator.comparing(sites::get, Site.BY_DEPTH))
                .mapToInt(row -> channels[row])
                .toArray();
    }
}

package smalti.tiles.array.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Microvolts per step for the saved analogue channels of each kind of SpikeGLX stream. */
final class SpikeGlxGains {
    /** The probes of the Neuropixels 1.0 family whose table has a line of gains for each channel. */
    private static final Set<Integer> GAIN_PER_CHANNEL =
            Set.of(0, 1020, 1030, 1100, 1120, 1121, 1122, 1123, 1200, 1300);

    private static final int GAIN_IN_HEADER = 1110;
    private static final Set<Integer> GAIN_OF_80 = Set.of(21, 24);
    private static final Set<Integer> GAIN_OF_100 = Set.of(2003, 2004, 2013, 2014, 2020, 2021);
    private static final int AP_FIELD = 3;
    private static final int LF_FIELD = 4;

    private SpikeGlxGains() {}

    /** Empty where the header does not settle the gain of every channel. */
    static Optional<double[]> ofProbe(SpikeGlxMeta meta, int ap, int lf) {
        if (!meta.has("imAiRangeMax")) {
            return Optional.empty();
        }
        int type = meta.has("imDatPrb_type") ? meta.counts("imDatPrb_type", 1)[0] : 0;
        List<List<String>> table = meta.table("imroTbl");
        double[] gains = new double[ap + lf];
        if (GAIN_PER_CHANNEL.contains(type) && table.size() > 1) {
            int[] acquired = acquiredNumbers(meta, ap + lf);
            int firstLf = meta.has("acqApLfSy") ? meta.counts("acqApLfSy", 3)[0] : table.size() - 1;
            Arrays.setAll(
                    gains,
                    i -> i < ap
                            ? field(meta, table, 1 + acquired[i], AP_FIELD)
                            : field(meta, table, 1 + acquired[i] - firstLf, LF_FIELD));
        } else if (type == GAIN_IN_HEADER && !table.isEmpty()) {
            Arrays.setAll(gains, i -> field(meta, table, 0, i < ap ? AP_FIELD : LF_FIELD));
        } else if (type / 1000 == 1 && table.size() > 1) {
            // An unknown probe of the 1.0 family may set each gain, so the first channel's is not enough.
            return Optional.empty();
        } else {
            double usual = GAIN_OF_80.contains(type) ? 80 : GAIN_OF_100.contains(type) ? 100 : Double.NaN;
            Arrays.setAll(gains, i -> meta.positive(i < ap ? "imChan0apGain" : "imChan0lfGain", usual));
        }
        double step = meta.positive("imAiRangeMax") / meta.positive("imMaxInt", 512);
        Arrays.setAll(gains, i -> step / gains[i] * 1e6);
        return Arrays.stream(gains).allMatch(gain -> gain > 0 && Double.isFinite(gain))
                ? Optional.of(gains)
                : Optional.empty();
    }

    /** A National Instruments card saves multiplexed neural, multiplexed auxiliary, then plain analogue channels. */
    static Optional<double[]> ofCard(SpikeGlxMeta meta, int neural, int auxiliary, int plain) {
        if (!meta.has("niAiRangeMax")) {
            return Optional.empty();
        }
        double step = meta.positive("niAiRangeMax") / meta.positive("niMaxInt", 32768);
        return Optional.of(IntStream.range(0, neural + auxiliary + plain)
                .mapToDouble(i ->
                        i < neural ? meta.positive("niMNGain") : i < neural + auxiliary ? meta.positive("niMAGain") : 1)
                .map(gain -> step / gain * 1e6)
                .toArray());
    }

    static Optional<double[]> ofOneBox(SpikeGlxMeta meta, int analogue) {
        if (!meta.has("obAiRangeMax")) {
            return Optional.empty();
        }
        double[] gains = new double[analogue];
        Arrays.fill(gains, meta.positive("obAiRangeMax") / meta.positive("obMaxInt", 32768) * 1e6);
        return Optional.of(gains);
    }

    /** The number under which each saved channel was acquired. They are saved in rising order. */
    private static int[] acquiredNumbers(SpikeGlxMeta meta, int channels) {
        String key = "snsSaveChanSubset";
        if (!meta.has(key) || meta.text(key).equals("all") || meta.text(key).equals("*")) {
            boolean onlyLf = meta.counts("snsApLfSy", 3)[0] == 0;
            int first = onlyLf ? channels : 0;
            return IntStream.range(first, first + channels).toArray();
        }
        BitSet saved = new BitSet();
        for (String range : meta.text(key).split(",", -1)) {
            String[] ends = range.split("[:-]", 2);
            int first = meta.count(key, ends[0]);
            int last = meta.count(key, ends[ends.length - 1]);
            saved.set(Math.min(first, last), Math.max(first, last) + 1);
        }
        if (saved.cardinality() != meta.counts("nSavedChans", 1)[0]) {
            throw meta.bad(key + " lists " + saved.cardinality() + " channels, but nSavedChans is "
                    + meta.text("nSavedChans"));
        }
        return saved.stream().toArray();
    }

    private static double field(SpikeGlxMeta meta, List<List<String>> table, int entry, int field) {
        boolean isThere =
                entry >= 0 && entry < table.size() && field < table.get(entry).size();
        return isThere ? meta.number("imroTbl", table.get(entry).get(field)) : Double.NaN;
    }
}

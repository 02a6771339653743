package smalti.demos.data;

/** One action potential, which fades and lags with distance from its cell. Immutable. */
final class Spike {
    /** Micrometres along the probe beyond which nothing is left of it. */
    static final int REACH = 130;

    static final int SAMPLES = 96;

    /** Waveforms are tabled more finely than they are sampled, since lags are fractions of a sample. */
    private static final int FINE = 4;

    private static final int LONGEST_LAG = 16;

    /** What all spikes of a cell share. Immutable. */
    static final class Shape {
        private final float[] microvolts = new float[(LONGEST_LAG + SAMPLES) * FINE];
        private final double across;
        private final double spread;
        private final double lagUpwards;
        private final double lagDownwards;

        /** A sharp trough, then a slower and lower peak. Both are briefer in an interneuron. */
        Shape(double trough, boolean narrow, Dice dice) {
            across = 11 + 48 * dice.uniform();
            spread = 32 + 18 * dice.uniform() + trough / 22;
            lagUpwards = 0.04 + 0.07 * dice.uniform();
            lagDownwards = 0.01 + 0.05 * dice.uniform();
            double width = (narrow ? 3 : 4.6) + 1.4 * dice.uniform();
            double rebound = 0.28 + 0.2 * dice.uniform();
            for (int step = 0; step < microvolts.length; step++) {
                double age = ((double) step / FINE - LONGEST_LAG - 18) / width;
                double peak = Waves.ramp(age, 0, 2.6) * Waves.ramp(age, narrow ? 7 : 9.5, 2);
                double shape = 0.07 * Waves.bump(age, -1.8, 0.6) - Waves.bump(age, 0, 1) + rebound * peak;
                microvolts[step] = (float) (trough * shape);
            }
        }
    }

    final long start;

    private final float[] waveform;
    private final int firstChannel;
    private final float[] gains;
    private final int[] leads;

    Spike(long start, Shape shape, double height, double strength) {
        this.start = start;
        waveform = shape.microvolts;
        firstChannel = Shank.channelFrom(height - REACH);
        gains = new float[Shank.channelFrom(height + REACH) - firstChannel];
        leads = new int[gains.length];
        for (int site = 0; site < gains.length; site++) {
            double up = Shank.height(firstChannel + site) - height;
            double aside = 0.6 * (Shank.across(firstChannel + site) - shape.across);
            double far = 1 + (up * up + aside * aside) / (shape.spread * shape.spread);
            double taper = Waves.ramp(Math.abs(up), REACH, REACH / 2.0);
            gains[site] = (float) (strength * taper / (far * Math.sqrt(far)) * NeuronSignal.PER_MICROVOLT);
            leads[site] = (int) (FINE * (LONGEST_LAG - up * (up > 0 ? shape.lagUpwards : -shape.lagDownwards)));
        }
    }

    /** Adds its part at a time within its {@link #SAMPLES} to the levels of the channels from {@code first} on. */
    void addTo(int[] levels, int first, long sample) {
        int age = (int) (sample - start) * FINE;
        int end = Math.min(gains.length, first + levels.length - firstChannel);
        for (int site = Math.max(0, first - firstChannel); site < end; site++) {
            levels[firstChannel + site - first] += (int) (gains[site] * waveform[age + leads[site]]);
        }
    }
}

package smalti.demos.data;

import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.Field;

/**
 * Proteins designed to bind a target, with the settings of the run that made each and two scores of its predicted
 * structure: the confidence (pLDDT, higher is better) and the error at the interface (pAE, lower is better).
 */
final class Proteins implements Recipe {
    private static final List<String> WORDS =
            List.of("v1", "v2", "v3", "cubic", "linear", "quadratic", "moved", "original");
    private static final int FIRST_DECAY = 3;
    private static final int FIRST_MOVEMENT = 6;
    private static final double[] NOISES = {0, 0.1, 0.5, 1};
    private static final double[] SCALES = {0.01, 0.1, 1, 2, 4};

    /** For each seed protein, the share of its designs that bind under the best settings. */
    private static final double[] PROMISE = {0.5, 0.12, 0.3};

    private static final int VERSION = 0;
    private static final int PAE = 1;
    private static final int PLDDT = 2;
    private static final int STEPS = 3;
    private static final int NOISE = 4;
    private static final int DECAY = 5;
    private static final int SCALE = 6;
    private static final int MOVEMENT = 7;

    @Override
    public int version() {
        return 1;
    }

    @Override
    public List<Field> columns() {
        return List.of(
                Recipe.column("version", MinorType.VARCHAR),
                Recipe.column("pae_interaction", MinorType.FLOAT4),
                Recipe.column("plddt_total", MinorType.FLOAT4),
                Recipe.column("partial_t", MinorType.SMALLINT),
                Recipe.column("noise", MinorType.FLOAT4),
                Recipe.column("gradient_decay_function", MinorType.VARCHAR),
                Recipe.column("gradient_scale", MinorType.FLOAT4),
                Recipe.column("movement", MinorType.VARCHAR));
    }

    @Override
    public Model model() {
        return new Model() {
            @Override
            public Consumer<double[]> drawer(Dice dice) {
                return row -> draw(dice, row);
            }

            @Override
            public List<String> words() {
                return WORDS;
            }
        };
    }

    @Override
    public void jitter(Dice dice, double[] row) {
        row[PAE] += 0.05 * dice.tent();
        row[PLDDT] += 0.05 * dice.tent();
    }

    /** Most designs fold and do not bind. Noise and many steps of diffusion spoil both. */
    private static void draw(Dice dice, double[] row) {
        int version = dice.below(PROMISE.length);
        row[VERSION] = version;
        row[STEPS] = dice.chance(0.5) ? 10 : 15;
        row[NOISE] = NOISES[dice.below(NOISES.length)];
        row[DECAY] = FIRST_DECAY + dice.below(3);
        row[SCALE] = SCALES[dice.below(SCALES.length)];
        row[MOVEMENT] = FIRST_MOVEMENT + dice.below(2);
        double damage = 0.6 * row[NOISE] + 0.05 * (row[STEPS] - 10) + 0.04 * row[SCALE];
        if (dice.chance(PROMISE[version] * (1.05 - damage))) {
            double fit = Math.min(dice.uniform(), 1.3 * dice.uniform());
            row[PAE] = 25.5 - 18.5 * fit + 0.35 * dice.bell();
            row[PLDDT] =
                    88.4 + 3.2 * fit * fit * fit + (2 - 1.3 * fit) * dice.bell() * 0.8 - (1 - fit) * dice.exponential();
        } else {
            double disorder =
                    1 - StrictMath.exp(-(0.1 + 0.42 * damage + (version == 1 ? 0.12 : 0)) * dice.exponential());
            row[PLDDT] = 91.6 - 22 * disorder + 0.75 * dice.bell();
            row[PAE] = 26.2 + 1.2 * disorder + 0.42 * dice.bell();
        }
    }
}

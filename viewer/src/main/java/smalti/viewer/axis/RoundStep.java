package smalti.viewer.axis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import smalti.viewer.spec.Extent;

/** One, two or five times a power of ten: the spacings that people read easily. */
public record RoundStep(int digit, int power) {
    /** The smallest round step that is no smaller than {@code size}, rounding errors apart. */
    public static RoundStep atLeast(double size) {
        double wanted = Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE / 10, size)) * (1 - 1e-12);
        RoundStep step = new RoundStep(1, (int) Math.floor(Math.log10(wanted)));
        while (step.size().doubleValue() < wanted) {
            step = step.next();
        }
        return step;
    }

    public BigDecimal size() {
        return BigDecimal.valueOf(digit, -power);
    }

    RoundStep next() {
        return digit == 5 ? new RoundStep(1, power + 1) : new RoundStep(digit == 1 ? 2 : 5, power);
    }

    /** The multiples of this step that lie in a domain, all with the same number of decimals. */
    public List<BigDecimal> multiplesIn(Extent domain) {
        BigDecimal first = BigDecimal.valueOf(domain.lo())
                .divide(size(), 0, RoundingMode.CEILING)
                .multiply(size());
        BigDecimal hi = BigDecimal.valueOf(domain.hi());
        return Stream.iterate(first, value -> value.compareTo(hi) <= 0, value -> value.add(size()))
                .toList();
    }
}

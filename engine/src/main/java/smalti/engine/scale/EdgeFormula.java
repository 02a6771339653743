package smalti.engine.scale;

import java.math.BigDecimal;
import java.math.BigInteger;
import smalti.engine.api.Internal;

/**
 * Gives edge {@code i} of evenly spaced bins as {@code (origin + step * i) / divisor}.
 *
 * <p>Where it can, it holds three whole numbers, so that the one division rounds the true edge correctly: edge 3 of
 * ten bins over 0..1 is the very double that "0.3" parses to, and a row holding 0.3 falls in the bin labelled 0.3.
 */
@Internal
public record EdgeFormula(double origin, double step, double divisor) {
    private static final int EXACT_BITS = 53;

    static EdgeFormula spanning(double lo, double hi, long bins) {
        BigDecimal from = BigDecimal.valueOf(lo).stripTrailingZeros();
        BigDecimal to = BigDecimal.valueOf(hi).stripTrailingZeros();
        int decimals = Math.max(0, Math.max(from.scale(), to.scale()));
        BigInteger count = BigInteger.valueOf(bins);
        BigInteger origin = from.movePointRight(decimals).toBigIntegerExact().multiply(count);
        BigInteger step = to.subtract(from).movePointRight(decimals).toBigIntegerExact();
        BigInteger divisor = BigInteger.TEN.pow(decimals).multiply(count);
        BigInteger common = origin.gcd(step).gcd(divisor);
        BigInteger largest = origin.abs().add(step.multiply(count)).max(divisor).divide(common);
        if (largest.bitLength() > EXACT_BITS) {
            return new EdgeFormula(lo, (hi - lo) / (double) bins, 1);
        }
        return new EdgeFormula(
                origin.divide(common).doubleValue(),
                step.divide(common).doubleValue(),
                divisor.divide(common).doubleValue());
    }

    public double at(long index) {
        return (origin + step * (double) index) / divisor;
    }

    public double width() {
        return step / divisor;
    }
}

package dev.lookahead.models.flatzinc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** An exact rational number, in lowest terms and with a positive denominator. */
record Fraction(BigInteger numerator, BigInteger denominator) {
    static final Fraction ZERO = of(0, 1);
    static final Fraction ONE = of(1, 1);

    private static final int MOST_DECIMALS = 12;
    private static final int MOST_EXACT_DECIMALS = 9;
    private static final long LARGEST_DENOMINATOR = 100_000;
    private static final double ROUNDING_ERROR = 1e-13;

    Fraction {
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    static Fraction of(long numerator, long denominator) {
        return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** The number that the modeller meant by a float: 0.1 is a tenth, and 0.3333333333333333 a third. */
    static Fraction intendedBy(double value) {
        double error = ROUNDING_ERROR * Math.max(1, Math.abs(value));
        for (int decimals = 0; decimals <= MOST_EXACT_DECIMALS; decimals++) {
            Fraction rounded = rounded(value, decimals);
            if (Math.abs(rounded.toDouble() - value) <= error) {
                return rounded;
            }
        }
        // The denominators of the continued fraction's convergents.
        double previous = 0;
        double denominator = 1;
        double rest = value - Math.floor(value);
        while (denominator <= LARGEST_DENOMINATOR) {
            if (Math.abs(Math.rint(value * denominator) / denominator - value) <= error) {
                return of(Math.round(value * denominator), (long) denominator);
            }
            double whole = Math.floor(1 / rest);
            rest = 1 / rest - whole;
            double next = whole * denominator + previous;
            previous = denominator;
            denominator = next;
        }
        return rounded(value, MOST_DECIMALS);
    }

    private static Fraction rounded(double value, int decimals) {
        return new Fraction(
                BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .unscaledValue(),
                BigInteger.TEN.pow(decimals));
    }

    static BigInteger commonMultiple(Stream<BigInteger> numbers) {
        return numbers.reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
    }

    Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Fraction over(Fraction other) {
        return new Fraction(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    boolean isZero() {
        return numerator.signum() == 0;
    }

    /** This times a multiple of its denominator. */
    BigInteger scaledBy(BigInteger multiple) {
        return numerator.multiply(multiple).divide(denominator);
    }

    double toDouble() {
        return numerator.doubleValue() / denominator.doubleValue();
    }
}

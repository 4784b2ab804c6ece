package dev.lookahead.visualizer.scene.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One side of a chart. A value beyond its range is drawn at its end, as zero is on a logarithmic one. */
public record Axis(String title, Spacing spacing, double low, double high) {
    private static final double SLACK = 1e-9;
    private static final int[] ROUND_STEPS = {1, 2, 5, 10};
    private static final int MOST_PLAIN_DIGITS = 7;

    /** How values are spread along an axis. */
    public enum Spacing {
        LINEAR,
        /** Linear, with ticks on whole numbers only. */
        WHOLE,
        LOGARITHMIC
    }

    public Axis {
        if (!(low < high) || Double.isInfinite(high - low) || (spacing == Spacing.LOGARITHMIC && low <= 0)) {
            throw new IllegalArgumentException("no axis runs from " + low + " to " + high);
        }
    }

    /** From a round number to a round number, around these values. */
    public static Axis linear(String title, double least, double most) {
        double spread = most > least ? most - least : Math.max(1, Math.abs(least));
        double step = roundStep(spread / 10);
        return new Axis(
                title,
                Spacing.LINEAR,
                step * Math.floor(least / step + SLACK),
                step * Math.ceil((least + spread) / step - SLACK));
    }

    /** For counts, from zero. */
    public static Axis whole(String title, long most) {
        return new Axis(
                title,
                Spacing.WHOLE,
                0,
                Math.ceil(linear(title, 0, (double) most).high()));
    }

    /** From the power of ten at or below {@code least}, which is positive, and over one decade or more. */
    public static Axis logarithmic(String title, double least, double most) {
        double low = Math.pow(10, Math.floor(Math.log10(least) + SLACK));
        return new Axis(title, Spacing.LOGARITHMIC, low, Math.max(most, 10 * low));
    }

    /** How far along a value lies, from 0 to 1. */
    double share(double value) {
        double within = Math.max(low, Math.min(high, value));
        return spacing == Spacing.LOGARITHMIC
                ? Math.log(within / low) / Math.log(high / low)
                : (within - low) / (high - low);
    }

    /** Round values, rising, with about {@code most} intervals between them or fewer. */
    List<Double> ticks(double most) {
        double intervals = Math.max(1, most);
        if (spacing != Spacing.LOGARITHMIC) {
            double step = Math.max(spacing == Spacing.WHOLE ? 1 : 0, roundStep((high - low) / intervals));
            return LongStream.rangeClosed((long) Math.ceil(low / step - SLACK), (long) Math.floor(high / step + SLACK))
                    .mapToObj(index -> index * step)
                    .toList();
        }
        double decades = Math.log10(high / low);
        return intervals >= 3.5 * decades ? multiples(1, 1, 2, 5) : multiples((int) Math.ceil(decades / intervals), 1);
    }

    /** The unlabelled marks by which a logarithmic axis is known at a glance. */
    List<Double> minorTicks() {
        return spacing == Spacing.LOGARITHMIC && high / low < 1e8 ? multiples(1, 1, 2, 3, 4, 5, 6, 7, 8, 9) : List.of();
    }

    private List<Double> multiples(int decadesApart, int... factors) {
        return IntStream.rangeClosed((int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
                .filter(power -> power % decadesApart == 0)
                .boxed()
                .flatMap(power -> IntStream.of(factors).mapToObj(factor -> factor * Math.pow(10, power)))
                .filter(value -> value >= low * (1 - SLACK) && value <= high * (1 + SLACK))
                .toList();
    }

    static String label(double tick) {
        BigDecimal value = BigDecimal.valueOf(tick).round(new MathContext(12)).stripTrailingZeros();
        if (value.precision() <= 2 && Math.abs(value.scale()) >= MOST_PLAIN_DIGITS) {
            return value.toString().replace("E+", "e").replace('E', 'e');
        }
        return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
    }

    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * IntStream.of(ROUND_STEPS)
                        .filter(step -> step * power >= least * (1 - SLACK))
                        .findFirst()
                        .orElse(10);
    }
}

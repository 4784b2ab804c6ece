package dev.lookahead.experiments.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** Ranks with ties, and how far two rankings agree. */
final class Ranks {
    private Ranks() {}

    /** From 1 for the least. Equal items share the mean of their places. */
    static <T> double[] of(List<T> items, Comparator<? super T> order) {
        return items.stream()
                .mapToDouble(item -> 0.5
                        + items.stream()
                                .mapToDouble(other -> (1 + Integer.signum(order.compare(item, other))) / 2.0)
                                .sum())
                .toArray();
    }

    /** Spearman's ρ, as Pearson's correlation of the ranks; empty if either side is one tie. */
    static OptionalDouble spearman(List<Double> first, List<Double> second) {
        double[] x = of(first, Comparator.naturalOrder());
        double[] y = of(second, Comparator.naturalOrder());
        double mean = (x.length + 1) / 2.0;
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int i = 0; i < x.length; i++) {
            xy += (x[i] - mean) * (y[i] - mean);
            xx += (x[i] - mean) * (x[i] - mean);
            yy += (y[i] - mean) * (y[i] - mean);
        }
        return cosine(xy, xx, yy);
    }

    /** Kendall's τ-b; empty if either side is one tie. */
    static OptionalDouble kendall(List<Double> first, List<Double> second) {
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < i; j++) {
                int x = Integer.signum(first.get(i).compareTo(first.get(j)));
                int y = Integer.signum(second.get(i).compareTo(second.get(j)));
                xy += x * y;
                xx += x * x;
                yy += y * y;
            }
        }
        return cosine(xy, xx, yy);
    }

    private static OptionalDouble cosine(double xy, double xx, double yy) {
        return xx == 0 || yy == 0 ? OptionalDouble.empty() : OptionalDouble.of(xy / Math.sqrt(xx * yy));
    }
}

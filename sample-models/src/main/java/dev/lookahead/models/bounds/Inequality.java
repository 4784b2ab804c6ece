package dev.lookahead.models.bounds;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** {@code Σ weight·variable ≤ most}. The weights are by variable, and none is zero. */
public record Inequality(SortedMap<Integer, Long> weights, long most) {
    /** Adds up the weights of a variable that occurs twice, and divides by their common factor. */
    public static Inequality of(long[] weights, int[] variables, long most) {
        SortedMap<Integer, Long> sum = new TreeMap<>();
        for (int i = 0; i < weights.length; i++) {
            sum.merge(variables[i], weights[i], Math::addExact);
        }
        return reduced(sum, most);
    }

    static Inequality reduced(SortedMap<Integer, Long> weights, long most) {
        weights.values().removeIf(weight -> weight == 0);
        long common = 0;
        for (long weight : weights.values()) {
            common = common == 1
                    ? 1
                    : BigInteger.valueOf(common).gcd(BigInteger.valueOf(weight)).longValueExact();
        }
        long factor = Math.max(1, common);
        weights.replaceAll((variable, weight) -> weight / factor);
        return new Inequality(weights, Math.floorDiv(most, factor));
    }

    public Inequality negation() {
        SortedMap<Integer, Long> opposite = new TreeMap<>(weights);
        opposite.replaceAll((variable, weight) -> -weight);
        return new Inequality(opposite, -most - 1);
    }

    int[] scope() {
        return weights.keySet().stream().mapToInt(variable -> variable).toArray();
    }

    /** Whether no values within the bounds satisfy it. */
    boolean isViolated(BoundStore store) {
        Slack slack = slack(store);
        return slack.unbounded() == 0 && slack.room() < 0;
    }

    void enforce(BoundStore store) {
        Slack slack = slack(store);
        if (slack.unbounded() == 0 && slack.room() < 0) {
            store.fail();
        } else if (slack.unbounded() <= 1) {
            weights.forEach((variable, weight) -> {
                double least = least(store, variable, weight);
                if (slack.unbounded() == 0 || Double.isInfinite(least)) {
                    double limit = (slack.room() + (slack.unbounded() == 0 ? least : 0)) / weight;
                    store.narrow(
                            variable,
                            weight > 0 ? Double.NEGATIVE_INFINITY : limit,
                            weight > 0 ? limit : Double.POSITIVE_INFINITY);
                }
            });
        }
    }

    /**
     * {@code room} is the right side less the bounded terms' minima; {@code unbounded} counts the terms with no
     * minimum.
     */
    private record Slack(double room, int unbounded) {}

    private Slack slack(BoundStore store) {
        double room = (double) most;
        double size = Math.abs(room);
        int unbounded = 0;
        for (Map.Entry<Integer, Long> term : weights.entrySet()) {
            double least = least(store, term.getKey(), term.getValue());
            if (Double.isInfinite(least)) {
                unbounded++;
            } else {
                room -= least;
                size += Math.abs(least);
            }
        }
        double roundingError = size > BoundStore.EXACT ? 4 * Math.ulp(size) * (weights.size() + 1) : 0;
        return new Slack(room + roundingError, unbounded);
    }

    static double least(BoundStore store, int variable, long weight) {
        return weight * (weight > 0 ? store.lo(variable) : store.hi(variable));
    }
}

package dev.lookahead.models.bounds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * Eliminates variables from linear inequalities, one at a time. The inequalities that come of it bound variables that
 * no single one does, as in {@code x + y = 10, x - y = 4}, and expose a cycle such as {@code x < y < x}.
 */
final class FourierMotzkin {
    /** Elimination can multiply the inequalities without end. Leaving some out loses only precision. */
    private static final int MOST_DERIVED = 20_000;

    private final Map<Integer, Set<Inequality>> containing = new TreeMap<>();
    private final List<Inequality> derived = new ArrayList<>();
    private final Set<Inequality> seen = new HashSet<>();

    private FourierMotzkin() {}

    /** Derives inequalities on the {@code open} variables. Each other variable is replaced by its bound. */
    static List<Inequality> consequences(List<Inequality> given, BoundStore store, IntPredicate open) {
        FourierMotzkin elimination = new FourierMotzkin();
        given.forEach(each -> relax(each, store, open).ifPresent(elimination::add));
        List<Integer> order = new ArrayList<>(elimination.containing.keySet());
        order.sort(Comparator.comparing(variable -> elimination.on(variable).size()));
        order.forEach(elimination::eliminate);
        return elimination.derived;
    }

    private static Optional<Inequality> relax(Inequality inequality, BoundStore store, IntPredicate open) {
        SortedMap<Integer, Long> weights = new TreeMap<>();
        double most = (double) inequality.most();
        double size = Math.abs(most);
        for (Map.Entry<Integer, Long> term : inequality.weights().entrySet()) {
            if (open.test(term.getKey())) {
                weights.put(term.getKey(), term.getValue());
            } else {
                double least = Inequality.least(store, term.getKey(), term.getValue());
                most -= least;
                size += Math.abs(least);
            }
        }
        return weights.isEmpty() || size > BoundStore.EXACT
                ? Optional.empty()
                : Optional.of(Inequality.reduced(weights, (long) most));
    }

    private Set<Inequality> on(int variable) {
        return containing.computeIfAbsent(variable, any -> new LinkedHashSet<>());
    }

    private boolean add(Inequality inequality) {
        boolean isNew = seen.add(inequality);
        if (isNew) {
            inequality.weights().keySet().forEach(variable -> on(variable).add(inequality));
        }
        return isNew;
    }

    private void eliminate(int variable) {
        List<Inequality> all = List.copyOf(on(variable));
        all.forEach(each -> each.weights().keySet().forEach(other -> on(other).remove(each)));
        Map<Boolean, List<Inequality>> upper =
                all.stream().collect(Collectors.partitioningBy(each -> weight(each, variable) > 0));
        List<Inequality> above = requireNonNull(upper.get(true));
        List<Inequality> below = requireNonNull(upper.get(false));
        if (derived.size() + (long) above.size() * below.size() > MOST_DERIVED) {
            return;
        }
        for (Inequality one : above) {
            for (Inequality other : below) {
                combine(one, -weight(other, variable), other, weight(one, variable))
                        .filter(this::add)
                        .ifPresent(derived::add);
            }
        }
    }

    private static Optional<Inequality> combine(Inequality one, long times, Inequality other, long otherTimes) {
        try {
            SortedMap<Integer, Long> sum = new TreeMap<>(one.weights());
            sum.replaceAll((variable, weight) -> Math.multiplyExact(weight, times));
            other.weights()
                    .forEach((variable, weight) ->
                            sum.merge(variable, Math.multiplyExact(weight, otherTimes), Math::addExact));
            return Optional.of(Inequality.reduced(
                    sum,
                    Math.addExact(
                            Math.multiplyExact(one.most(), times), Math.multiplyExact(other.most(), otherTimes))));
        } catch (ArithmeticException overflow) {
            return Optional.empty();
        }
    }

    private static long weight(Inequality inequality, int variable) {
        return inequality.weights().getOrDefault(variable, 0L);
    }
}

package dev.lookahead.models.bounds;

import static java.util.Objects.requireNonNull;

import dev.lookahead.models.propagators.Interval;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Infers bounds that every solution of some constraints respects. It propagates them; for a variable that is still
 * unbounded, it also combines the linear ones and tries each case of a disjunction. Work is counted, not timed, so the
 * same model always gets the same bounds.
 */
public final class BoundInference {
    private static final int LEAST_WORK = 200_000;
    private static final int WORK_PER_TERM = 50;
    private static final int WORK_PER_CASE = 5_000;

    /** A Boolean variable, and one of its two values. */
    public record Literal(int variable, int value) {}

    private final BoundStore store = new BoundStore();
    private final List<Inequality> unconditional = new ArrayList<>();
    private final List<List<Literal>> clauses = new ArrayList<>();
    /** For each Boolean, the variables of the constraints that it switches on. */
    private final Map<Integer, Set<Integer>> controlled = new TreeMap<>();

    public BoundStore store() {
        return store;
    }

    public void require(Inequality inequality) {
        unconditional.add(inequality);
        store.rule(inequality.scope(), () -> inequality.enforce(store));
    }

    /** The inequality holds if the condition does. */
    public void requireIf(Literal condition, Inequality inequality) {
        int control = condition.variable();
        controlled
                .computeIfAbsent(control, any -> new HashSet<>())
                .addAll(inequality.weights().keySet());
        store.rule(
                IntStream.concat(IntStream.of(control), IntStream.of(inequality.scope()))
                        .toArray(),
                () -> {
                    if (!store.isFixed(control)) {
                        if (inequality.isViolated(store)) {
                            set(control, 1 - condition.value());
                        }
                    } else if (store.lo(control) == condition.value()) {
                        inequality.enforce(store);
                    }
                });
    }

    /** Registers a clause for case analysis. The caller must also {@link #require} it as an inequality. */
    public void noteClause(List<Literal> literals) {
        clauses.add(literals);
    }

    /** Narrows the store. A variable counts as open while a bound lies beyond ±{@code limit}. */
    public void run(double limit) {
        IntPredicate open = variable -> store.lo(variable) < -limit || store.hi(variable) > limit;
        long budget = LEAST_WORK + WORK_PER_TERM * store.size();
        store.propagate(budget);
        FourierMotzkin.consequences(unconditional, store, open).forEach(this::require);
        store.propagate(budget);
        long end = store.work() + budget;
        boolean progress = true;
        while (progress) {
            progress = false;
            for (List<Literal> cases : disjunctionsOver(open)) {
                if (store.hasFailed() || store.work() > end) {
                    return;
                }
                progress |= tryEach(cases, open);
                store.propagate(budget);
            }
        }
    }

    private Set<List<Literal>> disjunctionsOver(IntPredicate open) {
        Set<Integer> switches = new TreeSet<>(controlled.keySet());
        switches.removeIf(
                control -> requireNonNull(controlled.get(control)).stream().noneMatch(open::test));
        Set<List<Literal>> found = new LinkedHashSet<>();
        clauses.stream()
                .filter(clause -> clause.stream().anyMatch(literal -> switches.contains(literal.variable())))
                .forEach(found::add);
        List.copyOf(found).forEach(clause -> clause.forEach(literal -> switches.add(literal.variable())));
        switches.forEach(variable -> found.add(List.of(new Literal(variable, 1), new Literal(variable, 0))));
        return found;
    }

    /** Keeps the bounds that hold in every case. Returns whether that brought an unbounded variable within the limit. */
    private boolean tryEach(List<Literal> cases, IntPredicate open) {
        Map<Integer, Interval> common = null;
        for (int k = 0; k < cases.size(); k++) {
            List<Literal> earlier = cases.subList(0, k);
            Literal own = cases.get(k);
            Optional<Map<Integer, Interval>> outcome = store.suppose(
                    () -> {
                        earlier.forEach(literal -> set(literal.variable(), 1 - literal.value()));
                        set(own.variable(), own.value());
                    },
                    WORK_PER_CASE);
            if (outcome.isPresent()) {
                common = common == null ? outcome.get() : hull(common, outcome.get());
            }
        }
        if (common == null) {
            store.fail();
            return false;
        }
        List<Integer> wereOpen = common.keySet().stream().filter(open::test).toList();
        common.forEach(store::narrow);
        return !wereOpen.stream().allMatch(open::test);
    }

    private static Map<Integer, Interval> hull(Map<Integer, Interval> one, Map<Integer, Interval> other) {
        Map<Integer, Interval> both = new TreeMap<>();
        one.forEach((variable, range) -> {
            Interval second = other.get(variable);
            if (second != null) {
                both.put(variable, range.hull(second));
            }
        });
        return both;
    }

    private void set(int variable, int value) {
        store.narrow(variable, value, value);
    }
}

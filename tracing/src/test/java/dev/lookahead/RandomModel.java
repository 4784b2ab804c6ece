package dev.lookahead;

import dev.lookahead.graph.IntList;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** A small seeded model, stated twice: for Choco, and as plain predicates for brute force. */
public final class RandomModel {
    private final long seed;
    private final Random random;
    private final int[][] domains;
    private final boolean[] interval;
    private final List<Rule> rules = new ArrayList<>();
    private final Direction direction;
    private final Goal goal;

    private record Rule(String kind, Predicate<int[]> holds, BiConsumer<Model, IntVar[]> post) {}

    private record Goal(ToIntFunction<int[]> value, BiFunction<Model, IntVar[], IntVar> build) {}

    public RandomModel(long seed) {
        this(seed, 0);
    }

    /** With so many more variables, and constraints that prune late, so that its search has failures to learn from. */
    public RandomModel(long seed, int more) {
        this.seed = seed;
        random = new Random(seed);
        int size = 3 + random.nextInt(3) + more;
        domains = new int[size][];
        interval = new boolean[size];
        for (int i = 0; i < size; i++) {
            interval[i] = random.nextInt(3) == 0;
            int low = random.nextInt(4) - 2;
            domains[i] = interval[i]
                    ? IntStream.rangeClosed(low, low + 2 + random.nextInt(4)).toArray()
                    : random.ints(2 + random.nextInt(5), -2, 6)
                            .distinct()
                            .sorted()
                            .toArray();
        }
        for (int count = 2 + random.nextInt(4); count > 0; count--) {
            rules.add(rule());
        }
        for (int count = 2 * more; count > 0; count--) {
            rules.add(checksum());
        }
        direction = random.nextInt(5) == 0
                ? Direction.SATISFY
                : random.nextBoolean() ? Direction.MINIMIZE : Direction.MAXIMIZE;
        goal = goal();
    }

    private int[] threeVariables() {
        return random.ints(0, domains.length).distinct().limit(3).toArray();
    }

    private Rule rule() {
        int[] picked = threeVariables();
        int a = picked[0];
        int b = picked[1];
        int c = picked[2];
        int k = random.nextInt(5) - 1;
        return switch (random.nextInt(6)) {
            case 0 ->
                new Rule(
                        "ne",
                        v -> v[a] != v[b],
                        (m, x) -> m.arithm(x[a], "!=", x[b]).post());
            case 1 ->
                new Rule(
                        "le",
                        v -> v[a] <= v[b] + k,
                        (m, x) -> m.arithm(x[a], "<=", m.offset(x[b], k)).post());
            case 2 ->
                new Rule(
                        "sum",
                        v -> v[a] + v[b] == v[c] + k,
                        (m, x) -> m.scalar(new IntVar[] {x[a], x[b], x[c]}, new int[] {1, 1, -1}, "=", k)
                                .post());
            case 3 ->
                new Rule(
                        "allDifferent",
                        v -> v[a] != v[b] && v[b] != v[c] && v[a] != v[c],
                        (m, x) -> m.allDifferent(new IntVar[] {x[a], x[b], x[c]}, "NEQS")
                                .post());
            case 4 ->
                new Rule(
                        "or",
                        v -> v[a] < v[b] || v[c] == k,
                        (m, x) -> m.or(m.arithm(x[a], "<", x[b]), m.arithm(x[c], "=", k))
                                .post());
            // Its auxiliary variable can take several values in one solution.
            default ->
                new Rule("slack", v -> v[a] <= v[b], (m, x) -> {
                    IntVar between = m.intVar(-2, 7);
                    m.arithm(x[a], "<=", between).post();
                    m.arithm(between, "<=", x[b]).post();
                });
        };
    }

    /** It says nothing until its three variables are fixed. */
    private Rule checksum() {
        int[] at = threeVariables();
        int banned = random.nextInt(3);
        Predicate<int[]> holds = three -> Math.floorMod(three[0] + three[1] + 2 * three[2], 3) != banned;
        return new Rule(
                "checksum",
                v -> holds.test(IntStream.of(at).map(i -> v[i]).toArray()),
                (m, x) -> new Constraint("checksum", new Propagator<IntVar>(x[at[0]], x[at[1]], x[at[2]]) {
                            @Override
                            public void propagate(int events) throws ContradictionException {
                                if (isEntailed() == ESat.FALSE) {
                                    fails();
                                }
                            }

                            @Override
                            public ESat isEntailed() {
                                return isCompletelyInstantiated()
                                        ? ESat.eval(holds.test(Stream.of(vars)
                                                .mapToInt(IntVar::getValue)
                                                .toArray()))
                                        : ESat.UNDEFINED;
                            }
                        })
                        .post());
    }

    private Goal goal() {
        int[] picked = threeVariables();
        int a = picked[0];
        int b = picked[1];
        int[] weights = random.ints(domains.length, -3, 5).toArray();
        return switch (random.nextInt(5)) {
            case 0 -> new Goal(v -> v[a], (m, x) -> x[a]);
            case 1 ->
                new Goal(v -> -3 * Math.max(v[a], v[b]), (m, x) -> m.mul(m.max("max", new IntVar[] {x[a], x[b]}), -3));
            default ->
                new Goal(
                        v -> IntStream.range(0, v.length)
                                .map(i -> weights[i] * v[i])
                                .sum(),
                        (m, x) -> {
                            IntVar total = m.intVar("total", -150, 150, weights[0] % 2 == 0);
                            m.scalar(x, weights, "=", total).post();
                            return total;
                        });
        };
    }

    public Direction direction() {
        return direction;
    }

    public Problem problem() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none(toString()));
        Model model = builder.model();
        IntVar[] x = new IntVar[domains.length];
        Arrays.setAll(
                x,
                i -> interval[i]
                        ? model.intVar("x" + i, domains[i][0], domains[i][domains[i].length - 1], true)
                        : model.intVar("x" + i, domains[i]));
        builder.declare(x);
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            builder.constraint(
                    "c" + i, rule.kind(), rule.kind(), () -> rule.post().accept(model, x));
        }
        if (direction != Direction.SATISFY) {
            model.setObjective(direction == Direction.MAXIMIZE, goal.build().apply(model, x));
        }
        return builder.build();
    }

    /** Settings with this heuristic, and otherwise as the seed has it. */
    public RunSettings settings(ValueSelection value) {
        return RunSettings.DEFAULT
                .withValue(value)
                .withAll(true)
                .withVariable(seed % 2 == 0 ? VariableOrder.INPUT : VariableOrder.DOM_WDEG);
    }

    public Trace trace(ValueSelection value) {
        return Searches.trace(problem(), settings(value));
    }

    public List<IntList> solutions() {
        return solutions(IntList.from(IntStream.range(0, rules.size())));
    }

    /** Those of some of the constraints. */
    public List<IntList> solutions(IntList kept) {
        Stream<int[]> assignments = Stream.of(new int[0]);
        for (int[] domain : domains) {
            assignments = assignments.flatMap(start -> Arrays.stream(domain)
                    .mapToObj(value -> IntStream.concat(Arrays.stream(start), IntStream.of(value))
                            .toArray()));
        }
        return assignments
                .filter(v ->
                        kept.ints().allMatch(rule -> rules.get(rule).holds().test(v)))
                .map(IntList::of)
                .toList();
    }

    public OptionalInt optimum() {
        return optimum(solutions());
    }

    /** The best objective among some solutions. */
    public OptionalInt optimum(List<IntList> solutions) {
        IntStream values = solutions.stream()
                .mapToInt(solution -> goal.value().applyAsInt(solution.ints().toArray()));
        return direction == Direction.SATISFY
                ? OptionalInt.empty()
                : direction == Direction.MINIMIZE ? values.min() : values.max();
    }

    @Override
    public String toString() {
        return "random model " + seed;
    }
}

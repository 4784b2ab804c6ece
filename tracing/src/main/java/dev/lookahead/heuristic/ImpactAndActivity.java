package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.trace.ScoredItem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;

/**
 * What assignments have done to the decision variables' domains, in two measures. The <em>impact</em> of {@code x = v} is
 * the share of the search space that it removed (Refalo, 2004); its <em>activity</em> is the number of variables that it
 * touched (Michel and Van Hentenryck, 2012). Choco's versions hide their scores, and take no other heuristic beside them.
 */
final class ImpactAndActivity implements IMonitorDownBranch {
    /** A wider domain is cut into this many parts, whose values share their statistics. */
    private static final int MOST_PARTS = 128;

    private static final double AGEING = 8;
    private static final double DECAY = 0.999;
    /** Each initial trial of a value reads every domain, so a large model gets only as many trials as fit in this. */
    private static final long MOST_READS = 50_000_000;

    private final Solver solver;
    private final LookAheadRunner lookAheadRunner;
    private final IntVar[] variables;
    private final IdentityHashMap<Variable, Statistics> statistics = new IdentityHashMap<>();
    private final Statistics[] inOrder;
    private final int[] sizes;
    private boolean initialised;
    private long failures;

    private static final class Statistics {
        private final long offset;
        private final long range;
        private final double[] impacts;
        private final double[] activities;
        private final BitSet seen = new BitSet();
        private double activity;

        Statistics(IntVar x) {
            offset = x.getLB();
            range = x.getUB() - offset + 1;
            impacts = new double[(int) Math.min(range, MOST_PARTS)];
            activities = new double[impacts.length];
        }

        int part(int value) {
            return (int) ((value - offset) * impacts.length / range);
        }

        void note(int value, double impact, int touched) {
            int part = part(value);
            double share = seen.get(part) ? 1 / AGEING : 1;
            impacts[part] += share * (impact - impacts[part]);
            activities[part] += share * (touched - activities[part]);
            seen.set(part);
        }
    }

    ImpactAndActivity(Solver solver, LookAheadRunner lookAheadRunner, List<IntVar> decisions) {
        this.solver = solver;
        this.lookAheadRunner = lookAheadRunner;
        variables = decisions.toArray(IntVar[]::new);
        inOrder = decisions.stream().map(this::of).toArray(Statistics[]::new);
        sizes = new int[variables.length];
        solver.plugMonitor(this);
    }

    private Statistics of(IntVar x) {
        return statistics.computeIfAbsent(x, any -> new Statistics(x));
    }

    Pick leastImpact(IntVar x) {
        return least(x, known -> known.impacts);
    }

    Pick leastActivity(IntVar x) {
        return least(x, known -> known.activities);
    }

    private Pick least(IntVar x, Function<Statistics, double[]> measure) {
        initialise();
        Statistics known = of(x);
        double[] scores = measure.apply(known);
        List<ScoredItem> scored =
                values(x).mapToObj(v -> ScoredItem.of(v, scores[known.part(v)])).toList();
        return Pick.scored(
                Collections.min(scored, Comparator.comparingDouble(ScoredItem::score))
                        .item(),
                scored);
    }

    /** The search space beneath the variable's values, as a multiple of the present one. */
    double spaceLeft(IntVar x) {
        initialise();
        Statistics known = of(x);
        return x.getDomainSize()
                * (1
                        - values(x)
                                .mapToDouble(v -> known.impacts[known.part(v)])
                                .average()
                                .orElse(0));
    }

    double activityPerValue(IntVar x) {
        initialise();
        return of(x).activity / x.getDomainSize();
    }

    private static IntStream values(IntVar x) {
        return IntStream.of(ChocoDomains.valuesOrBounds(x, MOST_PARTS));
    }

    /** The first statistics come from trying every value at the first decision. */
    private void initialise() {
        if (initialised) {
            return;
        }
        initialised = true;
        readSizes();
        long reads = 0;
        for (IntVar x : variables) {
            int[] values = x.isInstantiated() || reads > MOST_READS
                    ? new int[0]
                    : values(x).toArray();
            for (int value : values) {
                lookAheadRunner.measure(x, value, failed -> note(x, value, failed, 1, 1.0 / values.length));
            }
            reads += (long) values.length * variables.length;
        }
    }

    private void readSizes() {
        Arrays.setAll(sizes, i -> variables[i].getDomainSize());
    }

    @Override
    public void beforeDownBranch(boolean left) {
        if (left) {
            readSizes();
            failures = solver.getFailCount();
        }
    }

    @Override
    public void afterDownBranch(boolean left) {
        Decision<?> decision = solver.getDecisionPath().getLastDecision();
        if (left && statistics.containsKey(decision.getDecisionVariable())) {
            boolean failed = solver.getFailCount() > failures;
            note((IntVar) decision.getDecisionVariable(), (Integer) decision.getDecisionValue(), failed, DECAY, 1);
        }
    }

    private void note(IntVar x, int value, boolean failed, double decay, double credit) {
        double left = 1;
        int touched = 0;
        for (int i = 0; i < variables.length; i++) {
            int size = variables[i].getDomainSize();
            inOrder[i].activity *= size > 1 ? decay : 1;
            if (size < sizes[i]) {
                left *= (double) Math.max(0, size) / sizes[i];
                inOrder[i].activity += credit;
                touched++;
            }
        }
        of(x).note(value, failed ? 1 : 1 - left, failed ? variables.length : touched);
    }
}

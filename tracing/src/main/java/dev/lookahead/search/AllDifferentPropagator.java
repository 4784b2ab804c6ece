package dev.lookahead.search;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Arc consistency for allDifferent among the open variables. It must be posted with {@code PropAllDiffInst}, which removes
 * the values that are taken. It removes what Choco's does, but first asks whether there can be a <em>Hall set</em>: some
 * variables with only as many values between them.
 */
final class AllDifferentPropagator extends Propagator<IntVar> {
    private static final long MOST_PAIRS = 1 << 26;
    private static final int WIDEST_SPAN = 1 << 14;

    private final int lowest;
    private final boolean isPermutation;
    private final ValueGraph graph;
    private final int[] open;
    private final int[] sizes;
    private final int[] withSize;
    private final boolean[] taken;

    AllDifferentPropagator(IntVar[] variables) {
        super(variables, PropagatorPriority.QUADRATIC, false);
        lowest = Stream.of(variables).mapToInt(IntVar::getLB).min().orElseThrow();
        isPermutation = span(variables) == variables.length;
        graph = new ValueGraph(variables, lowest, (int) span(variables));
        open = new int[variables.length];
        sizes = new int[variables.length];
        withSize = new int[variables.length + 1];
        taken = new boolean[variables.length];
    }

    /** Whether there is room for a bit for each variable and value. */
    static boolean suits(IntVar[] variables) {
        return variables.length > 1
                && Stream.of(variables).allMatch(IntVar::hasEnumeratedDomain)
                && span(variables) <= WIDEST_SPAN
                && span(variables) * variables.length <= MOST_PAIRS;
    }

    private static long span(IntVar[] variables) {
        return 1L
                + Stream.of(variables).mapToInt(IntVar::getUB).max().orElseThrow()
                - Stream.of(variables).mapToInt(IntVar::getLB).min().orElseThrow();
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        int count = 0;
        for (int i = 0; i < vars.length; i++) {
            sizes[i] = vars[i].getDomainSize();
            if (sizes[i] > 1) {
                open[count++] = i;
            }
        }
        int largest = largestHallSet(count);
        if (largest == 0 || (isPermutation && isWideOpen(count))) {
            return;
        }
        graph.clear();
        for (int k = 0; k < count; k++) {
            if (sizes[open[k]] <= largest && !graph.add(open[k])) {
                fails();
            }
        }
        if (graph.removeUnsupported(this)) {
            for (int k = 0; k < count; k++) {
                if (sizes[open[k]] > largest) {
                    graph.removeHallValues(vars[open[k]], this);
                }
            }
        }
    }

    /** A bound on the size of a Hall set that leaves a variable out: one of k needs k domains of at most k values. */
    private int largestHallSet(int count) {
        Arrays.fill(withSize, 0, count + 1, 0);
        for (int k = 0; k < count; k++) {
            withSize[Math.min(count, sizes[open[k]])]++;
        }
        int largest = 0;
        for (int size = 2, atMost = 0; size < count; size++) {
            atMost += withSize[size];
            largest = atMost >= size ? size : largest;
        }
        return largest;
    }

    /**
     * With m open variables and m free values, a Hall set is some variables that all lack some values, with m or more of
     * the two together. If no variable lacks more than k free values, and each free value is in more than k domains, there
     * are at most k such values and fewer than m − k such variables.
     */
    private boolean isWideOpen(int count) {
        int lacking = 0;
        for (int k = 0; k < count; k++) {
            lacking = Math.max(lacking, count - sizes[open[k]]);
        }
        // Beyond a few missing values, the test would cost nearly as much as what it saves.
        if (lacking > count / 8) {
            return false;
        }
        Arrays.fill(taken, false);
        for (int i = 0; i < vars.length; i++) {
            if (sizes[i] == 1) {
                taken[vars[i].getValue() - lowest] = true;
            }
        }
        for (int value = 0; value < taken.length; value++) {
            if (!taken[value] && !isInMoreThan(lacking, value + lowest, count)) {
                return false;
            }
        }
        return true;
    }

    private boolean isInMoreThan(int domains, int value, int count) {
        int found = 0;
        for (int k = 0; k < count && found <= domains; k++) {
            found += vars[open[k]].contains(value) ? 1 : 0;
        }
        return found > domains;
    }

    @Override
    public ESat isEntailed() {
        // The other propagator judges the values.
        return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }
}

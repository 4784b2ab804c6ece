package dev.lookahead.search;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.nary.alldifferent.PropAllDiffAC;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Choco's arc consistency for allDifferent, skipped while a permutation is so open that it could remove nothing. That saves
 * a pass over every pair of a variable and a value. It must be posted with {@code PropAllDiffInst}, which removes the values
 * that are taken.
 *
 * <p>With m open variables and m free values, a removal needs a Hall set: some variables that all lack some values, with
 * m or more of the two together. If no variable lacks more than k free values, and each free value is in more than k
 * domains, there are at most k such values and fewer than m − k such variables.
 */
final class PermutationPropagator extends PropAllDiffAC {
    private final int lowest;
    private final boolean isPermutation;
    private final boolean[] taken;
    private final IntVar[] open;

    PermutationPropagator(IntVar[] variables) {
        super(variables, true);
        lowest = Stream.of(variables).mapToInt(IntVar::getLB).min().orElseThrow();
        long highest = Stream.of(variables).mapToInt(IntVar::getUB).max().orElseThrow();
        isPermutation = highest - lowest + 1 == variables.length;
        taken = new boolean[variables.length];
        open = new IntVar[variables.length];
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        if (!isPermutation || mayHaveHallSet()) {
            super.propagate(events);
        }
    }

    private boolean mayHaveHallSet() {
        Arrays.fill(taken, false);
        int count = 0;
        int smallest = Integer.MAX_VALUE;
        for (IntVar variable : vars) {
            if (variable.isInstantiated()) {
                taken[variable.getValue() - lowest] = true;
            } else if (variable.hasEnumeratedDomain()) {
                open[count++] = variable;
                smallest = Math.min(smallest, variable.getDomainSize());
            } else {
                // An interval keeps the taken values between its bounds, so its size says nothing.
                return true;
            }
        }
        int lacking = count - smallest;
        // Beyond a few missing values, the test would cost nearly as much as what it saves.
        if (count == 0 || lacking > count / 8) {
            return true;
        }
        for (int value = 0; value < taken.length; value++) {
            if (!taken[value] && !isInMoreThan(lacking, value + lowest, count)) {
                return true;
            }
        }
        return false;
    }

    private boolean isInMoreThan(int domains, int value, int count) {
        int found = 0;
        for (int i = 0; i < count && found <= domains; i++) {
            found += open[i].contains(value) ? 1 : 0;
        }
        return found > domains;
    }
}

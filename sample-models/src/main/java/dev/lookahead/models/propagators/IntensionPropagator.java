package dev.lookahead.models.propagators;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Arc consistency for a small predicate, by evaluating it: as strong as a table, with no table to build. */
public final class IntensionPropagator extends StatelessPropagator {
    private final Predicate<int[]> predicate;
    private final int[] tuple;
    private final int[][] values;
    /** The last support found for each value. It only saves time. */
    private final int[][] @Nullable [] residues;

    /** The predicate is given a value for each variable of the scope. The domains must be enumerated. */
    public IntensionPropagator(List<IntVar> scope, Predicate<int[]> predicate) {
        super("intension", PropagatorPriority.LINEAR, scope.toArray(IntVar[]::new));
        this.predicate = predicate;
        tuple = new int[scope.size()];
        values = scope.stream().map(x -> x.stream().toArray()).toArray(int[][]::new);
        residues = Stream.of(values).map(domain -> new int[domain.length][]).toArray(int[][][]::new);
    }

    @Override
    boolean pass() throws ContradictionException {
        for (int i = 0; i < vars.length; i++) {
            IntVar x = vars[i];
            int rank = 0;
            for (int value = Domains.min(x); value != Integer.MAX_VALUE; value = Domains.next(x, value)) {
                rank = rankOf(i, value, rank);
                if (!isValid(residues[i][rank], i) && !findSupport(i, value)) {
                    x.removeValue(value, this);
                }
            }
        }
        // A value with no support is in no other value's support, so one pass is enough.
        return false;
    }

    /** The value's place among those that its variable had at first; it is not before {@code from}. */
    private int rankOf(int position, int value, int from) {
        int[] all = values[position];
        return all[all.length - 1] - all[0] == all.length - 1
                ? value - all[0]
                : Arrays.binarySearch(all, from, all.length, value);
    }

    private boolean isValid(int @Nullable [] residue, int position) {
        if (residue == null) {
            return false;
        }
        for (int i = 0; i < residue.length; i++) {
            if (i != position && !Domains.contains(vars[i], residue[i])) {
                return false;
            }
        }
        return true;
    }

    /** A support that is found becomes the residue of all its values. */
    private boolean findSupport(int position, int value) {
        tuple[position] = value;
        if (!seek(0, position)) {
            return false;
        }
        int[] support = tuple.clone();
        for (int i = 0; i < support.length; i++) {
            residues[i][rankOf(i, support[i], 0)] = support;
        }
        return true;
    }

    private boolean seek(int i, int fixed) {
        if (i == vars.length) {
            return predicate.test(tuple);
        }
        if (i == fixed) {
            return seek(i + 1, fixed);
        }
        for (int value = Domains.min(vars[i]); value != Integer.MAX_VALUE; value = Domains.next(vars[i], value)) {
            tuple[i] = value;
            if (seek(i + 1, fixed)) {
                return true;
            }
        }
        return false;
    }
}

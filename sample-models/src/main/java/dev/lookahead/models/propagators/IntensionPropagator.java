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
            int position = i;
            keep(vars[i], value -> isSupported(position, value));
        }
        // A value with no support is in no other value's support, so one pass is enough.
        return false;
    }

    private boolean isSupported(int position, int value) {
        int rank = Arrays.binarySearch(values[position], value);
        int[] residue = residues[position][rank];
        boolean valid = residue != null;
        for (int i = 0; residue != null && valid && i < vars.length; i++) {
            valid = vars[i].contains(residue[i]);
        }
        if (valid) {
            return true;
        }
        tuple[position] = value;
        if (!seek(0, position)) {
            return false;
        }
        residues[position][rank] = tuple.clone();
        return true;
    }

    private boolean seek(int i, int fixed) {
        if (i == vars.length) {
            return predicate.test(tuple);
        }
        if (i == fixed) {
            return seek(i + 1, fixed);
        }
        for (int value = vars[i].getLB(); value <= vars[i].getUB(); value = vars[i].nextValue(value)) {
            tuple[i] = value;
            if (seek(i + 1, fixed)) {
                return true;
            }
        }
        return false;
    }
}

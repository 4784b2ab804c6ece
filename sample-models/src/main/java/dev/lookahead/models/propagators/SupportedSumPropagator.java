package dev.lookahead.models.propagators;

import java.util.BitSet;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** {@code Σ weights·terms = constant} for three variables, value by value once few pairs are left. It runs beside the bounds. */
public final class SupportedSumPropagator extends StatelessPropagator {
    private static final int MOST_PAIRS = 4096;

    private final long[] weights;
    private final long constant;
    private final int[] lowest;
    private final BitSet[] supported = {new BitSet(), new BitSet(), new BitSet()};

    /** The domains must be enumerated, and no weight may be zero. */
    public SupportedSumPropagator(IntVar[] terms, long[] weights, long constant) {
        super("sum", PropagatorPriority.LINEAR, terms);
        this.weights = weights.clone();
        this.constant = constant;
        lowest = Stream.of(terms).mapToInt(IntVar::getLB).toArray();
    }

    @Override
    boolean pass() throws ContradictionException {
        int largest = 0;
        for (int i = 0; i < vars.length; i++) {
            largest = vars[i].getDomainSize() > vars[largest].getDomainSize() ? i : largest;
            supported[i].clear();
        }
        int first = (largest + 1) % 3;
        int second = (largest + 2) % 3;
        IntVar x = vars[first];
        IntVar y = vars[second];
        if ((long) x.getDomainSize() * y.getDomainSize() > MOST_PAIRS) {
            return false;
        }
        long weight = weights[largest];
        for (int a = Domains.min(x); a != Integer.MAX_VALUE; a = Domains.next(x, a)) {
            for (int b = Domains.min(y); b != Integer.MAX_VALUE; b = Domains.next(y, b)) {
                long rest = constant - weights[first] * a - weights[second] * b;
                long c = Math.abs(weight) == 1 ? rest * weight : rest / weight;
                if (c * weight == rest && c == (int) c && Domains.contains(vars[largest], (int) c)) {
                    supported[first].set(a - lowest[first]);
                    supported[second].set(b - lowest[second]);
                    supported[largest].set((int) c - lowest[largest]);
                }
            }
        }
        for (int i = 0; i < vars.length; i++) {
            int term = i;
            if (supported[i].cardinality() < vars[i].getDomainSize()) {
                keep(vars[i], value -> supported[term].get(value - lowest[term]));
            }
        }
        return false;
    }
}

package dev.lookahead.models.qap;

import java.util.BitSet;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * {@code distance = matrix[from][to]} for two different places. Choco would make this a table, with its own index of all
 * pairs for each constraint: memory in the fourth power of the size. Here all constraints share the one matrix.
 */
final class DistancePropagator extends Propagator<IntVar> {
    private final IntVar from;
    private final IntVar to;
    private final IntVar distance;
    private final int[][] matrix;
    private final BitSet supported = new BitSet();

    DistancePropagator(IntVar from, IntVar to, int[][] matrix, IntVar distance) {
        super(new IntVar[] {from, to, distance}, PropagatorPriority.QUADRATIC, false);
        this.from = from;
        this.to = to;
        this.distance = distance;
        this.matrix = matrix;
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        int low = distance.getLB();
        int high = distance.getUB();
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        int lastTo = to.getUB();
        supported.clear();
        for (int a = from.getLB(); a <= from.getUB(); a = from.nextValue(a)) {
            boolean found = false;
            for (int b = to.getLB(); b <= lastTo; b = to.nextValue(b)) {
                int length = matrix[a][b];
                if (a != b && length >= low && length <= high) {
                    found = true;
                    supported.set(b);
                    least = Math.min(least, length);
                    most = Math.max(most, length);
                }
            }
            if (!found) {
                from.removeValue(a, this);
            }
        }
        for (int b = to.getLB(); b <= lastTo; b = to.nextValue(b)) {
            if (!supported.get(b)) {
                to.removeValue(b, this);
            }
        }
        distance.updateBounds(least, most, this);
    }

    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated()
                ? ESat.eval(from.getValue() != to.getValue()
                        && matrix[from.getValue()][to.getValue()] == distance.getValue())
                : ESat.UNDEFINED;
    }
}

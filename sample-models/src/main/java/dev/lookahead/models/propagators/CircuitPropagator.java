package dev.lookahead.models.propagators;

import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * The nodes that are not their own successors form one cycle of {@code size} nodes. It runs beside an allDifferent.
 * Choco's subCircuit draws random numbers.
 */
public final class CircuitPropagator extends StatelessPropagator {
    private final IntVar[] next;
    private final int start;
    private final IntVar size;

    public CircuitPropagator(IntVar[] next, int start, IntVar size) {
        super("circuit", PropagatorPriority.LINEAR, next, size);
        this.next = next;
        this.start = start;
        this.size = size;
    }

    @Override
    boolean pass() throws ContradictionException {
        int n = next.length;
        for (IntVar successor : next) {
            narrow(successor, start, start + n - 1L);
        }
        int[] arcs = new int[n];
        boolean[] entered = new boolean[n];
        boolean[] inside = new boolean[n];
        int loops = 0;
        for (int i = 0; i < n; i++) {
            arcs[i] = next[i].isInstantiated() ? next[i].getValue() - start : -1;
            inside[i] |= !next[i].contains(i + start);
            if (arcs[i] >= 0) {
                if (entered[arcs[i]]) {
                    fails();
                }
                entered[arcs[i]] = true;
                inside[arcs[i]] |= arcs[i] != i;
                loops += arcs[i] == i ? 1 : 0;
            }
        }
        int required = (int) IntStream.range(0, n).filter(i -> inside[i]).count();
        boolean changed = narrow(size, Math.max(2, required), (long) n - loops);
        if (size.getLB() == n - loops || size.getUB() == required) {
            for (int i = 0; i < n; i++) {
                if (arcs[i] < 0 && !inside[i]) {
                    changed |= size.getUB() == required
                            ? next[i].instantiateTo(i + start, this)
                            : next[i].removeValue(i + start, this);
                }
            }
        }
        return followArcs(arcs, entered) || changed;
    }

    /** Keeps a path from closing too early, and takes the size from a cycle. */
    private boolean followArcs(int[] arcs, boolean[] entered) throws ContradictionException {
        boolean changed = false;
        boolean[] seen = new boolean[arcs.length];
        for (boolean cycles : new boolean[] {false, true}) {
            for (int first = 0; first < arcs.length; first++) {
                if (seen[first] || entered[first] != cycles || arcs[first] < 0 || arcs[first] == first) {
                    continue;
                }
                int last = first;
                int length = 1;
                seen[first] = true;
                while (arcs[last] >= 0 && arcs[last] != first) {
                    last = arcs[last];
                    seen[last] = true;
                    length++;
                }
                if (cycles) {
                    changed |= size.instantiateTo(length, this);
                } else if (length < size.getLB()) {
                    changed |= next[last].removeValue(first + start, this);
                }
            }
        }
        return changed;
    }
}

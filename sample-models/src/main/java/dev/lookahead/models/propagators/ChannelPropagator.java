package dev.lookahead.models.propagators;

import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** {@code x[i] = j} implies {@code y[j] = i}; and the converse, if the lists have one length. */
public final class ChannelPropagator extends StatelessPropagator {
    private final IntVar[] x;
    private final IntVar[] y;
    private final int startOfX;
    private final int startOfY;

    public ChannelPropagator(IntVar[] x, int startOfX, IntVar[] y, int startOfY) {
        super("channel", PropagatorPriority.QUADRATIC, x, y);
        this.x = x;
        this.y = y;
        this.startOfX = startOfX;
        this.startOfY = startOfY;
    }

    @Override
    boolean pass() throws ContradictionException {
        boolean changed = point(x, startOfX, y, startOfY);
        return (x.length == y.length && point(y, startOfY, x, startOfX)) || changed;
    }

    private boolean point(IntVar[] from, int startOfFrom, IntVar[] to, int startOfTo) throws ContradictionException {
        boolean changed = false;
        for (int i = 0; i < from.length; i++) {
            int back = i + startOfFrom;
            changed |= narrow(from[i], startOfTo, startOfTo + to.length - 1L);
            changed |= keep(from[i], j -> to[j - startOfTo].contains(back));
            if (from[i].isInstantiated()) {
                changed |= to[from[i].getValue() - startOfTo].instantiateTo(back, this);
            }
        }
        return changed;
    }
}

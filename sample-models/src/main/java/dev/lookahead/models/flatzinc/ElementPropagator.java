package dev.lookahead.models.flatzinc;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * {@code value = cells[index - offset]}, for an index that is within the array and can have holes. Choco's own
 * propagator decides by chance how hard to filter, so a second model could not repeat it.
 */
final class ElementPropagator extends Propagator<IntVar> {
    private final IntVar index;
    private final int offset;
    private final IntVar[] cells;
    private final IntVar value;

    ElementPropagator(IntVar index, int offset, IntVar[] cells, IntVar value) {
        super(ArrayUtils.concat(cells, index, value), PropagatorPriority.LINEAR, false);
        this.index = index;
        this.offset = offset;
        this.cells = cells;
        this.value = value;
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        boolean changed = true;
        while (changed) {
            int least = Integer.MAX_VALUE;
            int greatest = Integer.MIN_VALUE;
            for (int i = index.getLB(); i <= index.getUB(); i = index.nextValue(i)) {
                IntVar cell = cells[i - offset];
                if (canEqualValue(cell)) {
                    least = Math.min(least, cell.getLB());
                    greatest = Math.max(greatest, cell.getUB());
                } else {
                    index.removeValue(i, this);
                }
            }
            changed = value.updateBounds(least, greatest, this);
            if (index.isInstantiated()) {
                changed |= cells[index.getValue() - offset].updateBounds(value.getLB(), value.getUB(), this);
            }
        }
    }

    private boolean canEqualValue(IntVar cell) {
        if (cell.isInstantiated()) {
            return value.contains(cell.getValue());
        }
        return value.isInstantiated()
                ? cell.contains(value.getValue())
                : cell.getLB() <= value.getUB() && value.getLB() <= cell.getUB();
    }

    @Override
    public ESat isEntailed() {
        if (!index.isInstantiated()) {
            return ESat.UNDEFINED;
        }
        IntVar cell = cells[index.getValue() - offset];
        return cell.isInstantiated() && value.isInstantiated() ? ESat.eval(canEqualValue(cell)) : ESat.UNDEFINED;
    }
}

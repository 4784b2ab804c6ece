package dev.lookahead.models.propagators;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** {@code x} is one of the listed values. */
public final class MemberPropagator extends RelationPropagator {
    private final IntVar x;
    private final int[] members;

    /** The members are in ascending order. */
    public MemberPropagator(IntVar x, int[] members, Control control) {
        super(control, x);
        this.x = x;
        this.members = IntStream.of(members).filter(x::contains).toArray();
    }

    @Override
    int wakesOn(int operand) {
        return IntEventType.all();
    }

    @Override
    ESat status() {
        int max = Domains.max(x);
        int left = 0;
        for (int k = firstFrom(Domains.min(x)); k < members.length && members[k] <= max; k++) {
            left += Domains.contains(x, members[k]) ? 1 : 0;
        }
        return left == 0 ? ESat.FALSE : left == x.getDomainSize() ? ESat.TRUE : ESat.UNDEFINED;
    }

    @Override
    boolean enforce(boolean value) throws ContradictionException {
        if (members.length == 0) {
            if (value) {
                fails();
            }
            return true;
        }
        if (value) {
            Domains.narrow(x, members[0], members[members.length - 1], this);
        }
        // An interval domain loses values only at its ends, so each end needs a sweep towards the middle.
        for (int k = 0; k < members.length; k++) {
            remove(k, value);
        }
        for (int k = members.length - 1; k >= 0 && !x.hasEnumeratedDomain(); k--) {
            remove(k, value);
        }
        return x.hasEnumeratedDomain();
    }

    /** Removes a member, or else the gap before it. */
    private void remove(int k, boolean gap) throws ContradictionException {
        if (!gap) {
            x.removeValue(members[k], this);
        } else if (k > 0 && members[k - 1] + 1 < members[k]) {
            x.removeInterval(members[k - 1] + 1, members[k] - 1, this);
        }
    }

    private int firstFrom(int value) {
        int found = Arrays.binarySearch(members, value);
        return found >= 0 ? found : -found - 1;
    }
}

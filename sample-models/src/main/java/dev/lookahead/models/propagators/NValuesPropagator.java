package dev.lookahead.models.propagators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** {@code count} is the number of values taken, the excepted ones aside. Choco's own draws random numbers. */
public final class NValuesPropagator extends StatelessPropagator {
    private final IntVar[] list;
    private final Set<Integer> except;
    private final IntVar count;

    public NValuesPropagator(IntVar[] list, Set<Integer> except, IntVar count) {
        super("nValues", PropagatorPriority.LINEAR, list, count);
        this.list = list;
        this.except = except;
        this.count = count;
    }

    @Override
    boolean pass() throws ContradictionException {
        Set<Integer> taken = new HashSet<>();
        List<IntVar> open = new ArrayList<>();
        for (IntVar x : list) {
            if (!x.isInstantiated()) {
                open.add(x);
            } else if (!except.contains(x.getValue())) {
                taken.add(x.getValue());
            }
        }
        Set<Integer> free = new HashSet<>(taken);
        free.addAll(except);
        boolean oneMore = open.stream().anyMatch(x -> free.stream().noneMatch(x::contains));
        boolean changed = narrow(count, taken.size() + (oneMore ? 1L : 0L), (long) taken.size() + open.size());
        for (IntVar x : open) {
            if (count.getUB() == taken.size() && !free.isEmpty()) {
                changed |= narrow(x, Collections.min(free), Collections.max(free));
                changed |= x.hasEnumeratedDomain() && keep(x, free::contains);
            } else if (count.getLB() == taken.size() + open.size()) {
                changed |= keep(x, value -> !free.contains(value));
            }
        }
        return changed;
    }
}

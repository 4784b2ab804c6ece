package dev.lookahead.models.propagators;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Narrows its variables to bounds that are computed elsewhere, for a predicate whose parts fit no {@code int}. */
public final class BoundsPropagator extends StatelessPropagator {
    private final Supplier<Optional<List<Interval>>> narrowing;

    /** From the current bounds, {@code narrowing} gives new ones for each variable, or nothing if there is no solution. */
    public BoundsPropagator(List<IntVar> scope, Supplier<Optional<List<Interval>>> narrowing) {
        super("intension", PropagatorPriority.QUADRATIC, scope.toArray(IntVar[]::new));
        this.narrowing = narrowing;
    }

    @Override
    boolean pass() throws ContradictionException {
        List<Interval> bounds = narrowing.get().orElse(List.of());
        if (bounds.isEmpty()) {
            fails();
        }
        boolean changed = false;
        for (int i = 0; i < vars.length; i++) {
            changed |= narrow(
                    vars[i], (long) bounds.get(i).lo(), (long) bounds.get(i).hi());
        }
        return changed;
    }
}

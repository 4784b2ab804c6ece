package dev.lookahead.models.xcsp;

import static dev.lookahead.search.ProblemBuilder.LARGEST_VALUE;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.Interval;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that all constraints together imply for a term. They are computed only when the declared domains would
 * break a limit, to show that a range of ±1e9 is enough. They are never posted, because that would let a constraint
 * gain from one that RF or a core has left out.
 */
final class ReachableBounds {
    private static final int MOST_SWEEPS = 50;
    private static final Interval UNREACHABLE = new Interval(0, 0);

    private final @Nullable InstanceWalker document;
    private final Supplier<Relaxation> relaxations;
    private final TermBounds termBounds = new TermBounds();
    private boolean inferred;
    private boolean unsatisfiable;
    private boolean objectiveAssumed;

    ReachableBounds(@Nullable InstanceWalker document, Supplier<Relaxation> relaxations) {
        this.document = document;
        this.relaxations = relaxations;
    }

    /** Knows only the declared domains. */
    static ReachableBounds declared() {
        return new ReachableBounds(null, () -> {
            throw new IllegalStateException("nothing is inferred");
        });
    }

    Interval of(Term term) {
        if (document == null) {
            return term.interval();
        }
        if (!inferred) {
            inferred = true;
            infer(document);
        }
        return unsatisfiable ? UNREACHABLE : termBounds.bounds(term);
    }

    /** The range for a variable that equals the term. */
    Interval range(Term term, String what) {
        if (OversizePredicates.exceedsVariable(term)) {
            Interval reached = of(term);
            XcspLimits.value(reached.lo(), what);
            XcspLimits.value(reached.hi(), what);
        }
        return XcspLimits.clamped(term.interval());
    }

    /** Whether any answer so far rests on the objective being within the limit. */
    boolean isObjectiveAssumed() {
        return objectiveAssumed;
    }

    private void infer(InstanceWalker whole) {
        record Goal(Term term, boolean minimising) {}
        List<Goal> goals = new ArrayList<>();
        whole.visitStatements(entry -> {
            Statement statement = entry.statement();
            if (entry.isObjective()) {
                Arithmetic.objective(statement)
                        .ifPresent(term ->
                                goals.add(new Goal(term, statement.tag().name().equals("minimize"))));
            } else {
                Arithmetic.predicates(statement).forEach(termBounds::require);
            }
        });
        goals.forEach(goal -> termBounds.bounds(goal.term));
        Optional<Map<String, Interval>> propagated = relaxations.get().bounds();
        propagated.ifPresent(byName -> {
            for (Var x : whole.variables().built()) {
                termBounds.restrict(x, byName.getOrDefault(x.variable().getName(), x.interval()));
            }
        });
        propagate();
        unsatisfiable = propagated.isEmpty() || termBounds.isEmpty();
        for (Goal goal : goals) {
            limitObjective(goal.term, Op.GT, goal.minimising);
            limitObjective(goal.term, Op.LT, !goal.minimising);
        }
    }

    /**
     * Confines the objective to the limit on one side: by proof if a short search gives one, and otherwise by
     * assumption. If a solution seems to lie beyond the limit on the better side, nothing is confined, and the file is
     * refused later.
     */
    private void limitObjective(Term objective, Op beyond, boolean worstValues) {
        Interval reached = termBounds.bounds(objective);
        boolean above = beyond == Op.GT;
        if (unsatisfiable || (above ? reached.hi() <= LARGEST_VALUE : reached.lo() >= -LARGEST_VALUE)) {
            return;
        }
        ESat exceeds = relaxations.get().hasObjective(beyond, above ? LARGEST_VALUE : -LARGEST_VALUE);
        if (exceeds == ESat.TRUE && !worstValues) {
            return;
        }
        objectiveAssumed |= exceeds != ESat.FALSE;
        termBounds.restrict(
                objective,
                above ? new Interval(reached.lo(), LARGEST_VALUE) : new Interval(-LARGEST_VALUE, reached.hi()));
        propagate();
        unsatisfiable = termBounds.isEmpty();
        if (unsatisfiable && objectiveAssumed) {
            throw new Refusal("no solution has an objective within the limit of ±" + LARGEST_VALUE);
        }
    }

    private void propagate() {
        int sweeps = 0;
        while (sweeps < MOST_SWEEPS && termBounds.sweep()) {
            sweeps++;
        }
    }
}

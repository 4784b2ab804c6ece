package dev.lookahead.models.xcsp;

import static dev.lookahead.search.ProblemBuilder.LARGEST_VALUE;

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
 * The bounds that all constraints together put on a term. They are worked out only when the declared domains would
 * break a limit. They justify a range of ±1e9 and are never posted, so no constraint gains from one that is left out.
 */
final class ReachableBounds {
    private static final int MOST_SWEEPS = 50;
    private static final Interval UNREACHABLE = new Interval(0, 0);

    private final @Nullable Document document;
    private final Supplier<Relaxation> relaxations;
    private final IntervalNetwork network = new IntervalNetwork();
    private boolean inferred;
    private boolean unsatisfiable;
    private boolean objectiveAssumed;

    ReachableBounds(@Nullable Document document, Supplier<Relaxation> relaxations) {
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
        return unsatisfiable ? UNREACHABLE : network.bounds(term);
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

    private void infer(Document whole) {
        record Goal(Term term, boolean minimising) {}
        List<Goal> goals = new ArrayList<>();
        whole.visitStatements(entry -> {
            Statement statement = entry.statement();
            if (entry.isObjective()) {
                Arithmetic.objective(statement)
                        .ifPresent(term ->
                                goals.add(new Goal(term, statement.tag().name().equals("minimize"))));
            } else {
                Arithmetic.predicates(statement).forEach(network::require);
            }
        });
        goals.forEach(goal -> network.bounds(goal.term));
        Optional<Map<String, Interval>> propagated = relaxations.get().bounds();
        propagated.ifPresent(byName -> {
            for (Var x : whole.variables().built()) {
                network.restrict(x, byName.getOrDefault(x.variable().getName(), x.interval()));
            }
        });
        settle();
        unsatisfiable = propagated.isEmpty() || network.isEmpty();
        for (Goal goal : goals) {
            limitObjective(goal.term, Op.GT, goal.minimising);
            limitObjective(goal.term, Op.LT, !goal.minimising);
        }
    }

    /**
     * Holds the objective to the limit on one side, by proof if a short search gives one and else by assumption. If
     * the values beyond are the best ones and a solution seems to have one, the objective is left to be refused.
     */
    private void limitObjective(Term objective, Op beyond, boolean worstValues) {
        Interval reached = network.bounds(objective);
        boolean above = beyond == Op.GT;
        if (unsatisfiable || (above ? reached.hi() <= LARGEST_VALUE : reached.lo() >= -LARGEST_VALUE)) {
            return;
        }
        ESat exceeds = relaxations.get().hasObjective(beyond, above ? LARGEST_VALUE : -LARGEST_VALUE);
        if (exceeds == ESat.TRUE && !worstValues) {
            return;
        }
        objectiveAssumed |= exceeds != ESat.FALSE;
        network.restrict(
                objective,
                above ? new Interval(reached.lo(), LARGEST_VALUE) : new Interval(-LARGEST_VALUE, reached.hi()));
        settle();
        unsatisfiable = network.isEmpty();
        if (unsatisfiable && objectiveAssumed) {
            throw new Refusal("no solution has an objective within the limit of ±" + LARGEST_VALUE);
        }
    }

    private void settle() {
        int sweeps = 0;
        while (sweeps < MOST_SWEEPS && network.sweep()) {
            sweeps++;
        }
    }
}

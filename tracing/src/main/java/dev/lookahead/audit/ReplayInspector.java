package dev.lookahead.audit;

import dev.lookahead.graph.IntList;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.NodeAudit;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.trace.inspection.Removal;
import dev.lookahead.trace.inspection.Subtrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** An {@link Inspector} that works on a fresh copy of the traced problem. */
public final class ReplayInspector implements Inspector {
    private final Trace trace;
    private final Replay replay;
    private final NodeAuditor auditor;
    private final RegretFinder regrets;

    /** The problem must be newly built, and not shared. */
    public ReplayInspector(Trace trace, Problem problem) {
        this.trace = trace;
        replay = new Replay(trace, problem);
        auditor = new NodeAuditor(trace, replay);
        regrets = new RegretFinder(trace, replay);
    }

    @Override
    public Recomputed<Boolean> branch(int node) {
        Propagation propagation = replay.observeBranch(node);
        return new Recomputed<>(replay.agreesAt(node), propagation);
    }

    @Override
    public Optional<Recomputed<LookAhead>> repeat(int node, LookAhead lookAhead, @Nullable IntList activeSet) {
        if (!replay.moveTo(node)) {
            return Optional.empty();
        }
        List<LookAhead> outcome = new ArrayList<>();
        Propagation steps = replay.engine()
                .observe(() -> outcome.add(replay.repeat(trace.choice(node).orElseThrow(), lookAhead, activeSet)));
        return Optional.of(new Recomputed<>(outcome.get(0), steps));
    }

    @Override
    public Optional<SearchNode.Decided> decide(int node, ValueSelection heuristic, @Nullable IntList activeSet) {
        return trace.node(node) instanceof SearchNode.Decided decided && replay.moveTo(node)
                ? Optional.of(replay.decide(decided, heuristic, activeSet))
                : Optional.empty();
    }

    @Override
    public Optional<NodeAudit> audit(int node) {
        SearchNode recorded = trace.node(node);
        return NodeAuditor.isRestricted(recorded)
                ? auditor.audit(node, (SearchNode.Decided) recorded)
                : Optional.empty();
    }

    @Override
    public List<Culprit> culprits(Finding finding) {
        return auditor.culprits(finding);
    }

    @Override
    public Optional<Propagation> withCulprits(Finding finding, List<Culprit> culprits) {
        if (!replay.moveTo(finding.node())) {
            return Optional.empty();
        }
        Choice choice = trace.choice(finding.node()).orElseThrow();
        IntList widened = auditor.activeSet(finding).union(Culprit.constraints(culprits));
        return Optional.of(replay.withNogoods(
                Culprit.nogoods(culprits),
                () -> replay.engine().observe(() -> replay.repeat(choice, finding.full(), widened))));
    }

    @Override
    public Optional<Regret> regret(Finding finding, OptionalLong budget) {
        return regrets.of(finding, budget);
    }

    @Override
    public Optional<Subtrees> subtrees(Finding finding, long budget) {
        return regrets.subtrees(finding, budget);
    }

    @Override
    public List<Removal> removals(int node, int variable) {
        IntVar x = replay.modelGraph().variable(variable);
        List<Removal> removals = new ArrayList<>();
        int size = -1;
        for (int ancestor : trace.tree().pathTo(node)) {
            // Observing is slow, so only branches that changed the variable are observed.
            if (!replay.moveTo(ancestor) || x.getDomainSize() != size) {
                List<PropagationStep> steps = replay.observeBranch(ancestor).steps();
                for (int i = 0; i < steps.size(); i++) {
                    int index = i;
                    steps.get(i)
                            .changeOf(variable)
                            .ifPresent(change ->
                                    removals.add(new Removal(ancestor, index, steps.get(index), change.removed())));
                }
                size = x.getDomainSize();
            }
        }
        return removals;
    }
}

package dev.lookahead.audit;

import dev.lookahead.graph.Detours;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCost;
import dev.lookahead.trace.inspection.NodeAudit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares one node's restricted look-aheads with the full fixpoint, and finds what is to blame for a difference. */
final class NodeAuditor {
    private final Trace trace;
    private final Replay replay;
    private final Direction direction;
    private final ValueSelection unrestricted;

    NodeAuditor(Trace trace, Replay replay) {
        this.trace = trace;
        this.replay = replay;
        direction = trace.header().direction();
        unrestricted = trace.header().settings().value().unrestricted();
    }

    static boolean isRestricted(SearchNode node) {
        return node instanceof SearchNode.Decided decided
                && decided.choice().activeSet() != Choice.ALL_CONSTRAINTS
                && !decided.choice().lookAheads().isEmpty();
    }

    /** For a restricted node; empty if the second model does not reach it in its recorded state. */
    Optional<NodeAudit> audit(int id, SearchNode.Decided node) {
        if (!replay.moveTo(id) || !replay.agreesAt(id)) {
            return Optional.empty();
        }
        Choice restricted = node.choice();
        // The unrestricted heuristic makes the same look-aheads in the same order; RLA may then go on to more.
        SearchNode.Decided full = replay.decide(node, unrestricted, null);
        List<LookAhead> repeated = full.choice().lookAheads();
        OptionalInt fullValue = full.refuted()
                ? OptionalInt.empty()
                : OptionalInt.of(full.choice().value());
        boolean changed = !node.refuted() && !fullValue.equals(OptionalInt.of(restricted.value()));
        int decisive = restricted.decisiveLookAhead();
        long shortfall = Math.abs((long) full.choice().boundAfter() - restricted.boundAfter());
        Finding.Effect effect = changed
                ? (full.refuted() ? Finding.Effect.NODE_NOT_FAILED : Finding.Effect.VALUE_CHANGED)
                : (shortfall > 0 ? Finding.Effect.BOUND_NOT_RAISED : Finding.Effect.NONE);
        FindingCost cost = cost(id, changed, shortfall);
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < Math.min(repeated.size(), restricted.lookAheads().size()); i++) {
            LookAhead seen = restricted.lookAheads().get(i);
            LookAhead truth = repeated.get(i);
            if (!seen.failed()
                    && (truth.failed()
                            || direction.isBetter(
                                    seen.bound().getAsInt(), truth.bound().getAsInt()))) {
                Finding.Kind kind = truth.failed() ? Finding.Kind.MISSED_FAILURE : Finding.Kind.WEAKER_BOUND;
                findings.add(new Finding(
                        id,
                        kind,
                        i,
                        truth,
                        fullValue,
                        full.choice().boundAfter(),
                        effect,
                        i == decisive,
                        i == decisive ? cost : FindingCost.NOTHING));
            }
        }
        if (changed && fullValue.isPresent() && decisive < repeated.size()) {
            findings.add(new Finding(
                    id,
                    Finding.Kind.DIFFERENT_CHOICE,
                    decisive,
                    repeated.get(decisive),
                    fullValue,
                    full.choice().boundAfter(),
                    effect,
                    true,
                    cost));
        }
        return Optional.of(new NodeAudit(full, findings));
    }

    private FindingCost cost(int id, boolean changed, long shortfall) {
        SearchTree tree = trace.tree();
        if (changed && tree.subtreeSize(id) > 1 && tree.solutionsBeneath(id + 1) == 0) {
            return new FindingCost(
                    tree.outcome(id + 1).isFailure()
                            ? FindingCost.Kind.BRANCH_FAILED
                            : FindingCost.Kind.FRUITLESS_SUBTREE,
                    tree.subtreeSize(id + 1));
        }
        return shortfall > 0 ? new FindingCost(FindingCost.Kind.BOUND_NOT_RAISED, shortfall) : FindingCost.NOTHING;
    }

    /** What causes a finding. Empty only if it does not recur, as with random propagators. */
    List<Culprit> culprits(Finding finding) {
        if (!replay.moveTo(finding.node())) {
            return List.of();
        }
        var node = (SearchNode.Decided) trace.node(finding.node());
        Detours detours = trace.graph().paths().detoursFrom(node.choice().variable());
        Comparator<Integer> nearestFirst =
                Comparator.comparingInt((Integer c) -> detours.of(c).orElse(Integer.MAX_VALUE));
        IntList active = trace.activeConstraints(node.choice());
        IntList all =
                IntList.from(IntStream.range(0, trace.graph().constraints().size()));
        IntList dropped =
                IntList.from(all.without(active).stream().sorted(nearestFirst).toList());
        Function<Integer, Culprit> named = c -> new Culprit.OfConstraint(c, detours.of(c));
        return new SubsetMinimiser(added -> isUndone(finding, node, active, added))
                .minimal(dropped)
                .map(found -> found.stream().map(named).toList())
                .orElseGet(() -> culpritsWithNogoods(finding, node, dropped, named));
    }

    /** For a finding that all the constraints together do not undo. */
    private List<Culprit> culpritsWithNogoods(
            Finding finding, SearchNode.Decided node, IntList dropped, Function<Integer, Culprit> named) {
        IntList nogoods = replay.engine().nogoods().inForce();
        IntList active = trace.activeConstraints(node.choice());
        List<Culprit> suspects = Stream.concat(
                        dropped.stream().map(named), nogoods.stream().map(Culprit.OfNogood::new))
                .toList();
        Function<IntList, List<Culprit>> select =
                indices -> indices.stream().map(suspects::get).toList();
        return new SubsetMinimiser(indices -> {
                    List<Culprit> added = select.apply(indices);
                    return replay.withNogoods(
                            Culprit.nogoods(added), () -> isUndone(finding, node, active, Culprit.constraints(added)));
                })
                .minimal(IntList.from(IntStream.range(0, suspects.size())))
                .map(select)
                .orElse(List.of());
    }

    /** Whether the finding goes away with these constraints added to its active set. */
    boolean isCaughtBy(Finding finding, IntList added) {
        var node = (SearchNode.Decided) trace.node(finding.node());
        return replay.moveTo(finding.node()) && isUndone(finding, node, trace.activeConstraints(node.choice()), added);
    }

    private boolean isUndone(Finding finding, SearchNode.Decided node, IntList active, IntList added) {
        IntList both = IntList.from(IntStream.concat(active.ints(), added.ints()));
        if (finding.kind() == Finding.Kind.DIFFERENT_CHOICE) {
            SearchNode.Decided again = replay.decide(node, unrestricted, both);
            return !again.refuted()
                    && again.choice().value() == finding.fullValue().getAsInt();
        }
        LookAhead again = replay.repeat(node.choice(), finding.full(), both);
        return again.failed()
                || (!finding.full().failed()
                        && !direction.isBetter(
                                again.bound().getAsInt(), finding.full().bound().getAsInt()));
    }
}

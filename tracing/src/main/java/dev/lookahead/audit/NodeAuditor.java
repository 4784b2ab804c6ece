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
        Optional<SearchNode.Decided> again = decideInFull(node);
        SearchNode.Decided full = again.orElse(node);
        List<LookAhead> repeated =
                inFull(restricted, again.map(each -> each.choice().lookAheads()).orElse(List.of()));
        OptionalInt fullValue = full.refuted() || again.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(full.choice().value());
        boolean changed = again.isPresent() && !node.refuted() && !fullValue.equals(OptionalInt.of(restricted.value()));
        int decisive = restricted.decisiveLookAhead();
        long shortfall =
                direction.isBetter(restricted.boundAfter(), full.choice().boundAfter())
                        ? Math.abs((long) full.choice().boundAfter() - restricted.boundAfter())
                        : 0;
        Finding.Effect effect = again.isEmpty()
                ? Finding.Effect.UNKNOWN
                : changed
                        ? (full.refuted() ? Finding.Effect.NODE_NOT_FAILED : Finding.Effect.VALUE_CHANGED)
                        : (shortfall > 0 ? Finding.Effect.BOUND_NOT_RAISED : Finding.Effect.NONE);
        FindingCost cost = cost(id, changed, shortfall);
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < repeated.size(); i++) {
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
        if (changed && fullValue.isPresent()) {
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
        return Optional.of(new NodeAudit(again, repeated, findings));
    }

    /** Empty if a user's rule cannot run, or decides otherwise even with its own active sets, so that RF is not the reason. */
    private Optional<SearchNode.Decided> decideInFull(SearchNode.Decided node) {
        if (!unrestricted.canRun()) {
            return Optional.empty();
        }
        SearchNode.Decided full = replay.decide(node, unrestricted, null);
        ValueSelection own = trace.header().settings().value();
        // Twice, since a rule that keeps state can agree once by chance.
        boolean comparable = own.rule().isEmpty()
                || isSameDecision(node, full)
                || IntStream.range(0, 2).allMatch(any -> isSameDecision(node, replay.decide(node, own, null)));
        return comparable ? Optional.of(full) : Optional.empty();
    }

    private static boolean isSameDecision(SearchNode.Decided one, SearchNode.Decided other) {
        return one.refuted() == other.refuted()
                && one.choice().value() == other.choice().value()
                && one.choice().boundAfter() == other.choice().boundAfter();
    }

    /** Each recorded look-ahead with all constraints. BIVS and RLA have just made them all; a rule may have made others. */
    private List<LookAhead> inFull(Choice restricted, List<LookAhead> made) {
        List<LookAhead> repeated = new ArrayList<>();
        for (int i = 0; i < restricted.lookAheads().size(); i++) {
            LookAhead seen = restricted.lookAheads().get(i);
            if (i < made.size() && made.get(i).hasRestrictionOf(seen)) {
                repeated.add(made.get(i));
            } else {
                boolean known = seen.failed() || restricted.activeSetOf(i) == Choice.ALL_CONSTRAINTS;
                repeated.add(known ? seen : replay.repeat(restricted, seen, null));
            }
        }
        return repeated;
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
        IntList active = activeSet(finding);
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
        IntList active = activeSet(finding);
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
        return replay.moveTo(finding.node()) && isUndone(finding, node, activeSet(finding), added);
    }

    /** The constraints that RF ran in a finding's look-ahead or, for a different choice, in its decision. */
    IntList activeSet(Finding finding) {
        Choice choice = trace.choice(finding.node()).orElseThrow();
        return finding.kind() == Finding.Kind.DIFFERENT_CHOICE
                ? trace.activeConstraints(choice)
                : trace.activeConstraints(choice, finding.lookAhead());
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

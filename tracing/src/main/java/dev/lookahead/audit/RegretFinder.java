package dev.lookahead.audit;

import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.trace.VariableRanking;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.trace.inspection.Subtrees;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Measures what a decision cost, by trying the unrestricted heuristic's in the second model. */
final class RegretFinder {
    /** The default budget. */
    private static final long MOST_NODES = 2_000;

    /** Cuts the default budget short where nodes are slow; see {@link ObservedEngine#work}. */
    private static final long MOST_WORK = 5_000_000;

    private final Trace trace;
    private final Replay replay;

    RegretFinder(Trace trace, Replay replay) {
        this.trace = trace;
        this.replay = replay;
    }

    /** The regret of a finding's decision; empty if the second model does not reach the node, or cannot search there. */
    Optional<Regret> of(Finding finding, OptionalLong budget) {
        if ((finding.effect() == Finding.Effect.VALUE_CHANGED && !canSearch()) || !replay.moveTo(finding.node())) {
            return Optional.empty();
        }
        long nodes = budget.orElse(MOST_NODES);
        long work = budget.isPresent() ? Long.MAX_VALUE : MOST_WORK;
        SearchTree tree = trace.tree();
        return Optional.ofNullable(
                switch (finding.effect()) {
                    case UNKNOWN -> null;
                    case NONE -> Regret.NONE;
                    case VALUE_CHANGED -> ofValue(finding, nodes, work);
                    case BOUND_NOT_RAISED ->
                        replay.supposing(finding.fullBound(), () -> ofBound(finding, tree, nodes, work));
                    case NODE_NOT_FAILED ->
                        cutting(tree.subtreeSize(finding.node()) - 1, finding, tree, OptionalLong.empty());
                });
    }

    private boolean canSearch() {
        return trace.header().hasObjective() && trace.header().settings().canRun();
    }

    /** Whichever side runs out of work at fewer nodes sets the budget of both. */
    private Regret ofValue(Finding finding, long nodes, long work) {
        Regret.Subtree restricted = beneathRestricted(finding, null, nodes, work);
        long budget = restricted.exhausted() ? nodes : restricted.nodes();
        Regret.Subtree full = beneathFull(finding, null, budget, work);
        budget = full.exhausted() ? budget : full.nodes();
        if (restricted.nodes() > budget) {
            restricted = beneathRestricted(finding, null, budget, Long.MAX_VALUE);
        }
        return new Regret.OfValue(
                trace.header().direction(), trace.incumbentAt(finding.node()), budget, restricted, full);
    }

    Optional<Subtrees> subtrees(Finding finding, long budget) {
        if (finding.effect() != Finding.Effect.VALUE_CHANGED || !canSearch() || !replay.moveTo(finding.node())) {
            return Optional.empty();
        }
        var node = (SearchNode.Decided) trace.node(finding.node());
        ValueSelection unrestricted = trace.header().settings().value().unrestricted();
        TraceRecorder restricted = recorder(finding, node, Choice.Reason.HEURISTIC);
        TraceRecorder full = recorder(finding, replay.decide(node, unrestricted, null), Choice.Reason.BY_HAND);
        Regret.OfValue regret = new Regret.OfValue(
                trace.header().direction(),
                trace.incumbentAt(finding.node()),
                budget,
                beneathRestricted(finding, restricted, budget, Long.MAX_VALUE),
                beneathFull(finding, full, budget, Long.MAX_VALUE));
        return Optional.of(new Subtrees(regret, restricted.trace(), full.trace()));
    }

    /** Begins the trace of a plain search, with this decision as its root and the finding's incumbent to beat. */
    private TraceRecorder recorder(Finding finding, SearchNode.Decided root, Choice.Reason reason) {
        TraceHeader header = trace.header();
        TraceRecorder recorder = new TraceRecorder(new TraceHeader(
                header.source(),
                RunSettings.DEFAULT
                        .withValue(header.settings().value())
                        .withBetterThan(trace.incumbentAt(finding.node())),
                header.direction(),
                header.graph(),
                header.problemPicture(),
                header.encoded()));
        Choice choice = root.choice();
        Map<Integer, Integer> ids = new HashMap<>(Map.of(Choice.ALL_CONSTRAINTS, Choice.ALL_CONSTRAINTS));
        IntUnaryOperator newId = old -> ids.computeIfAbsent(old, any -> recorder.addActiveSet(trace.activeSet(old)));
        Choice copy = new Choice(
                choice.variable(),
                choice.domain(),
                choice.value(),
                choice.split(),
                reason,
                newId.applyAsInt(choice.activeSet()),
                choice.lookAheads(),
                choice.boundAfter(),
                VariableRanking.NONE,
                choice.scores(),
                choice.notes()
                        .withActiveSets(
                                IntList.from(choice.notes().activeSets().ints().map(newId))),
                null);
        recorder.add(new SearchNode.Decided(SearchNode.NO_PARENT, root.low(), root.high(), copy, false));
        return recorder;
    }

    private Regret.Subtree beneathRestricted(Finding finding, @Nullable TraceRecorder recorder, long nodes, long work) {
        Choice choice = trace.choice(finding.node()).orElseThrow();
        return new SubtreeSearch(replay, recorder)
                .beneath(replay.modelGraph().literal(choice), choice.boundAfter(), nodes, work);
    }

    private Regret.Subtree beneathFull(Finding finding, @Nullable TraceRecorder recorder, long nodes, long work) {
        IntVar x = replay.modelGraph()
                .variable(trace.choice(finding.node()).orElseThrow().variable());
        return new SubtreeSearch(replay, recorder)
                .beneath(Pick.of(finding.fullValue().getAsInt()).on(x), finding.fullBound(), nodes, work);
    }

    /** Goes through the recorded subtree, under the tighter bound. A node that now fails cuts all beneath it. */
    private Regret ofBound(Finding finding, SearchTree tree, long nodes, long work) {
        long workBefore = replay.engine().work();
        long tried = 0;
        long cut = 0;
        int at = finding.node() + 1;
        while (at < tree.end(finding.node())) {
            if (tree.subtreeSize(at) == 1 || hasBound(at, finding.fullBound())) {
                at = tree.end(at);
                continue;
            }
            if (tried == nodes || replay.engine().work() - workBefore >= work) {
                return cutting(cut, finding, tree, OptionalLong.of(tried));
            }
            tried++;
            if (replay.moveTo(at)) {
                at++;
            } else {
                cut += tree.subtreeSize(at) - 1;
                at = tree.end(at);
            }
        }
        return cutting(cut, finding, tree, OptionalLong.empty());
    }

    /** Where the search had got as far by itself, the bound changes nothing. */
    private boolean hasBound(int node, int bound) {
        Direction direction = trace.header().direction();
        return trace.node(node) instanceof SearchNode.Decided decided
                && !direction.isBetter(direction.bound(decided.low(), decided.high()), bound);
    }

    private Regret cutting(long cut, Finding finding, SearchTree tree, OptionalLong ranOutAt) {
        boolean finished = tree.end(finding.node()) < tree.size()
                || (trace.result().filter(RunResult::complete).isPresent()
                        && !trace.isPartial()
                        && tree.size() == trace.size());
        return new Regret.OfBound(cut, tree.subtreeSize(finding.node()) - 1, ranOutAt, finished);
    }
}

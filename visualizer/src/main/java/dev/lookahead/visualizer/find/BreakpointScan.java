package dev.lookahead.visualizer.find;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.position.LazyInspector;
import dev.lookahead.visualizer.position.Position;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds where breakpoints are hit, for a background thread. Within a node, the steps of its branch come first, then the
 * node itself, then each look-ahead and its steps. Steps are not recorded, so a second model repeats those fixpoints
 * that could hold a hit.
 */
final class BreakpointScan {
    /** The place before the root's first propagation. */
    static final Position START = Position.at(Position.NONE);

    /** The order in which the search went through positions. */
    static final Comparator<Position> ORDER = Comparator.comparingInt(Position::node)
            .thenComparingInt(Position::lookAhead)
            .thenComparingInt(at -> at.isInStep() || at.isInLookAhead() ? at.step() : Integer.MAX_VALUE);

    private final Trace trace;
    private final LazyInspector inspector;
    private final IntPredicate nodeMatches;
    private final BitSet onPruning = new BitSet();
    private final BitSet onFailing = new BitSet();

    BreakpointScan(
            Trace trace, LazyInspector inspector, IntPredicate nodeMatches, List<ConstraintBreakpoint> breakpoints) {
        this.trace = trace;
        this.inspector = inspector;
        this.nodeMatches = nodeMatches;
        for (ConstraintBreakpoint each : breakpoints) {
            each.constraints()
                    .forEach((each.event() == ConstraintBreakpoint.Event.PRUNES ? onPruning : onFailing)::set);
        }
    }

    /** The first hit at a node that comes after a position. */
    Optional<Position> firstHit(int node, Position after) {
        checkCancelled();
        Position whole = Position.at(node);
        if (ORDER.compare(after, whole) < 0) {
            Optional<Position> hit =
                    inBranch(node, after).or(() -> Optional.of(whole).filter(any -> nodeMatches.test(node)));
            if (hit.isPresent()) {
                return hit;
            }
        }
        return onPruning.isEmpty() && onFailing.isEmpty()
                ? Optional.empty()
                : trace.choice(node).flatMap(choice -> inLookAheads(node, choice, after));
    }

    private Optional<Position> inBranch(int node, Position after) {
        boolean fails = !onFailing.isEmpty()
                && trace.node(node) instanceof SearchNode.Failed failed
                && failed.constraint() != ConstraintGraph.NONE
                && onFailing.get(failed.constraint());
        if (!fails && onPruning.isEmpty()) {
            return Optional.empty();
        }
        Propagation branch = inspector.answer(model -> model.branch(node)).propagation();
        // With random propagators the second model may not repeat a recorded failure. The node then stands for the
        // step.
        return firstStep(branch, Position.at(node), after)
                .or(() -> Optional.of(Position.at(node)).filter(any -> fails && after.node() < node));
    }

    private Optional<Position> inLookAheads(int node, Choice choice, Position after) {
        IntList active = trace.activeConstraints(choice);
        boolean mayPrune = active.ints().anyMatch(onPruning::get);
        boolean mayFail = active.ints().anyMatch(onFailing::get);
        int first = after.node() == node ? Math.max(0, after.lookAhead()) : 0;
        for (int index = first; index < choice.lookAheads().size(); index++) {
            LookAhead lookAhead = choice.lookAheads().get(index);
            if (mayPrune || (mayFail && lookAhead.failed())) {
                Position whole = new Position(node, index);
                Optional<Position> hit = inspector
                        .answer(model -> model.repeat(node, lookAhead, active))
                        .flatMap(again -> firstStep(again.propagation(), whole, after));
                if (hit.isPresent()) {
                    return hit;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Position> firstStep(Propagation fixpoint, Position whole, Position after) {
        return IntStream.range(0, fixpoint.steps().size())
                .filter(index -> isHit(fixpoint.steps().get(index)))
                .mapToObj(index -> whole.atStep(Position.Fixpoint.OWN, index))
                .filter(step -> ORDER.compare(after, step) < 0)
                .findFirst();
    }

    private boolean isHit(PropagationStep step) {
        return step.constraint() != ConstraintGraph.NONE
                && (step.failed() ? onFailing : onPruning).get(step.constraint());
    }

    private static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}

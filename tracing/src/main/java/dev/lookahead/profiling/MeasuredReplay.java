package dev.lookahead.profiling;

import dev.lookahead.audit.Replay;
import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** Repeats recorded branches and look-aheads in a second model, and measures them. */
final class MeasuredReplay {
    private final Trace trace;
    private final Replay replay;
    private final LookAheadRunner lookAheadRunner;
    private final WorkMeter meter;

    /**
     * What one pass over a subtree measured.
     *
     * @param end the first node that it did not go through
     * @param diverged how many nodes did not come out as recorded
     */
    record Pass(WorkCounts search, WorkCounts lookAheads, int end, int diverged) {}

    /** The replay must not have moved yet. */
    MeasuredReplay(Trace trace, Replay replay) {
        this.trace = trace;
        this.replay = replay;
        lookAheadRunner = new LookAheadRunner(replay.modelGraph().model(), replay.engine());
        meter = new WorkMeter(replay.modelGraph());
        replay.engine().reportTo(meter);
    }

    /** Goes through the nodes from {@code root} up to {@code end}, or until it is cancelled. */
    Pass pass(int root, int end, Progress progress, String stage) {
        SearchTree tree = trace.tree();
        WorkCounts search = new WorkCounts(trace.graph().constraints().size());
        WorkCounts lookAheads = new WorkCounts(trace.graph().constraints().size());
        int diverged = 0;
        // The nodes before this one lie beneath a branch that failed only in the second model.
        int reachableFrom = root < end && replay.moveTo(tree.parent(root)) ? root : end;
        int id = root;
        for (; id < end && !progress.isCancelled(); id++) {
            progress.report(stage, (double) (id - root) / (end - root));
            if (id < reachableFrom) {
                diverged++;
            } else if (repeatBranch(id, search)) {
                boolean sameState = replay.agreesAt(id);
                boolean sameLookAheads = repeatLookAheads(id, lookAheads);
                diverged += sameState && sameLookAheads ? 0 : 1;
            } else if (tree.outcome(id) != NodeOutcome.FAILED) {
                diverged++;
                reachableFrom = tree.end(id);
            }
        }
        return new Pass(search, lookAheads, id, diverged);
    }

    /** False if it fails. */
    private boolean repeatBranch(int id, WorkCounts counts) {
        meter.start(counts);
        boolean held = replay.moveTo(id);
        meter.stop();
        return held;
    }

    /** Whether they all come out as recorded. */
    private boolean repeatLookAheads(int id, WorkCounts counts) {
        Choice choice = trace.choice(id).orElse(null);
        if (choice == null || choice.lookAheads().isEmpty()) {
            return true;
        }
        IntVar x = replay.modelGraph().variable(choice.variable());
        List<LookAhead> repeated = new ArrayList<>(choice.lookAheads().size());
        meter.start(counts);
        int inForce = Choice.ALL_CONSTRAINTS;
        for (int i = 0; i < choice.lookAheads().size(); i++) {
            if (choice.activeSetOf(i) != inForce) {
                inForce = choice.activeSetOf(i);
                enforce(inForce, x);
            }
            repeated.add(lookAheadRunner.repeat(x, choice.lookAheads().get(i)));
        }
        replay.engine().liftRestriction();
        meter.stop();
        return repeated.equals(choice.lookAheads());
    }

    private void enforce(int activeSet, IntVar x) {
        if (activeSet == Choice.ALL_CONSTRAINTS) {
            replay.engine().liftRestriction();
        } else {
            // With the objective's sum folded, as in the search.
            replay.engine().restrictTo(trace.activeSet(activeSet), x);
        }
    }
}

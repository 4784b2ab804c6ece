package dev.lookahead.search;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.settings.RunSettings;
import java.util.List;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** What is done once, before the search: the bound that solutions must beat, and singleton arc consistency. */
final class Preprocessing {
    /** A variable with more values is not tested. */
    private static final int MOST_VALUES = 1000;

    private final ModelGraph modelGraph;
    private final LookAheadRunner lookAheadRunner;
    private final TreeRecording recording;

    Preprocessing(ModelGraph modelGraph, LookAheadRunner lookAheadRunner, TreeRecording recording) {
        this.modelGraph = modelGraph;
        this.lookAheadRunner = lookAheadRunner;
        this.recording = recording;
    }

    /** False if it proves that there is nothing to find. {@code beforeEachNode} may throw to end it. */
    boolean run(RunSettings settings, Runnable beforeEachNode) {
        Solver solver = modelGraph.model().getSolver();
        try {
            if (settings.betterThan().isPresent()) {
                lookAheadRunner.objective().beat(settings.betterThan().getAsInt(), Cause.Null);
            }
            if (settings.sac()) {
                solver.propagate();
                testSingletons(beforeEachNode);
            }
            return true;
        } catch (ContradictionException failure) {
            solver.getMeasures().incFailCount();
            recording.onContradiction(failure);
            return false;
        }
    }

    /** Goes round the decision variables until a whole round has removed nothing. */
    private void testSingletons(Runnable beforeEachNode) throws ContradictionException {
        List<IntVar> decisions = modelGraph.decisions();
        for (int at = 0, quiet = 0; quiet < decisions.size(); at = (at + 1) % decisions.size()) {
            IntVar x = decisions.get(at);
            int size = x.getDomainSize();
            if (size > 1 && size <= MOST_VALUES) {
                beforeEachNode.run();
                recording.beforeChoice();
                int[] failed = ChocoDomains.of(x)
                        .values()
                        .filter(value -> lookAheadRunner.tryValue(x, value) == LookAheadRunner.FAILED)
                        .toArray();
                recording.onSingletonTests(x);
                ChocoDomains.remove(x, failed);
                lookAheadRunner.engine().propagate();
            }
            // The values that x keeps were tried without those that it lost, so x itself needs no second look.
            quiet = x.getDomainSize() < size ? 1 : quiet + 1;
        }
    }
}

package dev.lookahead.heuristic;

import dev.lookahead.api.ModelVariable;
import dev.lookahead.api.NodeState;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.rule.Checkpoints;
import dev.lookahead.trace.Direction;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** One call of a rule: what it may read of the node, and whether the call is still going on. */
class RuleQuestion implements NodeState, Checkpoints.Question {
    final HeuristicContext context;
    final RuleModel model;

    private final Thread thread = Thread.currentThread();
    private boolean closed;
    private int lookAheadLine;
    private int answerLine;
    private @Nullable Random random;

    RuleQuestion(HeuristicContext context) {
        this.context = context;
        model = context.ruleModel();
    }

    @Override
    public final List<ModelVariable> variables() {
        return model.declared();
    }

    @Override
    public final ModelVariable variable(String name) {
        return model.variable(name);
    }

    @Override
    public final boolean hasObjective() {
        return context.lookAheadRunner().hasObjective();
    }

    @Override
    public final boolean isMaximising() {
        return Objective.directionOf(context.modelGraph().model()) == Direction.MAXIMIZE;
    }

    @Override
    public final ModelVariable objective() {
        requireObjective();
        return model.variable(context.modelGraph().graph().objective());
    }

    @Override
    public final Random random() {
        if (random == null) {
            ModelGraph modelGraph = context.modelGraph();
            long seed = new SplittableRandom(context.settings().seed()).nextLong() + context.node();
            // The searches that measure a regret stay at one node's number, so the domains count too.
            for (IntVar x : modelGraph.decisions()) {
                seed = 1_000_003 * seed + 31L * x.getLB() + x.getDomainSize();
            }
            random = new Random(new SplittableRandom(seed).nextLong());
        }
        return random;
    }

    @Override
    public final void answeredAt(int line) {
        answerLine = line;
    }

    @Override
    public final void lookingAheadAt(int line) {
        lookAheadLine = line;
    }

    /** The line that asks for the look-ahead now; 0 if it is unknown. */
    final int takeLookAheadLine() {
        int line = lookAheadLine;
        lookAheadLine = 0;
        return line;
    }

    /** The line of the rule's {@code return}; 0 if it is unknown. */
    final int answerLine() {
        return answerLine;
    }

    final Objective requireObjective() {
        if (!hasObjective()) {
            throw new IllegalStateException("this model has no objective; ask hasObjective() first");
        }
        return context.lookAheadRunner().objective();
    }

    final void requireOpen() {
        if (Thread.currentThread() != thread) {
            throw new IllegalStateException("a choice cannot be used from another thread, as in a parallel stream");
        }
        if (closed) {
            throw new IllegalStateException("this choice belongs to an earlier node");
        }
    }

    final void close() {
        closed = true;
    }
}

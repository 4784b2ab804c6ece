package dev.lookahead.audit;

import dev.lookahead.search.Problem;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Inspection;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Propagation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An {@link Inspector} that works on a fresh copy of the traced problem. */
public final class SecondModel implements Inspector {
    private final Trace trace;
    private final Replay replay;

    /** The problem must be newly built, and serve nobody else. */
    public SecondModel(Trace trace, Problem problem) {
        this.trace = trace;
        replay = new Replay(trace, problem);
    }

    @Override
    public Inspection inspect(int node, int lookAhead) {
        Propagation branch = replay.observeBranch(node);
        boolean agrees = replay.agreesAt(node);
        if (lookAhead == NO_LOOK_AHEAD || !replay.moveTo(node)) {
            return new Inspection(branch, Optional.empty(), !agrees);
        }
        Choice choice = trace.choice(node).orElseThrow();
        LookAhead recorded = choice.lookAheads().get(lookAhead);
        List<LookAhead> repeated = new ArrayList<>();
        Propagation steps = replay.engine()
                .observe(() -> repeated.add(replay.repeat(choice, recorded, replay.activeSetOf(choice))));
        return new Inspection(branch, Optional.of(steps), !agrees || !repeated.contains(recorded));
    }
}

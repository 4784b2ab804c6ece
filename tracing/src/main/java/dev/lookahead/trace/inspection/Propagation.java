package dev.lookahead.trace.inspection;

import dev.lookahead.trace.Domain;
import java.util.ArrayList;
import java.util.List;

/** A fixpoint, step by step, from the domains it started with. */
public record Propagation(List<Domain> start, List<Step> steps) {
    public boolean failed() {
        return !steps.isEmpty() && steps.get(steps.size() - 1).failed();
    }

    /** The domains once this many steps have run. */
    public List<Domain> after(int count) {
        List<Domain> domains = new ArrayList<>(start);
        steps.subList(0, count)
                .forEach(step -> step.changes().forEach(change -> domains.set(change.variable(), change.after())));
        return domains;
    }

    public List<Domain> end() {
        return after(steps.size());
    }
}

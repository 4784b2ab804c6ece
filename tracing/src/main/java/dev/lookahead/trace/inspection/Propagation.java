package dev.lookahead.trace.inspection;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A fixpoint, step by step, from the domains it started with. */
public record Propagation(List<Domain> start, List<PropagationStep> steps) {
    /** A step of a chain: its index, and those of its changes that the chain needs. */
    public record Link(int step, List<PropagationStep.Change> changes) {}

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

    /** The first step whose removals differ from those of the other fixpoint, if there is one. */
    public OptionalInt firstDifferenceFrom(Propagation other) {
        Iterator<PropagationStep> theirs = other.steps.stream()
                .filter(step -> step.cause() != PropagationStep.Cause.IDLE)
                .iterator();
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).cause() != PropagationStep.Cause.IDLE
                        && !(theirs.hasNext() && theirs.next().equals(steps.get(i))))
                .findFirst();
    }

    /** The removals that lead to the failure or, if there is none, to what became of these variables. */
    public List<Link> chain(ConstraintGraph graph, IntList variables) {
        BitSet needed = new BitSet();
        if (!failed()) {
            variables.ints().map(graph::vertexOf).forEach(needed::set);
        }
        Deque<Link> chain = new ArrayDeque<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            PropagationStep step = steps.get(i);
            List<PropagationStep.Change> changes = step.changes().stream()
                    .filter(change ->
                            step.failed() ? change.after().isEmpty() : needed.get(graph.vertexOf(change.variable())))
                    .toList();
            if (step.failed() || !changes.isEmpty()) {
                chain.push(new Link(i, changes));
                step.constraints()
                        .forEach(constraint ->
                                graph.constraint(constraint).scope().forEach(needed::set));
            }
        }
        return List.copyOf(chain);
    }
}

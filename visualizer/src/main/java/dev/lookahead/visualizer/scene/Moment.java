package dev.lookahead.visualizer.scene;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Inspection;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.visualizer.words.Narration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A trace at a position, with what a second model recomputed there if that is ready. All views draw one of these. */
public final class Moment {
    private final Trace trace;
    private final Position position;
    private final SearchNode node;
    private final @Nullable Inspection inspection;
    private final BitSet active = new BitSet();

    /** Domains before and after something, each under its title. */
    public record Comparison(String beforeTitle, List<Domain> before, String afterTitle, List<Domain> after) {}

    public Moment(Trace trace, Position position, @Nullable Inspection inspection) {
        this.trace = trace;
        this.position = position;
        this.inspection = inspection;
        node = trace.node(position.node());
        choice().ifPresent(choice -> trace.activeConstraints(choice).ints().forEach(active::set));
    }

    public Trace trace() {
        return trace;
    }

    public ConstraintGraph graph() {
        return trace.graph();
    }

    public Position position() {
        return position;
    }

    public SearchNode node() {
        return node;
    }

    public Optional<Inspection> inspection() {
        return Optional.ofNullable(inspection);
    }

    public Optional<Choice> choice() {
        return node instanceof SearchNode.Decided decided ? Optional.of(decided.choice()) : Optional.empty();
    }

    public List<LookAhead> lookAheads() {
        return choice().map(Choice::lookAheads).orElse(List.of());
    }

    /** The variable decided here or, at a leaf, the one whose branch led here. A root that is a leaf has none. */
    public int variable() {
        return choice().or(() -> position.node() == 0 ? Optional.empty() : trace.choice(node.parent()))
                .map(Choice::variable)
                .orElse(ConstraintGraph.NONE);
    }

    /** The look-ahead at the position or, for a node as a whole, the one that settled its value; else none. */
    public int shownLookAhead() {
        if (position.isInLookAhead() || lookAheads().isEmpty()) {
            return position.lookAhead();
        }
        int value = choice().orElseThrow().value();
        return IntStream.range(0, lookAheads().size())
                .filter(i -> lookAheads().get(i) instanceof LookAhead.OfValue tried && tried.value() == value)
                .findFirst()
                .orElse(lookAheads().size() - 1);
    }

    public boolean isActive(int constraint) {
        return active.get(constraint);
    }

    /** Whether look-aheads were made here without this constraint. */
    public boolean isDropped(int constraint) {
        return !lookAheads().isEmpty() && !active.get(constraint);
    }

    /** The constraint in which the branch or the look-ahead at the position failed, or none. */
    public int failedConstraint() {
        if (node instanceof SearchNode.Failed failed) {
            return failed.constraint();
        }
        return propagation()
                .filter(Propagation::failed)
                .map(steps -> steps.steps().get(steps.steps().size() - 1).constraint())
                .orElse(ConstraintGraph.NONE);
    }

    /** The fixpoint of the look-ahead at the position, or else of the node's branch. */
    public Optional<Propagation> propagation() {
        return inspection()
                .flatMap(known -> position.isInLookAhead() ? known.lookAhead() : Optional.of(known.branch()));
    }

    /** What {@link #propagation()} did to the domains. */
    public Optional<Comparison> domains() {
        return position.isInLookAhead()
                ? shownDomains()
                : propagation()
                        .map(branch -> new Comparison(
                                position.node() == 0 ? "As declared" : "At node " + node.parent(),
                                branch.start(),
                                "At node " + position.node(),
                                branch.end()));
    }

    /** What {@link #shownLookAhead()} did to the domains; without one, what the node's branch did. */
    public Optional<Comparison> shownDomains() {
        if (shownLookAhead() == Position.NONE) {
            return domains();
        }
        String restriction = new Narration(trace)
                .restriction(choice().orElseThrow(), lookAheads().get(shownLookAhead()));
        return inspection()
                .flatMap(Inspection::lookAhead)
                .map(steps -> new Comparison(
                        "At node " + position.node(), steps.start(), "With " + restriction, steps.end()));
    }

    /** What is happening. */
    public String sentence() {
        Narration narration = new Narration(trace);
        return position.isInLookAhead()
                ? narration.ofLookAhead(position.node(), position.lookAhead())
                : narration.ofNode(position.node());
    }
}

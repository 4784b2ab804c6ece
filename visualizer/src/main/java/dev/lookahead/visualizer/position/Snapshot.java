package dev.lookahead.visualizer.position;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.NogoodFinder;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.visualizer.narration.Narration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A trace at a position, with what a second model has told about it so far. All views draw one of these. */
public final class Snapshot {
    private final Trace trace;
    private final Position position;
    private final SearchNode node;
    private final @Nullable Recomputation recomputation;
    private final BitSet active = new BitSet();
    private final BitSet culprits = new BitSet();
    private final Map<Integer, PropagationStep.Change> changes = new HashMap<>();
    private final boolean concealed;
    private final int variable;
    private final int failedConstraint;

    /** Domains before and after something, each under its title. */
    public record Comparison(String beforeTitle, List<Domain> before, String afterTitle, List<Domain> after) {}

    /** A look-ahead or step that does not exist is replaced by the nearest one that does. */
    public Snapshot(Trace trace, Position wanted, @Nullable Recomputation recomputation) {
        this(trace, wanted, recomputation, false);
    }

    /** A concealed snapshot gives nothing away about the value that is picked, so that students can guess it. */
    public Snapshot(Trace trace, Position wanted, @Nullable Recomputation known, boolean concealed) {
        Recomputation recomputation = concealed && known != null ? known.with(Optional.empty()) : known;
        this.concealed = concealed;
        this.trace = trace;
        this.recomputation = recomputation;
        Optional<Recomputation.WhatIf> whatIf = recomputation == null ? Optional.empty() : recomputation.whatIf();
        node = whatIf.<SearchNode>map(Recomputation.WhatIf::node).orElseGet(() -> trace.node(wanted.node()));
        Position whole = new Position(
                wanted.node(), Math.min(wanted.lookAhead(), lookAheadsOf(node).size() - 1));
        int steps = fixpoint(recomputation, whole.atStep(wanted.fixpoint(), 0))
                .map(found -> found.steps().size())
                .orElse(0);
        position = wanted.isInStep() && wanted.step() < steps ? whole.atStep(wanted.fixpoint(), wanted.step()) : whole;
        if (recomputation != null) {
            recomputation
                    .diagnosis()
                    .ifPresent(diagnosis ->
                            Culprit.constraints(diagnosis.culprits()).forEach(culprits::set));
        }
        if (node instanceof SearchNode.Decided decided) {
            activeSetOf(decided.choice(), whatIf.map(Recomputation.WhatIf::activeSet))
                    .ints()
                    .forEach(active::set);
        }
        // These are asked for once per vertex of the graph.
        step().ifPresent(step -> step.changes().forEach(change -> changes.put(change.variable(), change)));
        variable = choice().or(() -> position.node() == 0 ? Optional.empty() : trace.choice(node.parent()))
                .map(Choice::variable)
                .orElse(ConstraintGraph.NONE);
        failedConstraint = findFailedConstraint();
    }

    /** Where a user's rule mixes active sets, that of the look-ahead shown. A what-if leaves the full ones as they are. */
    private IntList activeSetOf(Choice choice, Optional<IntList> supposed) {
        int shown = shownLookAhead();
        if (!choice.mixesActiveSets() || shown == Position.NONE) {
            return supposed.orElseGet(() -> trace.activeConstraints(choice));
        }
        return supposed.filter(any -> choice.activeSetOf(shown) != Choice.ALL_CONSTRAINTS)
                .orElseGet(() -> trace.activeConstraints(choice, shown));
    }

    private static List<LookAhead> lookAheadsOf(SearchNode node) {
        return node instanceof SearchNode.Decided decided ? decided.choice().lookAheads() : List.of();
    }

    private static Optional<Propagation> fixpoint(@Nullable Recomputation recomputation, Position at) {
        if (recomputation == null) {
            return Optional.empty();
        }
        return switch (at.fixpoint()) {
            case OWN -> at.isInLookAhead() ? recomputation.lookAhead() : Optional.of(recomputation.branch());
            case FULL -> recomputation.diagnosis().map(Recomputation.Diagnosis::full);
            case WITH_CULPRITS -> recomputation.diagnosis().map(Recomputation.Diagnosis::withCulprits);
        };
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

    /** The node as recorded or, in a what-if, as it would be. */
    public SearchNode node() {
        return node;
    }

    public Optional<Recomputation> recomputation() {
        return Optional.ofNullable(recomputation);
    }

    public boolean isConcealed() {
        return concealed;
    }

    public boolean isWhatIf() {
        return recomputation().flatMap(Recomputation::whatIf).isPresent();
    }

    /** What RF missed at the node. Empty in a what-if. */
    public List<Finding> findings() {
        return audit().map(known -> known.node().findings()).orElse(List.of());
    }

    /** The unrestricted heuristic's decision, where RF missed something. */
    public Optional<SearchNode.Decided> unrestricted() {
        return audit().filter(any -> !findings().isEmpty())
                .flatMap(known -> known.node().full());
    }

    public Optional<Recomputation.Diagnosis> diagnosis() {
        return audit().flatMap(Recomputation.Audit::diagnosis);
    }

    /** What the node's decision cost, once that has been measured. */
    public Optional<Regret> regret() {
        return audit().flatMap(Recomputation.Audit::regret);
    }

    private Optional<Recomputation.Audit> audit() {
        return recomputation().filter(known -> !isWhatIf()).flatMap(Recomputation::audit);
    }

    public Optional<Choice> choice() {
        return node instanceof SearchNode.Decided decided ? Optional.of(decided.choice()) : Optional.empty();
    }

    public List<LookAhead> lookAheads() {
        return lookAheadsOf(node);
    }

    /** Whether the user may add constraints to the node's look-aheads, or drop some. Only those that pick a value can be restricted. */
    public boolean allowsWhatIf() {
        boolean hasNothingToReplace = trace.header().settings().value().rule().isPresent()
                && trace.choice(position.node())
                        .filter(own -> own.activeSet() == Choice.ALL_CONSTRAINTS)
                        .isPresent();
        return !hasNothingToReplace
                && !lookAheads().isEmpty()
                && choice().filter(Choice::picksValue).isPresent();
    }

    /** The variable decided here or, at a leaf, the one whose branch led here. A root that is a leaf has none. */
    public int variable() {
        return variable;
    }

    /** The look-ahead at the position or, for a node as a whole, the one that settled its value; else none. */
    public int shownLookAhead() {
        return position.isInLookAhead()
                ? position.lookAhead()
                : choice().filter(choice -> !concealed && choice.picksValue())
                        .map(Choice::decisiveLookAhead)
                        .orElse(Position.NONE);
    }

    /** The constraints that the node's look-aheads run. */
    public IntList activeSet() {
        return IntList.from(active.stream());
    }

    /** Whether the constraint runs in the look-ahead that is shown. */
    public boolean isActive(int constraint) {
        return switch (position.fixpoint()) {
            case OWN -> active.get(constraint) && !isInBranch();
            case FULL -> true;
            case WITH_CULPRITS -> active.get(constraint) || culprits.get(constraint);
        };
    }

    public boolean isDropped(int constraint) {
        return !lookAheads().isEmpty() && !isInBranch() && !isActive(constraint);
    }

    public boolean isCulprit(int constraint) {
        return culprits.get(constraint) && !isInBranch();
    }

    private boolean isInBranch() {
        return position.isInStep() && !position.isInLookAhead() && position.fixpoint() == Position.Fixpoint.OWN;
    }

    /** If a nogood acts in this step or failed this node, the node at which it was learnt. */
    public OptionalInt nogood() {
        Optional<PropagationStep> step =
                step().filter(known -> known.cause() == PropagationStep.Cause.NOGOODS && !known.failed());
        if (step.isEmpty()) {
            return RestartHistory.learntAt(node);
        }
        Comparison domains = domains().orElseThrow();
        return new NogoodFinder(trace, domains.before(), domains.after()).at(position.node());
    }

    /** The constraint in which the fixpoint at the position has failed, or none. */
    public int failedConstraint() {
        return failedConstraint;
    }

    /** What the step at the position did to a variable. */
    public Optional<PropagationStep.Change> changeOf(int index) {
        return Optional.ofNullable(changes.get(index));
    }

    public IntList culprits() {
        return IntList.from(culprits.stream().filter(this::isCulprit));
    }

    private int findFailedConstraint() {
        if (position.isInStep()) {
            return step().filter(PropagationStep::failed)
                    .map(PropagationStep::constraint)
                    .orElse(ConstraintGraph.NONE);
        }
        if (node instanceof SearchNode.Failed failed) {
            return failed.constraint();
        }
        return propagation()
                .filter(Propagation::failed)
                .map(steps -> steps.steps().get(steps.steps().size() - 1).constraint())
                .orElse(ConstraintGraph.NONE);
    }

    /** The fixpoint at the position: a look-ahead's, or else that of the node's branch. */
    public Optional<Propagation> propagation() {
        return fixpoint(recomputation, position);
    }

    /** What starts the fixpoint at the position, such as {@code S0 = 2}. */
    public String imposed() {
        Narration narration = new Narration(trace);
        return !position.isInLookAhead() && position.fixpoint() == Position.Fixpoint.OWN
                ? narration.branchTo(position.node())
                : narration.restriction(choice().orElseThrow(), lookAheads().get(shownLookAhead()));
    }

    public Optional<PropagationStep> step() {
        return propagation()
                .filter(any -> position.isInStep())
                .map(known -> known.steps().get(position.step()));
    }

    /** What the step, look-ahead or branch at the position did to the domains. */
    public Optional<Comparison> domains() {
        int step = position.step();
        if (position.isInStep()) {
            return propagation()
                    .map(known -> new Comparison(
                            "Before step " + (step + 1), known.after(step), "After it", known.after(step + 1)));
        }
        return position.isInLookAhead()
                ? shownDomains()
                : propagation()
                        .map(branch -> new Comparison(
                                position.node() == 0 ? "As declared" : "At node " + node.parent(),
                                branch.start(),
                                "At node " + position.node(),
                                branch.end()));
    }

    /** Like {@link #domains()}, but at a node as a whole, what {@link #shownLookAhead()} did. */
    public Optional<Comparison> shownDomains() {
        if (shownLookAhead() == Position.NONE || position.isInStep()) {
            return domains();
        }
        String restriction = new Narration(trace)
                .restriction(choice().orElseThrow(), lookAheads().get(shownLookAhead()));
        return recomputation()
                .flatMap(Recomputation::lookAhead)
                .map(steps -> new Comparison(
                        "At node " + position.node(), steps.start(), "With " + restriction, steps.end()));
    }
}

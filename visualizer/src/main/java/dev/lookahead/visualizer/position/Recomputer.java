package dev.lookahead.visualizer.position;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Inspector;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link Recomputation} from a second model. It remembers one node, so stepping within that is quick. */
public final class Recomputer {
    private final Trace trace;
    private int node = Position.NONE;
    private Inspector.@Nullable Recomputed<Boolean> branch;
    private Map<ValueSelection, SearchNode.Decided> rivals = Map.of();
    private @Nullable List<Finding> findings;
    private final Map<Finding, Optional<Recomputation.Diagnosis>> diagnoses = new HashMap<>();

    Recomputer(Trace trace) {
        this.trace = trace;
    }

    /** Makes complete snapshots, audit included, on the calling thread. */
    public static Function<Position, Snapshot> snapshots(Trace trace, Inspector inspector) {
        Recomputer examiner = new Recomputer(trace);
        return at -> new Snapshot(trace, at, examiner.audit(inspector, at, examiner.recompute(inspector, at, null)));
    }

    /** The domains and fixpoints at a position; {@code whatIf} is another active set, or null. */
    Recomputation recompute(Inspector inspector, Position at, @Nullable IntList whatIf) {
        if (at.node() != node || branch == null) {
            // The cache changes only after both calls, since either may be interrupted.
            Map<ValueSelection, SearchNode.Decided> picks = rivalsAt(inspector, at.node());
            branch = inspector.branch(at.node());
            rivals = picks;
            node = at.node();
            findings = null;
            diagnoses.clear();
        }
        Optional<Recomputation.WhatIf> supposed = Optional.ofNullable(whatIf)
                .flatMap(set -> inspector
                        .decide(at.node(), trace.header().settings().value().unrestricted(), set)
                        .map(decided -> new Recomputation.WhatIf(set, decided)));
        Recomputation bare = new Recomputation(
                branch.propagation(),
                !branch.outcome(),
                Optional.empty(),
                supposed,
                rivals,
                List.of(),
                Optional.empty());
        Snapshot snapshot = new Snapshot(trace, at, bare);
        if (snapshot.shownLookAhead() == Position.NONE) {
            return bare;
        }
        LookAhead shown = snapshot.lookAheads().get(snapshot.shownLookAhead());
        Optional<Inspector.Recomputed<LookAhead>> again = inspector.repeat(at.node(), shown, snapshot.activeSet());
        boolean differs = bare.differs()
                || again.filter(repeated -> repeated.outcome().equals(shown)).isEmpty();
        return new Recomputation(
                bare.branch(),
                differs,
                again.map(Inspector.Recomputed::propagation),
                supposed,
                rivals,
                List.of(),
                Optional.empty());
    }

    private Map<ValueSelection, SearchNode.Decided> rivalsAt(Inspector inspector, int at) {
        Map<ValueSelection, SearchNode.Decided> picks = new LinkedHashMap<>();
        if (trace.header().settings().value().usesNetwork()
                && trace.header().direction() != Direction.SATISFY
                && trace.choice(at).filter(choice -> !choice.scores().isEmpty()).isPresent()) {
            for (ValueSelection rival : List.of(ValueSelection.BIVS, ValueSelection.RLA)) {
                inspector.decide(at, rival, null).ifPresent(pick -> picks.put(rival, pick));
            }
        }
        return picks;
    }

    /** Adds the audit of the node last recomputed. */
    Recomputation audit(Inspector inspector, Position at, Recomputation recomputation) {
        List<Finding> found = findings == null ? inspector.findings(at.node()) : findings;
        findings = found;
        // A what-if has look-aheads of its own; the culprits to show there are the node's.
        Position recorded = recomputation.whatIf().isPresent() ? Position.at(at.node()) : at.whole();
        int shown = new Snapshot(trace, recorded, null).shownLookAhead();
        Optional<Finding> finding = found.stream()
                .filter(each -> Position.of(each).equals(recorded))
                .findFirst()
                .or(() ->
                        found.stream().filter(each -> each.lookAhead() == shown).findFirst());
        return recomputation.audited(
                found, finding.flatMap(known -> diagnoses.computeIfAbsent(known, any -> diagnose(inspector, known))));
    }

    private Optional<Recomputation.Diagnosis> diagnose(Inspector inspector, Finding finding) {
        List<Culprit> culprits = inspector.culprits(finding);
        IntList widened = trace.activeConstraints(trace.choice(finding.node()).orElseThrow())
                .union(Culprit.constraints(culprits));
        return inspector
                .repeat(finding.node(), finding.full(), null)
                .flatMap(full -> inspector
                        .repeat(finding.node(), finding.full(), widened)
                        .map(partial -> new Recomputation.Diagnosis(
                                finding, culprits, full.propagation(), partial.propagation())));
    }
}

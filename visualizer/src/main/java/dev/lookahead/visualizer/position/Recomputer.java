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
import dev.lookahead.trace.inspection.NodeAudit;
import dev.lookahead.trace.inspection.Regret;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link Recomputation} from a second model. It remembers one node, so stepping within that is quick. */
public final class Recomputer {
    private final Trace trace;
    private int node = Position.NONE;
    private Inspector.@Nullable Recomputed<Boolean> branch;
    private Map<ValueSelection, SearchNode.Decided> rivals = Map.of();
    private @Nullable NodeAudit audit;
    private Optional<Regret> regret = Optional.empty();
    private final Map<Finding, Optional<Recomputation.Diagnosis>> diagnoses = new HashMap<>();

    Recomputer(Trace trace) {
        this.trace = trace;
    }

    /** Makes complete snapshots, audit included, on the calling thread. */
    public static Function<Position, Snapshot> snapshots(Trace trace, Inspector inspector) {
        Recomputer examiner = new Recomputer(trace);
        return at -> {
            Recomputation audited = examiner.audit(inspector, at, examiner.recompute(inspector, at, null));
            return new Snapshot(
                    trace,
                    at,
                    audited.lacksRegret() ? examiner.regret(inspector, audited, OptionalLong.empty()) : audited);
        };
    }

    /** The domains and fixpoints at a position; {@code whatIf} is another active set, or null. */
    Recomputation recompute(Inspector inspector, Position at, @Nullable IntList whatIf) {
        if (at.node() != node || branch == null) {
            // The cache changes only after both calls, since either may be interrupted.
            Map<ValueSelection, SearchNode.Decided> picks = rivalsAt(inspector, at.node());
            branch = inspector.branch(at.node());
            rivals = picks;
            node = at.node();
            audit = null;
            regret = Optional.empty();
            diagnoses.clear();
        }
        Optional<Recomputation.WhatIf> supposed = Optional.ofNullable(whatIf)
                .flatMap(set -> inspector
                        .decide(at.node(), trace.header().settings().value().unrestricted(), set)
                        .map(decided -> new Recomputation.WhatIf(set, decided)));
        Recomputation bare = new Recomputation(
                branch.propagation(), !branch.outcome(), Optional.empty(), supposed, rivals, Optional.empty());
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
        if (audit == null) {
            audit = inspector.audit(at.node()).orElse(null);
        }
        if (audit == null) {
            return recomputation;
        }
        NodeAudit ofNode = audit;
        List<Finding> found = ofNode.findings();
        // A what-if has look-aheads of its own; the culprits to show there are the node's.
        Position recorded = recomputation.whatIf().isPresent() ? Position.at(at.node()) : at.whole();
        int shown = new Snapshot(trace, recorded, null).shownLookAhead();
        Optional<Finding> finding = found.stream()
                .filter(each -> Position.of(each).equals(recorded))
                .findFirst()
                .or(() ->
                        found.stream().filter(each -> each.lookAhead() == shown).findFirst());
        Optional<Recomputation.Diagnosis> diagnosis =
                finding.flatMap(known -> diagnoses.computeIfAbsent(known, any -> diagnose(inspector, known)));
        return recomputation.with(Optional.of(new Recomputation.Audit(ofNode, diagnosis, regret)));
    }

    /** Adds the regret of the node last audited, which has a finding. */
    Recomputation regret(Inspector inspector, Recomputation audited, OptionalLong budget) {
        regret =
                inspector.regret(audited.audit().orElseThrow().node().findings().get(0), budget);
        return audited.withRegret(regret);
    }

    private Optional<Recomputation.Diagnosis> diagnose(Inspector inspector, Finding finding) {
        List<Culprit> culprits = inspector.culprits(finding);
        return inspector
                .repeat(finding.node(), finding.full(), null)
                .flatMap(full -> inspector
                        .withCulprits(finding, culprits)
                        .map(partial -> new Recomputation.Diagnosis(finding, culprits, full.propagation(), partial)));
    }
}

package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.ConstraintPhrases;
import dev.lookahead.io.Json;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.visualizer.audit.AuditNarration;
import dev.lookahead.visualizer.audit.RegretNarration;
import dev.lookahead.visualizer.narration.RestartNarration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One finding with its culprits, as {@code audit} and {@code explain} print it.
 *
 * @param ofDecision the regret of its decision, if that is known
 */
record FindingReport(Trace trace, Finding finding, List<Culprit> culprits, Optional<Regret> ofDecision) {
    private static final int MOST_CULPRITS = 8;

    JsonObject json() {
        Choice choice = trace.choice(finding.node()).orElseThrow();
        ConstraintGraph graph = trace.graph();
        JsonObject json = new JsonObject();
        json.addProperty("node", finding.node());
        json.addProperty("kind", finding.kind().name());
        json.addProperty("variable", graph.variable(choice.variable()).id());
        json.add("culprits", Json.texts(graph.constraintIds(Culprit.constraints(culprits))));
        json.add("detours", Json.array(Culprit.dropped(culprits), culprit -> Json.number(culprit.detour())));
        json.add("nogoods", Json.array(Culprit.nogoods(culprits), this::nogood));
        json.addProperty("value", choice.value());
        json.add("fullValue", Json.number(finding.fullValue()));
        json.addProperty("lookAhead", finding.lookAhead());
        json.add("restricted", NodeReport.json(choice.lookAheads().get(finding.lookAhead())));
        json.add("full", NodeReport.json(finding.full()));
        json.addProperty("cost", finding.cost().kind().name());
        json.addProperty("amount", finding.cost().amount());
        json.add("regret", regret().map(this::json).orElse(null));
        AuditNarration narration = new AuditNarration(trace);
        json.addProperty("sentence", narration.ofFinding(finding) + " " + narration.ofCulprits(culprits));
        return json;
    }

    /** Only the finding that settled the value is charged. */
    private Optional<Regret> regret() {
        return finding.mayHaveRegret() ? ofDecision : Optional.of(Regret.NONE);
    }

    private JsonObject nogood(int learntAt) {
        JsonObject json = new JsonObject();
        json.addProperty("learntAt", learntAt);
        json.add("forbids", Json.texts(new RestartNarration(trace).literals(learntAt)));
        return json;
    }

    private JsonObject json(Regret regret) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "kind",
                regret instanceof Regret.OfValue ? "VALUE" : regret instanceof Regret.OfBound ? "BOUND" : "NONE");
        json.addProperty("exact", regret.isExact());
        json.addProperty("costly", regret.isCost());
        if (regret instanceof Regret.OfValue value) {
            json.addProperty(
                    "amount", value.amount().isPresent() ? value.amount().getAsLong() : null);
            json.add("incumbent", Json.number(value.incumbent()));
            json.addProperty("budget", value.budget());
            json.add("restricted", json(value.restricted()));
            json.add("full", json(value.full()));
        } else if (regret instanceof Regret.OfBound bound) {
            json.addProperty("nodesCut", bound.cut());
            json.addProperty("nodesBeneath", bound.beneath());
        }
        json.addProperty("sentence", new RegretNarration(trace, finding, regret).sentences());
        return json;
    }

    private static JsonObject json(Regret.Subtree subtree) {
        JsonObject json = new JsonObject();
        json.addProperty("value", subtree.value());
        json.add("best", Json.number(subtree.best()));
        json.addProperty("nodes", subtree.nodes());
        json.addProperty("exhausted", subtree.exhausted());
        return json;
    }

    static IntStream culpritsOf(List<FindingReport> findings) {
        return findings.stream()
                .flatMapToInt(finding -> Culprit.constraints(finding.culprits).ints());
    }

    /** One node's findings, and then its regret once. */
    static List<String> words(List<FindingReport> ofOneNode) {
        List<String> lines = new ArrayList<>();
        List<Culprit> before = List.of();
        for (FindingReport finding : ofOneNode) {
            lines.add("");
            lines.addAll(
                    !before.isEmpty() && finding.culprits.equals(before)
                            ? List.of(
                                    new AuditNarration(finding.trace).ofFinding(finding.finding),
                                    "  The culprits are the same.")
                            : finding.cause(""));
            before = finding.culprits;
        }
        ofOneNode.stream().findFirst().ifPresent(any -> {
            if (ofOneNode.size() > 1) {
                lines.add("");
            }
            lines.addAll(any.regretLines(ofOneNode.size() > 1 ? "" : "  "));
        });
        return lines;
    }

    /** What was missed, and the culprits. The first line starts with the prefix. */
    List<String> cause(String prefix) {
        AuditNarration narration = new AuditNarration(trace);
        List<String> lines = new ArrayList<>();
        lines.add(prefix + narration.ofFinding(finding));
        lines.add("  " + narration.ofCulprits(culprits));
        ConstraintPhrases phrases = new ConstraintPhrases(trace.graph());
        phrases.split(Culprit.constraints(culprits)).stream()
                .limit(MOST_CULPRITS)
                .forEach(alike -> lines.add(
                        "    " + phrases.described(alike) + "; " + AuditNarration.whyDropped(culprits, alike)));
        Culprit.nogoods(culprits).stream()
                .limit(MOST_CULPRITS)
                .forEach(learntAt -> lines.add("    " + new RestartNarration(trace).ofNogood(learntAt)));
        return lines;
    }

    /** The regret of the decision; nothing if it is not known. */
    List<String> regretLines(String indent) {
        return ofDecision.stream()
                .map(regret -> new RegretNarration(trace, finding, regret))
                .flatMap(words -> Stream.of(
                        "Regret: " + (words.didBetter() ? "none. " : "") + words.outcome(), "  " + words.certainty()))
                .filter(line -> !line.isBlank())
                .map(line -> indent + line)
                .toList();
    }
}

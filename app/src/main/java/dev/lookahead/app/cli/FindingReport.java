package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.ConstraintPhrases;
import dev.lookahead.io.Json;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.visualizer.audit.AuditNarration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One finding with its culprits, as {@code audit} and {@code explain} print it. */
record FindingReport(Trace trace, Finding finding, List<Culprit> culprits) {
    private static final int MOST_CULPRITS = 8;

    JsonObject json() {
        Choice choice = trace.choice(finding.node()).orElseThrow();
        ConstraintGraph graph = trace.graph();
        JsonObject json = new JsonObject();
        json.addProperty("node", finding.node());
        json.addProperty("kind", finding.kind().name());
        json.addProperty("variable", graph.variable(choice.variable()).id());
        json.add("culprits", Json.texts(graph.constraintIds(Culprit.constraints(culprits))));
        json.add("detours", Json.array(culprits, culprit -> Json.number(culprit.detour())));
        json.addProperty("value", choice.value());
        json.add("fullValue", Json.number(finding.fullValue()));
        json.addProperty("lookAhead", finding.lookAhead());
        json.add("restricted", NodeReport.json(choice.lookAheads().get(finding.lookAhead())));
        json.add("full", NodeReport.json(finding.full()));
        json.addProperty("cost", finding.cost().kind().name());
        json.addProperty("amount", finding.cost().amount());
        AuditNarration narration = new AuditNarration(trace);
        json.addProperty("sentence", narration.ofFinding(finding) + " " + narration.ofCulprits(culprits));
        return json;
    }

    static IntStream culpritsOf(List<FindingReport> findings) {
        return findings.stream()
                .flatMapToInt(finding -> Culprit.constraints(finding.culprits).ints());
    }

    /** The first line starts with the prefix. */
    List<String> words(String prefix) {
        AuditNarration narration = new AuditNarration(trace);
        List<String> lines = new ArrayList<>();
        lines.add(prefix + narration.ofFinding(finding));
        lines.add("  " + narration.ofCulprits(culprits));
        ConstraintPhrases phrases = new ConstraintPhrases(trace.graph());
        phrases.split(Culprit.constraints(culprits)).stream()
                .limit(MOST_CULPRITS)
                .forEach(alike -> lines.add(
                        "    " + phrases.described(alike) + "; " + AuditNarration.whyDropped(culprits, alike)));
        lines.add("  What followed: " + narration.cost(finding) + ".");
        return lines;
    }
}

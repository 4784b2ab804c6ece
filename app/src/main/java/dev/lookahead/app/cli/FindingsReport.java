package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.lookahead.graph.Group;
import dev.lookahead.io.Json;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.AuditedDecision;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingPattern;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.audit.AuditNarration;
import java.util.ArrayList;
import java.util.List;

/**
 * What RF missed in a run, and what is to blame, as {@code audit} prints it.
 *
 * @param listed whether the text has the {@code top} decisions with the worst regret, or only the main patterns
 */
record FindingsReport(Trace trace, RunAudit audit, int top, boolean listed) {
    private static final int MOST_PATTERNS = 3;

    void addTo(JsonObject json) {
        json.add("findings", Json.array(findings(), FindingReport::json));
        json.addProperty("explained", audit.explained().size());
        json.add("byConstraint", Json.array(audit.byConstraint(trace.graph()), FindingsReport::json));
        json.add("byKind", Json.array(audit.byKind(trace.graph()), FindingsReport::json));
        json.add("byGroup", Json.array(audit.byGroup(trace.graph()), FindingsReport::json));
        json.add("patterns", Json.array(audit.patterns(trace.graph()), this::json));
    }

    private JsonObject json(FindingPattern pattern) {
        JsonObject json = new JsonObject();
        json.add("groups", Json.texts(pattern.groups().stream().map(Group::name).toList()));
        json.addProperty("nogoods", pattern.nogoods());
        json.addProperty("decisions", pattern.decisions().size());
        json.addProperty("costly", pattern.costly());
        json.add("nodes", Json.array(pattern.decisions(), decision -> new JsonPrimitive(decision.node())));
        json.add("worst", report(pattern.worst().lead()).json());
        return json;
    }

    private static JsonObject json(RunAudit.Share share) {
        JsonObject json = new JsonObject();
        json.addProperty("name", share.name());
        json.addProperty("findings", share.findings());
        json.addProperty("fruitlessNodes", share.fruitlessNodes());
        return json;
    }

    /** Starts with an empty line. */
    List<String> words() {
        List<String> lines = new ArrayList<>(List.of("", AuditNarration.ofRun(audit)));
        List<FindingPattern> patterns = audit.patterns(trace.graph());
        if (listed || audit.findingCounts().decisions() == 1) {
            addDecisions(lines);
        } else if (!patterns.isEmpty()) {
            addPatterns(lines, patterns);
        }
        return lines;
    }

    private void addDecisions(List<String> lines) {
        List<AuditedDecision> worst = audit.decisions().stream()
                .filter(decision -> decision.culprits().isPresent())
                .limit(top)
                .toList();
        for (AuditedDecision decision : worst) {
            FindingReport lead = report(decision.lead());
            lines.add("");
            lines.addAll(lead.cause("Node " + decision.node() + ". "));
            if (decision.findings().size() > 1) {
                lines.add("  Also here: "
                        + AuditNarration.counts(decision.findings()
                                .subList(1, decision.findings().size())) + ".");
            }
            lines.addAll(lead.regretLines("  "));
        }
    }

    private void addPatterns(List<String> lines, List<FindingPattern> patterns) {
        AuditNarration narration = new AuditNarration(trace);
        int explained =
                patterns.stream().mapToInt(each -> each.decisions().size()).sum();
        lines.add("The " + Phrases.count(explained, "decision") + " explained " + (explained == 1 ? "shows " : "show ")
                + Phrases.count(patterns.size(), "pattern")
                + (patterns.size() > MOST_PATTERNS ? "; here are the first " + MOST_PATTERNS : "")
                + ". To list decisions, give --top N.");
        for (int i = 0; i < Math.min(MOST_PATTERNS, patterns.size()); i++) {
            FindingPattern pattern = patterns.get(i);
            AuditedDecision worst = pattern.worst();
            lines.add("");
            lines.add("Pattern " + (i + 1) + ": " + narration.groups(pattern) + ". "
                    + Phrases.count(pattern.decisions().size(), "decision") + ", "
                    + (pattern.costly() == 0 ? "none" : Phrases.number(pattern.costly())) + " with a measured cost.");
            lines.add("  " + (pattern.costly() > 0 ? "The worst is node " : "For example, node ") + worst.node() + ". "
                    + narration.ofFinding(worst.lead()));
            lines.add("  " + narration.ofCulprits(worst.culprits().orElseThrow()));
            lines.addAll(report(worst.lead()).regretLines("  "));
        }
    }

    private List<FindingReport> findings() {
        return audit.ranked().stream()
                .limit(top)
                .filter(audit.explained()::containsKey)
                .map(this::report)
                .toList();
    }

    private FindingReport report(Finding explained) {
        return new FindingReport(
                trace, explained, requireNonNull(audit.explained().get(explained)), audit.regretAt(explained));
    }
}

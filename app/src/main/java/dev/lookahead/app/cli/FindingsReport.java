package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.lookahead.io.Json;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.audit.AuditNarration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What RF missed in a run, and what is to blame, as {@code audit} prints it. */
record FindingsReport(Trace trace, RunAudit audit, int top) {
    private static final int MOST_SHARES = 8;

    void addTo(JsonObject json) {
        json.add("findings", Json.array(findings(), FindingReport::json));
        json.addProperty("explained", audit.explained().size());
        json.add("byConstraint", Json.array(audit.byConstraint(trace.graph()), FindingsReport::json));
        json.add("byKind", Json.array(audit.byKind(trace.graph()), FindingsReport::json));
        json.add("byGroup", Json.array(audit.byGroup(trace.graph()), FindingsReport::json));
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
        List<String> lines = new ArrayList<>();
        if (!findings().isEmpty()) {
            lines.addAll(List.of(
                    "",
                    "Findings, the costliest first (" + findings().size() + " of "
                            + Phrases.number(audit.findingCounts().total()) + "):"));
        }
        for (FindingReport finding : findings()) {
            lines.add("");
            lines.addAll(finding.words("Node " + finding.finding().node() + ". "));
        }
        lines.addAll(List.of("", AuditNarration.ofRun(audit)));
        addShares(lines, "Culprit", audit.byConstraint(trace.graph()));
        addShares(lines, "Group of culprits", audit.byGroup(trace.graph()));
        return lines;
    }

    /** The label comes last, since it may be a long expression. */
    private void addShares(List<String> lines, String title, List<RunAudit.Share> shares) {
        if (!shares.isEmpty()) {
            lines.addAll(List.of("", share("Of " + audit.explained().size() + " explained", "Fruitless nodes", title)));
            shares.stream()
                    .limit(MOST_SHARES)
                    .forEach(each -> lines.add(share(
                            Phrases.number(each.findings()), Phrases.number(each.fruitlessNodes()), each.label())));
        }
    }

    private static String share(String findings, String nodes, String label) {
        return String.format(Locale.ROOT, "%16s%18s  %s", findings, nodes, label);
    }

    private List<FindingReport> findings() {
        return audit.ranked().stream()
                .limit(top)
                .filter(audit.explained()::containsKey)
                .map(finding -> new FindingReport(
                        trace, finding, requireNonNull(audit.explained().get(finding))))
                .toList();
    }
}

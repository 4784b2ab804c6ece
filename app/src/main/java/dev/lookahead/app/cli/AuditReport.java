package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.io.Json;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.trace.inspection.RemedyTrial;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A run's audit, as {@code audit} prints it. */
record AuditReport(
        Trace trace, RunAudit audit, FindingsReport findings, VerdictReport verdict, Optional<RemedyTrial> trial) {
    JsonObject json() {
        JsonObject json = json(trace.result().orElseGet(trace::tally), audit.findingCounts());
        verdict.addTo(json);
        json.addProperty("auditComplete", audit.complete());
        findings.addTo(json);
        SourcesReport.addTo(
                json,
                trace.graph(),
                trace.header().source(),
                IntStream.concat(
                        audit.culprits(),
                        audit.remedy().stream()
                                .flatMapToInt(remedy -> remedy.keep().ints())));
        json.add("remedy", audit.remedy().map(this::json).orElse(null));
        trial.ifPresent(done -> {
            JsonObject both = new JsonObject();
            both.add("before", json(done.before(), done.countsBefore()));
            both.add("after", json(done.after(), done.countsAfter()));
            json.add("trial", both);
        });
        return json;
    }

    private JsonObject json(RunResult result, FindingCounts findingCounts) {
        JsonObject json = new ResultReport(trace.header(), result).json();
        // Always 0 here, and easily taken for skippedDecisions.
        json.remove("skipped");
        json.addProperty("missedFailures", findingCounts.count(Finding.Kind.MISSED_FAILURE));
        json.addProperty("weakerBounds", findingCounts.count(Finding.Kind.WEAKER_BOUND));
        json.addProperty("differentChoices", findingCounts.count(Finding.Kind.DIFFERENT_CHOICE));
        json.addProperty("auditedDecisions", findingCounts.decisions());
        json.addProperty("skippedDecisions", findingCounts.skipped());
        json.addProperty("fallbackDecisions", findingCounts.fellBack());
        json.addProperty("unjudgedDecisions", findingCounts.unjudged());
        return json;
    }

    private JsonObject json(RunAudit.Remedy remedy) {
        JsonObject json = new JsonObject();
        json.add("keep", Json.texts(trace.graph().constraintIds(remedy.keep())));
        json.addProperty("caught", remedy.caught());
        json.addProperty("sampled", remedy.sampled());
        return json;
    }

    List<String> words() {
        List<String> lines = new ArrayList<>(verdict.words());
        lines.addAll(findings.words());
        lines.add("");
        lines.addAll(new ResultReport(trace.header(), trace.result().orElseGet(trace::tally)).figures());
        return lines;
    }
}

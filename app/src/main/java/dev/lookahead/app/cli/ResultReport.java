package dev.lookahead.app.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.lookahead.io.InputException;
import dev.lookahead.io.Json;
import dev.lookahead.models.ResultCheck;
import dev.lookahead.models.xcsp.XcspFormat;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Solution;
import dev.lookahead.trace.SolutionLayout;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A run's result, as {@code solve} and {@code summary} print it. */
record ResultReport(TraceHeader header, RunResult result, int skipped) {
    private static final int MOST_LINES = 80;
    private static final int TAB = 8;

    /** Of a search of our own, which skips no node. */
    ResultReport(TraceHeader header, RunResult result) {
        this(header, result, 0);
    }

    /** A trace that has no end is reported as far as it goes. */
    static ResultReport of(Trace trace) {
        return new ResultReport(trace.header(), trace.result().orElseGet(trace::tally), trace.skipped());
    }

    static String progress(RunResult now) {
        String best = now.objective().isPresent() ? ", best " + now.objective().getAsInt() : "";
        return String.format(
                Locale.ROOT,
                "%.0f s: %s, %s, %s%s",
                now.seconds(),
                Phrases.count(now.nodes(), "node"),
                Phrases.count(now.failures(), "failure"),
                Phrases.count(now.solutions(), "solution"),
                best);
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("status", result.status().name());
        json.addProperty("complete", result.complete());
        json.add("assumed", Json.texts(header.graph().assumed()));
        json.add("objective", result.objective().isPresent() ? json(objective()) : JsonNull.INSTANCE);
        json.addProperty("solutions", result.solutions());
        json.addProperty("nodes", result.nodes());
        json.addProperty("failures", result.failures());
        json.addProperty("skipped", skipped);
        json.addProperty("lookAheads", result.lookAheads());
        json.addProperty("seconds", Math.round(result.seconds() * 1e4) / 1e4);
        JsonObject assignment = new JsonObject();
        solution().forEach((name, value) -> assignment.add(name, json(value)));
        json.add("assignment", assignment);
        json.addProperty("output", result.output().orElse(null));
        return json;
    }

    private static JsonElement json(Solution.Value value) {
        if (value instanceof Solution.Absent) {
            return JsonNull.INSTANCE;
        }
        if (value instanceof Solution.Members set) {
            JsonArray members = new JsonArray();
            set.members().forEach(members::add);
            return members;
        }
        return value instanceof Solution.Numeric numeric
                ? new JsonPrimitive(numeric.number())
                : new JsonPrimitive(value.text());
    }

    private Map<String, Solution.Value> solution() {
        return result.solutions() == 0 ? Map.of() : Solution.of(header, result.assignment());
    }

    private Solution.Value objective() {
        return Solution.objective(header, result.objective().orElseThrow());
    }

    /** The closing lines of the XCSP3 competition. They cannot name an assumed range, so claim no optimum within one. */
    List<String> competition() {
        String status = "s "
                + (result.status() == RunResult.Status.OPTIMAL
                        ? (result.isProof() ? "OPTIMUM FOUND" : "SATISFIABLE")
                        : result.status().name());
        return result.solutions() == 0
                ? List.of(status)
                : List.of(
                        status,
                        "v " + XcspFormat.instantiation(new ResultCheck(header, result).values(), result.objective()));
    }

    /** Whether the format's own checker, if it can judge, takes the solution. If not, the user is told why. */
    boolean passesCheck(String location, Terminal terminal) {
        try {
            Optional<String> violation = new ResultCheck(header, result).violation();
            violation.ifPresent(why -> terminal.warn("lookahead: " + location
                    + ": the solution found fails the format's own checker, so it is withheld: " + why));
            return violation.isEmpty();
        } catch (InputException cannotJudge) {
            terminal.warn(String.valueOf(cannotJudge.getMessage()));
            return true;
        }
    }

    /** For a result that no one search made. */
    List<String> words(String search) {
        List<String> lines = words();
        lines.set(1, row("Search", search));
        return lines;
    }

    List<String> words() {
        List<String> lines = figures();
        if (result.solutions() > 0) {
            addBlock(lines, "Assignment", SolutionLayout.lines(header, result.assignment()), MOST_LINES);
        }
        result.output()
                .ifPresent(printed -> addBlock(
                        lines,
                        "Output",
                        printed.lines().map(ResultReport::withoutTabs).toList(),
                        Integer.MAX_VALUE));
        return lines;
    }

    List<String> figures() {
        List<String> lines = new ArrayList<>();
        lines.add(row("Model", header.source().title()));
        lines.add(
                row("Search", header.knownSettings().map(RunSettings::describe).orElse("Another solver's")));
        lines.add(row("Status", status()));
        if (result.objective().isPresent()) {
            lines.add(row(
                    "Objective",
                    objective().text() + (header.direction() == Direction.MAXIMIZE ? " (maximised)" : " (minimised)")));
        }
        lines.add(row("Solutions", Phrases.number(result.solutions())));
        lines.add(row("Nodes", Phrases.number(result.nodes())));
        lines.add(row("Failures", Phrases.number(result.failures())));
        if (header.canSkipNodes()) {
            lines.add(row("Skipped", Phrases.number(skipped)));
        }
        lines.add(row("Look-aheads", Phrases.number(result.lookAheads())));
        lines.add(row("Seconds", String.format(Locale.ROOT, "%.3f", result.seconds())));
        return lines;
    }

    private String status() {
        if (!result.complete()) {
            return result.status() + (header.reportsCompleteness() ? " (the search was not exhausted)" : "");
        }
        String within = Caveats.within(header.graph(), result.assumed());
        return within.isEmpty()
                ? result.status().name()
                : switch (result.status()) {
                    case OPTIMAL -> "OPTIMAL" + within;
                    case SATISFIABLE -> "SATISFIABLE (no more solutions" + within + ")";
                    case UNSATISFIABLE, UNKNOWN -> "UNKNOWN (no solution" + within + ")";
                };
    }

    private static void addBlock(List<String> lines, String title, List<String> block, int most) {
        for (int i = 0; i < Math.min(block.size(), most); i++) {
            lines.add(row(i == 0 ? title : "", block.get(i)).stripTrailing());
        }
        if (block.size() > most) {
            lines.add(row("", "and " + Phrases.count(block.size() - most, "more line") + "; --json gives every value"));
        }
    }

    private static String withoutTabs(String line) {
        StringBuilder spaced = new StringBuilder();
        line.chars().forEach(c -> spaced.append(c == '\t' ? " ".repeat(TAB - spaced.length() % TAB) : (char) c));
        return spaced.toString();
    }

    static String row(String title, String value) {
        return String.format(Locale.ROOT, "%-13s%s", title, value);
    }
}

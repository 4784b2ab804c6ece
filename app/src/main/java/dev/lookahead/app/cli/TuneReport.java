package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.lookahead.experiments.tuning.Correlation;
import dev.lookahead.experiments.tuning.Estimate;
import dev.lookahead.experiments.tuning.HeuristicPair;
import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.io.Json;
import dev.lookahead.io.Keywords;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.tuning.TuningNarration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** A tuning run, as {@code tune} prints it. */
record TuneReport(ResultReport answer, TuningRun tuning) {

    JsonObject json() {
        JsonObject json = answer.json();
        json.addProperty("probing", Keywords.of(tuning.settings().probing()));
        json.add("probes", Json.array(tuning.probes(), TuneReport::json));
        json.add("ranking", Json.array(tuning.ranking(), this::place));
        json.add("estimates", Json.array(List.copyOf(tuning.estimates().entrySet()), each -> {
            JsonObject estimate = json(each.getKey());
            estimate.addProperty("mean", rounded(each.getValue().mean()));
            estimate.addProperty("deviation", rounded(each.getValue().deviation()));
            return estimate;
        }));
        json.add("refused", Json.array(List.copyOf(tuning.refused().keySet()), TuneReport::json));
        json.add("winner", tuning.winner().map(TuneReport::json).orElse(null));
        json.add("solve", tuning.solve().map(TuneReport::json).orElse(null));
        json.add("defaultSolve", tuning.defaultSolve().map(TuneReport::json).orElse(null));
        json.add("longProbes", Json.array(tuning.longProbes(), TuneReport::json));
        json.add("correlations", Json.array(tuning.correlations(), TuneReport::json));
        return json;
    }

    List<String> words() {
        List<String> lines = new ArrayList<>(answer.words(TuningNarration.plan(tuning)));
        lines.addAll(List.of("", TuningNarration.story(tuning)));
        List<Probe> ranking = tuning.ranking();
        if (ranking.size() == 1 && tuning.solve().isPresent()) {
            lines.add("With one probe there was nothing to compare; a longer --time-limit gives more.");
            return lines;
        }
        if (!ranking.isEmpty()) {
            lines.addAll(List.of("", row("Rank", "Variable", "Value", "Objective", "Found at", "Nodes", "Score")));
        }
        Map<HeuristicPair, Estimate> estimates = tuning.estimates();
        for (Probe probe : ranking) {
            lines.add(row(
                    ranking.indexOf(probe) + 1,
                    Keywords.of(probe.pair().variable()),
                    Keywords.of(probe.pair().value()),
                    TuningNarration.objective(probe),
                    TuningNarration.foundAt(probe),
                    Phrases.number(probe.result().nodes()),
                    TuningNarration.estimate(requireNonNull(estimates.get(probe.pair())))));
        }
        if (!ranking.isEmpty()) {
            lines.addAll(List.of("", "Rank correlation between short and long probes"));
            tuning.correlations()
                    .forEach(each ->
                            lines.add("  " + TuningNarration.times(each) + ": " + TuningNarration.coefficients(each)));
        }
        return lines;
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%4s  %-12s %-10s %12s %10s %11s  %s", cells);
    }

    private JsonObject place(Probe probe) {
        JsonObject json = json(probe.pair());
        json.addProperty("probe", tuning.probes().indexOf(probe));
        json.add("objective", Json.number(probe.result().objective()));
        return json;
    }

    private static JsonObject json(HeuristicPair pair) {
        JsonObject json = new JsonObject();
        json.addProperty("variable", Keywords.of(pair.variable()));
        json.addProperty("value", Keywords.of(pair.value()));
        return json;
    }

    private static JsonObject json(Probe probe) {
        JsonObject json = json(probe.pair());
        json.addProperty("began", rounded(probe.began()));
        json.addProperty("limit", probe.length());
        json.addProperty("seconds", rounded(probe.result().seconds()));
        json.addProperty("complete", probe.result().complete());
        json.add("objective", Json.number(probe.result().objective()));
        json.addProperty(
                "foundAt", probe.best().map(best -> rounded(best.seconds())).orElse(null));
        json.addProperty("solutions", probe.result().solutions());
        json.addProperty("nodes", probe.result().nodes());
        return json;
    }

    private static JsonObject json(Correlation correlation) {
        JsonObject json = new JsonObject();
        json.addProperty("shortSeconds", rounded(correlation.shortSeconds()));
        json.addProperty("longSeconds", rounded(correlation.longSeconds()));
        json.addProperty("separate", correlation.separate());
        json.addProperty("pairs", correlation.entries().size());
        json.add("spearman", json(correlation.spearman()));
        json.add("kendall", json(correlation.kendall()));
        json.addProperty("sentence", TuningNarration.coefficients(correlation));
        return json;
    }

    private static JsonElement json(OptionalDouble number) {
        return number.isPresent() ? new JsonPrimitive(rounded(number.getAsDouble())) : JsonNull.INSTANCE;
    }

    private static double rounded(double number) {
        return Math.round(number * 1e4) / 1e4;
    }
}

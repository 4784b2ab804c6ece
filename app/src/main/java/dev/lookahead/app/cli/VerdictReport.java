package dev.lookahead.app.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.lookahead.io.Json;
import dev.lookahead.race.Races;
import dev.lookahead.race.Round;
import dev.lookahead.race.TimedRun;
import dev.lookahead.race.Verdict;
import dev.lookahead.race.VerdictText;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.FindingCounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The verdict, the advice and the races behind them, as {@code audit} prints them.
 *
 * @param races empty if none were asked for, or the run has nothing to race
 */
record VerdictReport(TraceHeader header, FindingCounts counts, boolean asked, Optional<Races> races) {
    private static final int WIDTH = 110;
    private static final int LONGEST_NAME = 60;

    void addTo(JsonObject json) {
        if (!asked) {
            return;
        }
        json.addProperty(
                "verdict", races.map(Races::verdict).orElse(Verdict.UNDECIDED).name());
        json.addProperty("verdictSentence", sentences());
        json.add("advice", races.flatMap(VerdictReport::advice).orElse(null));
        json.add("races", Json.array(races.map(Races::rounds).orElse(List.of()), VerdictReport::json));
    }

    List<String> words() {
        List<String> lines = new ArrayList<>(wrapped(sentences()));
        races.map(VerdictText::new).ifPresent(text -> {
            lines.add("");
            lines.addAll(wrapped(text.advice()));
            if (!text.standings().isEmpty()) {
                lines.add("");
                lines.addAll(table(text));
            }
        });
        if (!asked && header.usesRf() && counts.decisions() > 0) {
            lines.add("To learn whether that matters, and what to run instead, add --try.");
        }
        return lines;
    }

    private String sentences() {
        if (!header.usesRf()) {
            return VerdictText.nothingToRace(header);
        }
        return races.map(VerdictText::new)
                .map(text -> text.paragraph(Optional.of(counts)))
                .orElse(VerdictText.misses(counts));
    }

    private static Optional<JsonObject> advice(Races races) {
        return races.advice().map(duel -> {
            JsonObject json = new JsonObject();
            json.add("flags", Json.texts(duel.first().flags()));
            json.addProperty("sentence", new VerdictText(races).advice());
            return json;
        });
    }

    private static JsonObject json(Round round) {
        JsonObject json = new JsonObject();
        json.addProperty("stage", round.stage().name());
        json.addProperty("seconds", round.seconds());
        json.add("candidates", Json.array(List.copyOf(round.runs().keySet()), candidate -> {
            JsonObject one = new JsonObject();
            one.addProperty("name", candidate.name());
            one.add("flags", Json.texts(candidate.flags()));
            one.add("runs", Json.array(round.of(candidate), VerdictReport::json));
            return one;
        }));
        return json;
    }

    private static JsonObject json(TimedRun run) {
        JsonObject json = new JsonObject();
        json.addProperty("seed", run.seed());
        json.addProperty(
                "objective", run.best().map(TimedRun.Improvement::objective).orElse(null));
        json.addProperty("complete", run.complete());
        json.addProperty("seconds", run.seconds());
        json.addProperty("nodes", run.nodes());
        json.add("curve", Json.array(run.improvements(), each -> {
            JsonArray point = new JsonArray();
            point.add(Math.rint(1e4 * each.seconds()) / 1e4);
            point.add(each.nodes());
            point.add(each.objective());
            return point;
        }));
        return json;
    }

    /** Names go to the left, and figures to the right. */
    private static List<String> table(VerdictText text) {
        List<List<String>> rows = Stream.concat(Stream.of(text.columns()), text.standings().stream())
                .map(row -> row.stream()
                        .map(cell -> Phrases.shortened(cell, LONGEST_NAME))
                        .toList())
                .toList();
        String format = IntStream.range(0, text.columns().size())
                .mapToObj(column -> (column == 0 ? "%-" : "%")
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  "));
        return rows.stream()
                .map(row -> String.format(Locale.ROOT, format, row.toArray()))
                .toList();
    }

    /** Breaks between sentences only, so that flags can be copied. */
    private static List<String> wrapped(String paragraph) {
        List<String> lines = new ArrayList<>();
        for (String sentence : paragraph.split("(?<=\\.) (?=\\p{Lu})", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + sentence.length() < WIDTH) {
                lines.set(last, lines.get(last) + " " + sentence);
            } else {
                lines.add(sentence);
            }
        }
        return lines;
    }
}

package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.io.Json;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.profile.Decisions;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Work;
import dev.lookahead.trace.profile.Workload;
import dev.lookahead.visualizer.profile.Measure;
import dev.lookahead.visualizer.profile.ProfileNarration;
import dev.lookahead.visualizer.profile.ProfileTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A profile, as {@code profile} prints it. */
final class ProfileReport {
    private static final String GAP = "  ";
    private static final int FIRST_OF_SEARCH = 2;
    private static final int COLUMNS_PER_PART = 3;

    private final Trace trace;
    private final Profile profile;
    private final int top;
    private final ProfileTable table;
    private final ProfileNarration narration;

    ProfileReport(Trace trace, Profile profile, int top) {
        this.trace = trace;
        this.profile = profile;
        this.top = top;
        table = new ProfileTable(trace.graph(), profile);
        narration = new ProfileNarration(trace.header(), profile);
    }

    JsonObject json() {
        JsonObject json = ResultReport.of(trace).json();
        json.addProperty("node", profile.root());
        json.addProperty("profiledNodes", profile.nodes());
        json.addProperty("divergedNodes", profile.diverged());
        json.addProperty("profileComplete", profile.complete());
        json.addProperty("decisive", profile.decisions().decisive());
        json.addProperty("lookAheadShare", profile.lookAheadShare());
        json.add("decisions", json(profile.decisions()));
        json.addProperty("sentence", String.join(" ", narration.lookingAhead()));
        List<Profile.Row> constraints =
                slowestFirst(profile.constraints().stream()).limit(top).toList();
        json.add("groups", Json.array(slowestFirst(profile.groups().stream()).toList(), this::groupJson));
        json.add("constraints", Json.array(constraints, row -> json(row, false)));
        JsonObject other = new JsonObject();
        profile.other()
                .forEach((kind, work) -> other.add(kind.name().toLowerCase(Locale.ROOT), with(new JsonObject(), work)));
        json.add("other", other);
        json.add("total", with(new JsonObject(), profile.total()));
        SourcesReport.addTo(
                json,
                trace.graph(),
                trace.header().source(),
                Stream.concat(constraints.stream(), profile.groups().stream().map(this::slowestOf))
                        .mapToInt(row -> row.members().at(0)));
        return json;
    }

    private JsonObject groupJson(Profile.Row group) {
        JsonObject json = json(group, true);
        json.addProperty("size", group.members().size());
        json.addProperty("keptOnAverage", group.keptAt() == 0 ? 0 : (double) group.kept() / group.keptAt());
        json.addProperty("slowest", slowestOf(group).name());
        return json;
    }

    private JsonObject json(Profile.Row row, boolean isGroup) {
        JsonObject json = new JsonObject();
        json.addProperty("name", row.name());
        json.addProperty("label", table.label(row, isGroup));
        with(json, row.work());
        int restricted = profile.decisions().restricted();
        json.addProperty("kept", restricted == 0 ? null : (Double) ((double) row.keptAt() / restricted));
        return json;
    }

    private static JsonObject with(JsonObject json, Workload work) {
        with(json, work.total());
        json.add("search", with(new JsonObject(), work.search()));
        json.add("lookAheads", with(new JsonObject(), work.lookAheads()));
        return json;
    }

    private static JsonObject with(JsonObject json, Work work) {
        json.addProperty("removals", work.removals());
        json.addProperty("failures", work.failures());
        json.addProperty("seconds", work.seconds());
        json.addProperty("runs", work.runs());
        json.addProperty("prunings", work.prunings());
        return json;
    }

    private static JsonObject json(Decisions decisions) {
        JsonObject json = new JsonObject();
        json.addProperty("all", decisions.all());
        json.addProperty("lookedAhead", decisions.lookedAhead());
        json.addProperty("restricted", decisions.restricted());
        json.addProperty("toldApart", decisions.toldApart());
        json.addProperty("changed", decisions.changed());
        json.addProperty("tightened", decisions.tightened());
        json.addProperty("withoutPath", decisions.withoutPath());
        json.addProperty("fellBack", decisions.fellBack());
        JsonObject ties = new JsonObject();
        decisions.ties().forEach((tie, count) -> ties.addProperty(tie.name(), count));
        json.add("ties", ties);
        json.addProperty("retried", decisions.retried().ties());
        json.addProperty("toldApartWhenRetried", decisions.retried().toldApart());
        json.add("flatBound", decisions.flatBound().map(ProfileReport::json).orElse(null));
        return json;
    }

    private static JsonObject json(Decisions.FlatBound flat) {
        JsonObject json = new JsonObject();
        json.addProperty("bound", flat.bound());
        json.addProperty("decisions", flat.decisions());
        json.addProperty("of", flat.of());
        json.addProperty("toSolution", flat.toSolution());
        json.addProperty("ties", flat.ties());
        return json;
    }

    List<String> words() {
        List<String> lines = ResultReport.of(trace).figures();
        lines.add(ResultReport.row("Profiled", narration.scope()));
        lines.add("");
        lines.addAll(narration.lookingAhead());
        lines.add("");
        List<List<String>> rows = new ArrayList<>();
        rows.add(ProfileTable.titles(true));
        slowestFirst(profile.groups().stream()).limit(top).forEach(row -> rows.add(table.cells(row, true)));
        if (profile.groups().size() > top) {
            rows.add(List.of("and " + Phrases.count(profile.groups().size() - top, "more group")));
        }
        rows.addAll(table.footer());
        lines.addAll(aligned(rows));
        return lines;
    }

    /** The names come last, so that a long one need not be cut. Columns that this run has no use for are left out. */
    private List<String> aligned(List<List<String>> rows) {
        int parts = profile.total().lookAheads().equals(Work.NONE) ? 1 : 2;
        int columns = FIRST_OF_SEARCH
                + parts * COLUMNS_PER_PART
                + (profile.decisions().restricted() > 0 ? 1 : 0);
        StringBuilder heading = new StringBuilder();
        List<StringBuilder> lines =
                rows.stream().map(any -> new StringBuilder()).toList();
        for (int column = 1; column < columns; column++) {
            int at = column;
            List<String> cells =
                    rows.stream().map(row -> at < row.size() ? row.get(at) : "").toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean startsPart = column >= FIRST_OF_SEARCH && (column - FIRST_OF_SEARCH) % COLUMNS_PER_PART == 0;
            int part = (column - FIRST_OF_SEARCH) / COLUMNS_PER_PART;
            if (startsPart) {
                lines.forEach(line -> line.append(GAP));
            }
            if (startsPart && part < parts) {
                heading.append(" ".repeat(lines.get(0).length() - heading.length()))
                        .append(ProfileTable.PARTS.get(part));
            }
            for (int row = 0; row < rows.size(); row++) {
                lines.get(row)
                        .append(" ".repeat(width - cells.get(row).length()))
                        .append(cells.get(row))
                        .append(GAP);
            }
        }
        return Stream.concat(
                        Stream.of(heading.toString()),
                        IntStream.range(0, rows.size())
                                .mapToObj(row -> lines.get(row) + rows.get(row).get(0)))
                .toList();
    }

    private Profile.Row slowestOf(Profile.Row group) {
        return group.members()
                .ints()
                .mapToObj(profile.constraints()::get)
                .min(Measure.TIME.order())
                .orElseThrow();
    }

    private static Stream<Profile.Row> slowestFirst(Stream<Profile.Row> rows) {
        return rows.sorted(Measure.TIME.order());
    }
}

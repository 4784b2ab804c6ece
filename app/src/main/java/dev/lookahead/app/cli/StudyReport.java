package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.lookahead.experiments.study.Instance;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.RunMeasures;
import dev.lookahead.experiments.study.Standing;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.StepFunction;
import dev.lookahead.experiments.study.Study;
import dev.lookahead.io.Json;
import dev.lookahead.io.Keywords;
import dev.lookahead.trace.RunResult;
import dev.lookahead.visualizer.export.Csv;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A study's statistics for other programs: all of them as JSON, and each job's as CSV. */
record StudyReport(Standings standings) {
    JsonObject json() {
        Study study = standings.study();
        JsonObject json = new JsonObject();
        json.addProperty("horizon", standings.horizon());
        json.add("seeds", Json.array(study.plan().seeds(), JsonPrimitive::new));
        json.add("contestants", Json.array(standings.contestants(), StudyReport::withSeries));
        json.add("virtualBest", withSeries(standings.virtualBest()));
        json.add("instances", Json.array(study.plan().instances(), this::instance));
        json.add("jobs", Json.array(runs(), this::job));
        json.add("missing", Json.texts(study.missing().stream().map(Job::id).toList()));
        json.add(
                "contradicted",
                Json.texts(standings.contradicted().stream()
                        .map(run -> requireNonNull(run.job()).id())
                        .toList()));
        return json;
    }

    /** The columns are the keys of a job in the JSON. */
    String csv() {
        List<JsonObject> jobs = runs().stream().map(this::job).toList();
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        Csv.row(out, jobs.get(0).keySet().toArray());
        jobs.forEach(job -> Csv.row(
                out, job.asMap().values().stream().map(StudyReport::cell).toArray()));
        return text.toString();
    }

    private static Object cell(JsonElement value) {
        if (value.isJsonNull()) {
            return "";
        }
        if (value.isJsonArray()) {
            return String.join(
                    " ",
                    value.getAsJsonArray().asList().stream()
                            .map(JsonElement::getAsString)
                            .toList());
        }
        return value.getAsJsonPrimitive().isString() ? value.getAsString() : value;
    }

    private List<RunMeasures> runs() {
        return standings.contestants().stream()
                .flatMap(each -> each.runs().stream())
                .toList();
    }

    private JsonObject instance(Instance instance) {
        JobResult best = standings.reference(instance);
        JsonObject json = new JsonObject();
        json.addProperty("name", instance.name());
        json.addProperty("status", best.status().name());
        json.add("objective", Json.number(best.objective()));
        json.add("assumed", Json.texts(best.assumed()));
        json.add("contestants", Json.array(standings.contestants(), each -> totals(each.on(instance))));
        return json;
    }

    private JsonObject job(RunMeasures run) {
        Study study = standings.study();
        Job job = requireNonNull(run.job());
        Optional<JobResult> result = study.result(job);
        String damage = study.damaged().getOrDefault(job.id(), "");
        String absence = damage.isEmpty() ? "missing" : "damaged";
        JsonObject json = new JsonObject();
        json.addProperty("contestant", job.contestant().name());
        json.addProperty("instance", job.instance().name());
        json.addProperty("seed", job.seed());
        json.addProperty(
                "ending", result.map(each -> Keywords.of(each.ending())).orElse(absence));
        json.addProperty(
                "status",
                Optional.ofNullable(run.result())
                        .map(JobResult::status)
                        .orElse(RunResult.Status.UNKNOWN)
                        .name());
        json.add("objective", Json.number(run.objective()));
        json.addProperty("gap", run.gap());
        json.addProperty("integral", run.integral());
        json.add("firstSeconds", Json.number(run.firstSeconds()));
        json.addProperty("firstGap", run.firstGap());
        json.add("provenSeconds", Json.number(run.provenAt()));
        json.addProperty("score", run.score());
        json.addProperty("nodes", result.map(JobResult::nodes).orElse(null));
        json.addProperty("seconds", result.map(JobResult::seconds).orElse(null));
        json.addProperty("reason", result.map(JobResult::reason).orElse(damage));
        json.addProperty("id", job.id());
        json.addProperty("trace", study.trace(job).map(Path::toString).orElse(null));
        json.add("assumed", Json.texts(result.map(JobResult::assumed).orElse(List.of())));
        return json;
    }

    private static JsonObject withSeries(Standing standing) {
        JsonObject json = totals(standing);
        json.add("gapOverTime", series(standing.gapOverTime()));
        json.add("cactus", series(standing.cactus()));
        return json;
    }

    private static JsonObject totals(Standing standing) {
        JsonObject json = new JsonObject();
        json.addProperty("name", standing.name());
        json.addProperty("solved", standing.solved());
        json.addProperty("proven", standing.proven());
        json.addProperty("best", standing.best());
        json.addProperty("score", standing.score());
        json.addProperty("gap", standing.gap());
        json.addProperty("integral", standing.integral());
        json.add("firstSeconds", Json.number(standing.firstSeconds()));
        json.addProperty("firstGap", standing.firstGap());
        json.addProperty("failed", standing.failed());
        json.addProperty("missing", standing.missing());
        return json;
    }

    private static JsonArray series(StepFunction steps) {
        return Json.array(
                steps.points(), point -> Json.array(List.of(point.seconds(), point.value()), JsonPrimitive::new));
    }
}

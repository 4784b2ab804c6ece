package dev.lookahead.experiments.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.lookahead.io.Json;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.JsonFormat;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.Limits;
import dev.lookahead.trace.Direction;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files of a study: its plan, a job, a job's result. Each is written whole or not at all. */
public final class StudyJson {
    private static final JsonFormat PLAN = new JsonFormat("lookahead-plan", 1);
    private static final JsonFormat JOB = new JsonFormat("lookahead-job", 1);
    private static final JsonFormat RESULT = new JsonFormat("lookahead-result", 1);

    private StudyJson() {}

    static void write(StudyPlan plan, Path file) {
        JsonObject json = PLAN.start();
        json.add("contestants", Json.array(plan.contestants(), StudyJson::json));
        json.add("instances", Json.array(plan.instances(), StudyJson::json));
        json.add("seeds", Json.array(plan.seeds(), JsonPrimitive::new));
        json.add("limits", json(plan.limits()));
        JsonFormat.save(json, file);
    }

    public static void write(Job job, Path file) {
        JsonObject json = JOB.start();
        json.add("job", json(job));
        JsonFormat.save(json, file);
    }

    public static void write(Job job, JobResult result, Path file) {
        JsonObject json = RESULT.start();
        json.add("job", json(job));
        json.addProperty("ending", Keywords.of(result.ending()));
        json.addProperty("reason", result.reason());
        json.addProperty("status", result.status().name());
        json.addProperty("direction", Keywords.of(result.direction()));
        json.addProperty("complete", result.complete());
        json.add("assumed", Json.texts(result.assumed()));
        json.add("assumedNames", Json.texts(result.assumedNames()));
        json.addProperty("nodes", result.nodes());
        json.addProperty("seconds", result.seconds());
        json.add("solutions", Json.array(result.solutions(), StudyJson::json));
        JsonFormat.save(json, file);
    }

    static StudyPlan readPlan(Path file) {
        return PLAN.load(
                file,
                plan -> new StudyPlan(
                        plan.objects("contestants").stream()
                                .map(StudyJson::contestant)
                                .toList(),
                        plan.objects("instances").stream()
                                .map(StudyJson::instance)
                                .toList(),
                        plan.texts("seeds").stream().map(Long::valueOf).toList(),
                        limits(plan.object("limits"))));
    }

    public static Job readJob(Path file) {
        return JOB.load(file, fields -> job(fields.object("job")));
    }

    static JobResult readResult(Job job, Path file) {
        return RESULT.load(file, fields -> {
            JsonFields.require(job(fields.object("job")).id().equals(job.id()), "it is the result of another job");
            Direction direction = fields.keyword("direction", Direction.class);
            return new JobResult(
                    fields.keyword("ending", JobResult.Ending.class),
                    fields.text("reason", ""),
                    direction,
                    fields.flag("complete"),
                    solutions(fields, direction),
                    fields.count("nodes"),
                    seconds(fields),
                    fields.texts("assumed"),
                    fields.texts("assumedNames"));
        });
    }

    private static List<JobResult.Solution> solutions(JsonFields result, Direction direction) {
        List<JobResult.Solution> solutions = result.objects("solutions").stream()
                .map(each -> new JobResult.Solution(seconds(each), each.count("nodes"), each.integer("objective")))
                .toList();
        for (int i = 1; i < solutions.size(); i++) {
            JobResult.Solution before = solutions.get(i - 1);
            JobResult.Solution after = solutions.get(i);
            JsonFields.require(
                    after.seconds() >= before.seconds() && direction.isBetter(after.objective(), before.objective()),
                    "solution " + (i + 1) + " is not later and better than the one before");
        }
        return solutions;
    }

    private static double seconds(JsonFields fields) {
        double seconds = fields.number("seconds");
        JsonFields.require(seconds >= 0 && Double.isFinite(seconds), "\"seconds\" is not a time");
        return seconds;
    }

    private static Job job(JsonFields job) {
        return new Job(
                contestant(job.object("contestant")),
                instance(job.object("instance")),
                job.count("seed"),
                limits(job.object("limits")));
    }

    private static Contestant contestant(JsonFields fields) {
        return new Contestant(
                fields.text("name"), fields.text("command"), fields.texts("flags"), fields.text("digest"));
    }

    private static Instance instance(JsonFields fields) {
        JsonFields options = fields.object("options");
        Map<String, String> read = new HashMap<>();
        options.json().keySet().forEach(key -> read.put(key, options.text(key)));
        JsonFields.require(!fields.texts("files").isEmpty(), "an instance has no \"files\"");
        return new Instance(fields.text("name"), fields.texts("files"), read, fields.text("digest"));
    }

    private static Limits limits(JsonFields fields) {
        return new Limits(fields.count("millis"), fields.count("nodes"), fields.count("solutions"));
    }

    private static JsonObject json(Job job) {
        JsonObject json = new JsonObject();
        json.add("contestant", json(job.contestant()));
        json.add("instance", json(job.instance()));
        json.addProperty("seed", job.seed());
        json.add("limits", json(job.limits()));
        return json;
    }

    private static JsonObject json(Contestant contestant) {
        JsonObject json = new JsonObject();
        json.addProperty("name", contestant.name());
        json.addProperty("command", contestant.command());
        json.add("flags", Json.texts(contestant.flags()));
        json.addProperty("digest", contestant.digest());
        return json;
    }

    private static JsonObject json(Instance instance) {
        JsonObject options = new JsonObject();
        instance.options().forEach(options::addProperty);
        JsonObject json = new JsonObject();
        json.addProperty("name", instance.name());
        json.add("files", Json.texts(instance.files()));
        json.add("options", options);
        json.addProperty("digest", instance.digest());
        return json;
    }

    private static JsonObject json(Limits limits) {
        JsonObject json = new JsonObject();
        json.addProperty("millis", limits.millis());
        json.addProperty("nodes", limits.nodes());
        json.addProperty("solutions", limits.solutions());
        return json;
    }

    private static JsonObject json(JobResult.Solution solution) {
        JsonObject json = new JsonObject();
        json.addProperty("seconds", solution.seconds());
        json.addProperty("nodes", solution.nodes());
        json.addProperty("objective", solution.objective());
        return json;
    }
}

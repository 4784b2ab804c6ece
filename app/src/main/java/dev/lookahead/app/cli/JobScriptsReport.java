package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.experiments.study.JobScripts;
import dev.lookahead.text.Phrases;
import java.nio.file.Path;
import java.util.List;

/** What {@code compare --write-jobs} wrote, and how to run it. */
record JobScriptsReport(JobScripts scripts, int jobs) {
    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("jobs", jobs);
        json.addProperty("commands", scripts.commandsFile().toString());
        json.addProperty("slurm", scripts.slurmFile().toString());
        return json;
    }

    List<String> words() {
        return List.of(
                Phrases.count(jobs, "job") + " to run, with either of",
                "  parallel < " + quoted(scripts.commandsFile()),
                "  sbatch " + quoted(scripts.slurmFile()),
                "and then",
                "  lookahead compare --merge " + quoted(scripts.folder().path()));
    }

    private static String quoted(Path file) {
        return JobScripts.quote(file.toString());
    }
}

package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.experiments.training.Trainer;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.heuristic.learned.ValidationPoint;
import dev.lookahead.io.Json;
import dev.lookahead.text.Phrases;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A training run, as {@code train} prints it. */
record TrainReport(Trainer trainer, Optional<Path> weights, double seconds) {
    static String progress(Trainer trainer) {
        List<ValidationPoint> curve = trainer.best().curve();
        return "episode " + Phrases.number(trainer.episodesDone()) + " of " + Phrases.number(trainer.episodes())
                + "; validation: " + describe(curve.get(curve.size() - 1));
    }

    private static String describe(ValidationPoint point) {
        return (point.objective().isEmpty()
                        ? "no solution"
                        : String.format(
                                Locale.ROOT, "objective %.2f", point.objective().getAsDouble()))
                + (point.failed() > 0 ? String.format(Locale.ROOT, ", %.0f%% of dives fail", 100 * point.failed()) : "")
                + String.format(Locale.ROOT, ", reward %.3f", point.reward());
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("weights", weights.map(Path::toString).orElse(null));
        json.addProperty("complete", trainer.isFinished());
        json.addProperty("episodes", trainer.episodesDone());
        json.addProperty("seconds", seconds);
        json.add("kept", trainer.best().kept().orElseThrow().json());
        json.add("curve", Json.array(trainer.best().curve(), ValidationPoint::json));
        return json;
    }

    List<String> words() {
        TrainedNetwork trained = trainer.best();
        ValidationPoint kept = trained.kept().orElseThrow();
        return List.of(
                ResultReport.row("Trained on", trained.trainedOn()),
                ResultReport.row(
                        "Episodes",
                        Phrases.number(trainer.episodesDone())
                                + (trainer.isFinished()
                                        ? ""
                                        : " of " + Phrases.number(trainer.episodes()) + "; the same command resumes")),
                ResultReport.row("Seconds", Double.toString(seconds)),
                ResultReport.row("Untrained", describe(trained.curve().get(0))),
                ResultReport.row("Kept", describe(kept) + ", after episode " + Phrases.number(kept.episode())),
                ResultReport.row("Weights", weights.map(Path::toString).orElse("none yet")));
    }
}

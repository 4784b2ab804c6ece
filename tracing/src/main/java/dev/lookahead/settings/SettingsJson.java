package dev.lookahead.settings;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.Keywords;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** A run's settings, as a trace's header has them. */
public final class SettingsJson {
    private SettingsJson() {}

    public static void write(RunSettings settings, JsonWriter out) throws IOException {
        out.beginObject();
        out.name("value").value(Keywords.of(settings.value()));
        out.name("variable").value(Keywords.of(requireNonNull(settings.variable())));
        out.name("seed").value(settings.seed());
        out.name("bivsLimit").value(settings.bivsLimit());
        out.name("all").value(settings.all());
        out.name("rfKeep").beginArray();
        for (String name : settings.widening().keep()) {
            out.value(name);
        }
        out.endArray();
        out.name("rfSlack").value(settings.widening().slack());
        write(settings.tactics(), out);
        WeightsFile weights = settings.weights();
        if (weights != null) {
            out.name("weights").beginObject().name("name").value(weights.name());
            out.name("text").value(weights.text()).endObject();
        }
        out.name("steering").beginArray();
        for (ManualBranch steer : settings.manualBranches()) {
            out.beginObject().name("node").value(steer.node());
            out.name("variable").value(steer.variable()).name("value").value(steer.value());
            out.endObject();
        }
        out.endArray();
        out.name("timeLimitMillis").value(settings.limits().millis());
        out.name("nodeLimit").value(settings.limits().nodes());
        out.name("solutionLimit").value(settings.limits().solutions());
        out.endObject();
    }

    private static void write(Tactics tactics, JsonWriter out) throws IOException {
        if (tactics.lastConflict() != null) {
            out.name("lastConflict").value(tactics.lastConflict());
        }
        out.name("restarts").value(Keywords.of(tactics.restarts()));
        out.name("cutoff").value(tactics.cutoff());
        out.name("phaseSaving").value(tactics.phaseSaving());
        out.name("optimizer").value(Keywords.of(tactics.optimizer()));
        out.name("sac").value(tactics.sac());
        if (tactics.betterThan().isPresent()) {
            out.name("betterThan").value(tactics.betterThan().getAsInt());
        }
    }

    public static RunSettings read(JsonFields settings) {
        return new RunSettings(
                settings.keyword("value", ValueSelection.class),
                settings.keyword("variable", VariableOrder.class),
                settings.count("seed"),
                settings.integer("bivsLimit"),
                settings.flag("all"),
                new Limits(
                        settings.count("timeLimitMillis"),
                        settings.count("nodeLimit"),
                        settings.count("solutionLimit")),
                new RfWidening(settings.texts("rfKeep"), settings.has("rfSlack") ? settings.integer("rfSlack") : 0),
                readTactics(settings),
                settings.has("weights")
                        ? new WeightsFile(
                                settings.object("weights").text("name"),
                                settings.object("weights").text("text"))
                        : null,
                !settings.has("steering")
                        ? List.of()
                        : settings.objects("steering").stream()
                                .map(steer -> new ManualBranch(
                                        steer.integer("node"), steer.text("variable"), steer.integer("value")))
                                .toList());
    }

    /** Version 1 has none of these keys. */
    private static Tactics readTactics(JsonFields settings) {
        int cutoff = settings.has("cutoff") ? settings.integer("cutoff") : Tactics.PLAIN.cutoff();
        JsonFields.require(cutoff > 0, "\"cutoff\" must be at least 1");
        return new Tactics(
                settings.has("lastConflict") ? settings.flag("lastConflict") : null,
                settings.has("restarts") ? settings.keyword("restarts", Tactics.Restarts.class) : Tactics.Restarts.NONE,
                cutoff,
                settings.flag("phaseSaving"),
                settings.has("optimizer")
                        ? settings.keyword("optimizer", Tactics.Optimizer.class)
                        : Tactics.Optimizer.DECREASING,
                settings.flag("sac"),
                settings.has("betterThan") ? OptionalInt.of(settings.integer("betterThan")) : OptionalInt.empty());
    }
}

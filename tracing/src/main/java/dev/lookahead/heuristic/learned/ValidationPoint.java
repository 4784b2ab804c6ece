package dev.lookahead.heuristic.learned;

import com.google.gson.JsonObject;
import dev.lookahead.io.JsonFields;
import java.util.OptionalDouble;

/**
 * A point of the training curve: one dive on each validation instance, with no exploring.
 *
 * @param objective the mean over the dives that found a solution; empty if none did
 * @param failed the share of the dives that did not
 * @param reward the mean of what they earned in all, by the propagation-based reward; higher is always better
 */
public record ValidationPoint(int episode, OptionalDouble objective, double failed, double reward) {
    public JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("episode", episode);
        json.addProperty("objective", objective.isPresent() ? objective.getAsDouble() : null);
        json.addProperty("failed", failed);
        json.addProperty("reward", reward);
        return json;
    }

    static ValidationPoint read(JsonFields point) {
        return new ValidationPoint(
                point.integer("episode"),
                point.has("objective") ? OptionalDouble.of(point.number("objective")) : OptionalDouble.empty(),
                point.number("failed"),
                point.number("reward"));
    }
}

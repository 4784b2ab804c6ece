package dev.lookahead.models;

import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Checks a search's last solution with its format's own checker. */
public record ResultCheck(TraceHeader header, RunResult result) {
    /** The solution's integers and symbols, as the model's file spells them. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        for (int v = 0; v < result.assignment().size(); v++) {
            values.put(
                    header.graph().variable(v).id(),
                    header.graph().spelling(v, result.assignment().at(v)));
        }
        return values;
    }

    /** What the solution violates, if anything. Throws an {@link InputException} if the checker cannot judge the file. */
    public Optional<String> violation() {
        return result.solutions() == 0
                ? Optional.empty()
                : Models.violation(header.source(), values(), result.objective());
    }
}

package dev.lookahead.tuning;

import static java.util.Objects.requireNonNull;

import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.ValueSelection;
import dev.lookahead.trace.VariableOrder;

/** A variable heuristic and a value heuristic: what a probe tries. */
public record Pair(VariableOrder variable, ValueSelection value) {
    /** Of settings that name their variable heuristic. */
    public static Pair of(RunSettings settings) {
        return new Pair(requireNonNull(settings.variable()), settings.value());
    }

    public String title() {
        return variable.title() + " with " + value.title();
    }

    RunSettings in(RunSettings settings) {
        return settings.withVariable(variable).withValue(value);
    }
}

package dev.lookahead.experiments.tuning;

import static java.util.Objects.requireNonNull;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;

/** A variable heuristic and a value heuristic: what a probe tries. */
public record HeuristicPair(VariableOrder variable, ValueSelection value) {
    /** Of settings that name their variable heuristic. */
    public static HeuristicPair of(RunSettings settings) {
        return new HeuristicPair(requireNonNull(settings.variable()), settings.value());
    }

    public String title() {
        return variable.title() + " with " + value.title();
    }

    RunSettings in(RunSettings settings) {
        return settings.withVariable(variable).withValue(value);
    }
}

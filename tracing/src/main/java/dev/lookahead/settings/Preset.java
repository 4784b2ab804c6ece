package dev.lookahead.settings;

import org.jspecify.annotations.Nullable;

/** A named choice of heuristics and tactics. */
public enum Preset {
    PAPER(ValueSelection.RLA_RF, null, Tactics.PLAIN),
    STRONG(
            ValueSelection.BIVS_RF,
            VariableOrder.PICK,
            Tactics.PLAIN.withRestarts(Tactics.Restarts.LUBY).withCutoff(30).withPhaseSaving(true));

    private final ValueSelection value;
    private final @Nullable VariableOrder variable;

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
    private final Tactics tactics;

    Preset(ValueSelection value, @Nullable VariableOrder variable, Tactics tactics) {
        this.value = value;
        this.variable = variable;
        this.tactics = tactics;
    }

    /** The seed, the limits and the rest stay as they are. */
    public RunSettings applyTo(RunSettings settings) {
        return settings.withValue(value)
                .withVariable(variable)
                .withTactics(tactics.withBetterThan(settings.tactics().betterThan()));
    }
}

package dev.lookahead.settings;

/** A named choice of heuristics and search control. */
public enum Preset {
    PAPER,
    STRONG;

    /** Whether applying a preset sets this setting. The seed, the limits and the rest stay as they are. */
    public static boolean decides(Setting<?> setting) {
        return (setting.group() == Setting.Group.HEURISTIC || setting.group() == Setting.Group.SEARCH_CONTROL)
                && !setting.equals(Settings.BETTER_THAN);
    }

    public RunSettings applyTo(RunSettings settings) {
        RunSettings paper = settings.withDefaults(Preset::decides);
        return switch (this) {
            case PAPER -> paper;
            case STRONG ->
                paper.withValue(ValueSelection.BIVS_RF)
                        .withVariable(VariableOrder.ROUND_ROBIN)
                        .withRestarts(RestartPolicy.LUBY)
                        .withCutoff(30)
                        .withPhaseSaving(true)
                        .withFallback(true);
        };
    }
}

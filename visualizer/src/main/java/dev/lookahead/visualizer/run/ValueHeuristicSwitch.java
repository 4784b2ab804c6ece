package dev.lookahead.visualizer.run;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;

/**
 * Changes the value heuristic. Choosing the learned one also sets the variable heuristic and the restarts. Leaving it
 * restores those, unless the user has changed them since.
 */
public final class ValueHeuristicSwitch {
    private RunSettings before;

    /** {@code before} has the settings to restore on leaving the learned heuristic. Each switch to it replaces them. */
    public ValueHeuristicSwitch(RunSettings before) {
        this.before = before;
    }

    /** For a dialog, whose changes may be cancelled. */
    public ValueHeuristicSwitch copy() {
        return new ValueHeuristicSwitch(before);
    }

    public RunSettings to(ValueSelection value, RunSettings now) {
        boolean learned = now.value().usesNetwork();
        if (learned == value.usesNetwork()) {
            return now.withValue(value);
        }
        if (!learned) {
            before = now;
            return now.learned();
        }
        RunSettings brought = now.learned();

        return now.withValue(value)
                .withVariable(now.variable() == brought.variable() ? before.variable() : now.variable())
                .withRestarts(now.restarts() == brought.restarts() ? before.restarts() : now.restarts());
    }
}

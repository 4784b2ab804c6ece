package dev.lookahead.trace;

import java.util.OptionalInt;

/** One restriction, one fixpoint, and what came of it. Objective values are the model's own, in either direction. */
public sealed interface LookAhead {
    /** The objective's bound after the fixpoint; empty if it failed. */
    OptionalInt bound();

    /** The values left to the branching variable. */
    Domain remaining();

    default boolean failed() {
        return bound().isEmpty();
    }

    /** Whether both impose the same, whatever came of them. */
    default boolean hasRestrictionOf(LookAhead other) {
        return this instanceof OfWindow one
                ? other instanceof OfWindow two && one.low == two.low && one.high == two.high
                : other instanceof OfValue tried && tried.value == ((OfValue) this).value;
    }

    /** BIVS: the variable is fixed to a value. */
    record OfValue(int value, OptionalInt bound) implements LookAhead {
        @Override
        public Domain remaining() {
            return failed() ? Domain.EMPTY : Domain.range(value, value);
        }
    }

    /** RLA: the objective is confined to a window, δ wide unless its domain ends first. */
    record OfWindow(long delta, int low, int high, OptionalInt bound, Domain remaining) implements LookAhead {}
}

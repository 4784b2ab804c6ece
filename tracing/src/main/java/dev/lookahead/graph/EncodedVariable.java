package dev.lookahead.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** A variable of the model that is not an integer, and that the search holds as integer variables. */
public sealed interface EncodedVariable {
    /** The id of a fractional objective. */
    String OBJECTIVE = "objective";

    /** What JSON calls it. */
    String id();

    /** What the modeller calls it. */
    String name();

    /** The integer variables that hold it. */
    IntList variables();

    /** A set: {@code variables} has a Boolean for each of the {@code values}, true for its members. */
    record SetOfIntegers(String id, String name, IntList values, ValueNames valueNames, IntList variables)
            implements EncodedVariable {
        public IntList members(IntList assignment) {
            return IntList.from(IntStream.range(0, values.size())
                    .filter(i -> assignment.at(variables.at(i)) == 1)
                    .map(values::at));
        }
    }

    /** A float: an integer variable, divided by a constant. */
    record Fractional(String id, String name, int numerator, long denominator) implements EncodedVariable {
        @Override
        public IntList variables() {
            return IntList.of(numerator);
        }

        /** The float's value where its numerator has this one. */
        public BigDecimal value(int scaled) {
            return BigDecimal.valueOf(scaled).divide(BigDecimal.valueOf(denominator), MathContext.DECIMAL64);
        }
    }

    /**
     * An optional variable: absent, or equal to the variable {@code value}.
     *
     * @param occurs the Boolean that says which, for {@link Presence#FLAGGED}; otherwise the same as {@code value}
     */
    record OptionalValue(String id, String name, Presence presence, int occurs, int value) implements EncodedVariable {
        @Override
        public IntList variables() {
            return occurs == value ? IntList.of(value) : IntList.of(occurs, value);
        }

        public boolean isAbsent(IntList assignment) {
            return presence == Presence.NEVER || (presence != Presence.ALWAYS && assignment.at(occurs) == 0);
        }
    }

    /** When an optional variable has a value. */
    enum Presence {
        /** When a Boolean of its own is true. */
        FLAGGED,
        /** When its integer is not 0. */
        NONZERO,
        ALWAYS,
        NEVER
    }
}

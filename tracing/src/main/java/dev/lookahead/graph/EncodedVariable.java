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

    /** An optional variable: absent if the Boolean {@code occurs} is false, and otherwise equal to {@code value}. */
    record OptionalValue(String id, String name, int occurs, int value) implements EncodedVariable {
        @Override
        public IntList variables() {
            return IntList.of(occurs, value);
        }
    }
}

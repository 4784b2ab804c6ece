package dev.lookahead.trace;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.ValueNames;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A solution as its model states it: with sets and floats whole, rather than as the integers that hold them. */
public final class Solution {
    private Solution() {}

    /** One variable's value. */
    public sealed interface Value {
        String text();
    }

    public record Numeric(BigDecimal number) implements Value {
        @Override
        public String text() {
            return number.toPlainString();
        }
    }

    /** Of an optional variable. */
    public record Absent() implements Value {
        @Override
        public String text() {
            return ValueNames.ABSENT;
        }
    }

    public record Symbol(String text) implements Value {}

    public record Members(IntList members) implements Value {
        @Override
        public String text() {
            return members.stream().map(String::valueOf).collect(joining(",", "{", "}"));
        }
    }

    /** The values by id, as JSON has them, in the model's order. The assignment has one for each declared variable. */
    public static Map<String, Value> of(TraceHeader header, IntList assignment) {
        Map<Integer, EncodedVariable> wholes = new HashMap<>();
        // An optional variable comes last, and the variables that hold it are listed too.
        List<EncodedVariable> encoded = header.encoded().stream()
                .filter(whole -> !(whole instanceof EncodedVariable.OptionalValue))
                .toList();
        encoded.forEach(whole -> whole.variables().forEach(part -> wholes.put(part, whole)));
        Map<String, Value> values = new LinkedHashMap<>();
        for (int v = 0; v < assignment.size(); v++) {
            EncodedVariable whole = wholes.get(v);
            GraphVariable variable = header.graph().variable(v);
            if (whole != null) {
                values.computeIfAbsent(whole.id(), id -> decode(whole, assignment));
            } else {
                values.put(variable.id(), plain(header.graph(), v, assignment));
            }
        }
        // A set that can only be empty has no parts.
        encoded.forEach(whole -> values.computeIfAbsent(whole.id(), id -> decode(whole, assignment)));
        for (EncodedVariable whole : header.encoded()) {
            if (whole instanceof EncodedVariable.OptionalValue optional) {
                values.put(
                        optional.id(),
                        optional.isAbsent(assignment)
                                ? new Absent()
                                : plain(header.graph(), optional.value(), assignment));
            }
        }
        return values;
    }

    /** The model's own objective, where the variable that is searched has this value. */
    public static Numeric objective(TraceHeader header, int searched) {
        ConstraintGraph graph = header.graph();
        for (EncodedVariable each : header.encoded()) {
            if (each instanceof EncodedVariable.Fractional fraction
                    && fraction.id().equals(EncodedVariable.OBJECTIVE)
                    && graph.objective() != ConstraintGraph.NONE
                    && graph.vertexOf(fraction.numerator()) == graph.vertexOf(graph.objective())) {
                return new Numeric(fraction.value(searched));
            }
        }
        return new Numeric(BigDecimal.valueOf(searched));
    }

    private static Value plain(ConstraintGraph graph, int variable, IntList assignment) {
        return graph.variable(variable).symbolic()
                ? new Symbol(graph.spelling(variable, assignment.at(variable)))
                : new Numeric(BigDecimal.valueOf(assignment.at(variable)));
    }

    private static Value decode(EncodedVariable whole, IntList assignment) {
        return whole instanceof EncodedVariable.Fractional fraction
                ? new Numeric(fraction.value(assignment.at(fraction.numerator())))
                : new Members(((EncodedVariable.SetOfIntegers) whole).members(assignment));
    }
}

package dev.lookahead.experiments.tuning;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import java.util.List;
import java.util.stream.Stream;

/** The heuristics to choose from. Every variable heuristic goes with every value heuristic. */
public record Candidates(List<VariableOrder> variables, List<ValueSelection> values) {
    /** Few enough that twenty probes say something of each. */
    private static final Candidates DEFAULTS = new Candidates(
            List.of(
                    VariableOrder.DOM_WDEG,
                    VariableOrder.CACD,
                    VariableOrder.CHS,
                    VariableOrder.FRBA,
                    VariableOrder.PICK,
                    VariableOrder.DOM,
                    VariableOrder.INPUT),
            List.of(
                    ValueSelection.MIN,
                    ValueSelection.MAX,
                    ValueSelection.RANDOM,
                    ValueSelection.BIVS,
                    ValueSelection.BIVS_RF,
                    ValueSelection.RLA,
                    ValueSelection.RLA_RF));

    /** An empty list stands for the default heuristics. */
    public static final Candidates UNSPECIFIED = new Candidates(List.of(), List.of());

    public Candidates {
        variables = variables.stream().distinct().toList();
        values = values.stream().distinct().toList();
    }

    /** Row by row, a row for each variable heuristic. */
    public List<HeuristicPair> pairs() {
        return variables.stream()
                .flatMap(variable -> values.stream().map(value -> new HeuristicPair(variable, value)))
                .toList();
    }

    /** Replaces an empty list by the default one, plus the fallback pair's heuristic. */
    Candidates withDefaults(HeuristicPair fallback, Direction direction) {
        // Without an objective, a look-ahead heuristic is the smallest value by another name.
        Stream<ValueSelection> defaults =
                DEFAULTS.values.stream().filter(value -> direction != Direction.SATISFY || !value.looksAhead());
        return new Candidates(
                variables.isEmpty()
                        ? Stream.concat(DEFAULTS.variables.stream(), Stream.of(fallback.variable()))
                                .toList()
                        : variables,
                values.isEmpty()
                        ? Stream.concat(defaults, Stream.of(fallback.value())).toList()
                        : values);
    }
}

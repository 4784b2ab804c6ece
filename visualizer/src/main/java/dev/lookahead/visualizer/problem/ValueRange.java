package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.Domain;
import java.util.List;

/** The values from {@code low} to {@code high}, as the axis on which an array's domains are drawn. */
record ValueRange(int low, int high) {
    static final ValueRange EMPTY = new ValueRange(Integer.MAX_VALUE, Integer.MIN_VALUE);

    /** The smallest range with every value that a cell of the table can take or, if it is a set, contain. */
    static ValueRange of(ArrayTable table, ConstraintGraph graph, List<Domain> domains) {
        return table.cells()
                .map(cell -> CellDomain.of(cell, graph, domains).possible())
                .filter(values -> !values.isEmpty())
                .map(values -> new ValueRange(values.min(), values.max()))
                .reduce(EMPTY, ValueRange::with);
    }

    ValueRange with(ValueRange other) {
        return new ValueRange(Math.min(low, other.low), Math.max(high, other.high));
    }

    long size() {
        return Math.max(0, (long) high - low + 1);
    }

    /** Where a value starts on the axis, from 0 to 1. */
    double share(long value) {
        return Math.max(0, Math.min(1, (double) (value - low) / Math.max(1, size())));
    }
}

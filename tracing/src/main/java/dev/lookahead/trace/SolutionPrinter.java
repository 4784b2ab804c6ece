package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.Optional;

/** Prints a solution as its model asks for, such as by a MiniZinc output item. It may run a program. */
public interface SolutionPrinter {
    /** Empty if the text cannot be had. The assignment has one value for each declared variable. */
    Optional<String> print(TraceHeader header, IntList assignment);
}

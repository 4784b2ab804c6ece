package dev.lookahead.api;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.chocosolver.solver.constraints.Operator;
import org.chocosolver.solver.variables.IntVar;

/** What a Choco constraint says, as far as that can be read back from it. */
sealed interface Relation {
    /** A weighted sum, compared with a constant. */
    record Linear(Map<IntVar, Long> weights, Operator operator, long constant) implements Relation {}

    /** A variable equals a function of the arguments, or the truth of a predicate on them. */
    record Definition(IntVar result, List<IntVar> arguments, Supplier<Formula> value) implements Relation {}

    /** Anything else. */
    record Statement(Supplier<Formula> formula) implements Relation {}
}

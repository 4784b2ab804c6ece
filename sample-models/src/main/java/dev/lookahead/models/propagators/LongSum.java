package dev.lookahead.models.propagators;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** An equation whose terms could add up to more than an {@code int} holds, although its total cannot. */
public final class LongSum {
    private LongSum() {}

    /** Posts {@code Σ weights·terms = total}, as two inequalities. No variable may occur twice. */
    public static void post(IntVar[] terms, int[] weights, IntVar total) {
        int[] used =
                IntStream.range(0, terms.length).filter(i -> weights[i] != 0).toArray();
        IntVar[] scope = Stream.concat(IntStream.of(used).mapToObj(i -> terms[i]), Stream.of(total))
                .toArray(IntVar[]::new);
        long[] factors = LongStream.concat(IntStream.of(used).mapToLong(i -> weights[i]), LongStream.of(-1))
                .toArray();
        BoolVar holds = total.getModel().boolVar(true);
        new SumPropagator(scope, factors, 0, holds).post();
        new SumPropagator(scope, LongStream.of(factors).map(factor -> -factor).toArray(), 0, holds).post();
    }
}

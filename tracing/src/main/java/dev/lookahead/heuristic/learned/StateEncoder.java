package dev.lookahead.heuristic.learned;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/**
 * Turns a model's present state into the learned heuristic's graph. Unlike the paper's, it leaves out the constraints
 * with fewer than two open variables: they have done their work, and are most of the network's cost.
 */
public final class StateEncoder {
    /** A larger domain, like an interval, is known by its two bounds. */
    private static final int MOST_VALUES = 100;

    private final ModelGraph modelGraph;
    private final IntList firstSizes;
    private final IntList kinds;
    private final BitSet pruned = new BitSet();

    /** Call before anything is propagated. */
    public StateEncoder(ModelGraph modelGraph, RestrictedFixpointEngine engine, List<String> knownKinds) {
        this.modelGraph = modelGraph;
        firstSizes = sizes();
        kinds = IntList.from(modelGraph.graph().constraints().stream()
                .map(GraphConstraint::kind)
                .mapToInt(kind -> knownKinds.contains(kind) ? knownKinds.indexOf(kind) : knownKinds.size()));
        engine.onPruning(propagator -> {
            if (modelGraph.constraintOf(propagator) != ConstraintGraph.NONE) {
                pruned.set(modelGraph.constraintOf(propagator));
            }
        });
    }

    /** Call before each branch. */
    public void forgetPruning() {
        pruned.clear();
    }

    private IntList sizes() {
        return IntList.from(IntStream.range(0, modelGraph.graph().variables().size())
                .map(v -> modelGraph.variable(v).getDomainSize()));
    }

    public StateGraph encode(IntVar x) {
        IntStream.Builder variables = IntStream.builder();
        IntStream.Builder links = IntStream.builder();
        for (int v = 0; v < firstSizes.size(); v++) {
            for (int value : ChocoDomains.valuesOrBounds(modelGraph.variable(v), MOST_VALUES)) {
                variables.add(v);
                links.add(value);
            }
        }
        int[] linked = links.build().toArray();
        int[] values = IntStream.of(linked).sorted().distinct().toArray();
        IntUnaryOperator node = value -> Arrays.binarySearch(values, value);
        IntList sizes = sizes();
        return new StateGraph(
                sizes,
                firstSizes,
                modelGraph.graph().objective(),
                constraints(sizes),
                IntList.of(values),
                new BipartiteEdges(
                        IntList.from(variables.build()),
                        IntList.from(IntStream.of(linked).map(node))),
                modelGraph.indexOf(x),
                IntList.from(IntStream.of(ChocoDomains.valuesOrBounds(x, MOST_VALUES))
                        .map(node)));
    }

    private StateGraph.Constraints constraints(IntList sizes) {
        IntStream.Builder ofKind = IntStream.builder();
        IntStream.Builder havePruned = IntStream.builder();
        IntStream.Builder variables = IntStream.builder();
        IntStream.Builder links = IntStream.builder();
        int node = 0;
        for (int constraint = 0; constraint < kinds.size(); constraint++) {
            IntList scope = modelGraph.graph().constraint(constraint).scope();
            int open = 0;
            for (int i = 0; i < scope.size() && open < 2; i++) {
                open += sizes.at(scope.at(i)) > 1 ? 1 : 0;
            }
            if (open == 2) {
                ofKind.add(kinds.at(constraint));
                if (pruned.get(constraint)) {
                    havePruned.add(node);
                }
                for (int i = 0; i < scope.size(); i++) {
                    variables.add(scope.at(i));
                    links.add(node);
                }
                node++;
            }
        }
        return new StateGraph.Constraints(
                IntList.from(ofKind.build()),
                IntList.from(havePruned.build()),
                new BipartiteEdges(IntList.from(variables.build()), IntList.from(links.build())));
    }
}

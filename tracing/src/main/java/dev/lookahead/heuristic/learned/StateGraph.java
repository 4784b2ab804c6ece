package dev.lookahead.heuristic.learned;

import dev.lookahead.graph.IntList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * A search's state as the tripartite graph of Marty et al.: variables, constraints and values. Each list has an item
 * for each node of its kind.
 *
 * @param sizes each variable's number of values
 * @param firstSizes the same before anything was propagated
 * @param values the numbers that are left in some domain
 * @param domains from variables to values
 * @param branching the variable that needs a value
 * @param candidates the values, as nodes, that it may take
 */
public record StateGraph(
        IntList sizes,
        IntList firstSizes,
        int objective,
        Constraints constraints,
        IntList values,
        BipartiteEdges domains,
        int branching,
        IntList candidates) {
    static final int VARIABLE_FEATURES = 4;

    /**
     * The constraints' side of the graph.
     *
     * @param kinds each constraint's place among the network's kinds; one past the last for a kind that it does not know
     * @param pruned those that removed a value on the way from the parent node
     * @param scopes from variables to constraints
     */
    public record Constraints(IntList kinds, IntList pruned, BipartiteEdges scopes) {}

    static int constraintFeatures(int knownKinds) {
        return knownKinds + 2;
    }

    /** Its approximate size in memory, in numbers. */
    public int weight() {
        return sizes.size()
                + constraints.kinds().size()
                + 2 * (constraints.scopes().left().size() + domains.left().size());
    }

    // A column for each node. Sizes and values go in by their logarithms, so that a larger instance looks like a small
    // one.

    DMatrixRMaj variableFeatures() {
        DMatrixRMaj features = new DMatrixRMaj(VARIABLE_FEATURES, sizes.size());
        for (int v = 0; v < sizes.size(); v++) {
            features.set(0, v, logarithm(sizes.at(v) - 1) / 2);
            features.set(1, v, logarithm(firstSizes.at(v) - 1) / 2);
            features.set(2, v, sizes.at(v) == 1 ? 1 : 0);
            features.set(3, v, v == objective ? 1 : 0);
        }
        return features;
    }

    DMatrixRMaj constraintFeatures(List<String> knownKinds) {
        DMatrixRMaj features = new DMatrixRMaj(
                constraintFeatures(knownKinds.size()), constraints.kinds().size());
        for (int c = 0; c < features.numCols; c++) {
            features.set(constraints.kinds().at(c), c, 1);
        }
        constraints.pruned().ints().forEach(c -> features.set(features.numRows - 1, c, 1));
        return features;
    }

    DMatrixRMaj valueFeatures() {
        DMatrixRMaj features = new DMatrixRMaj(1, values.size());
        for (int v = 0; v < values.size(); v++) {
            features.set(0, v, logarithm(values.at(v)));
        }
        return features;
    }

    /** Strict, so that a seed trains the same network on every machine. */
    private static double logarithm(int number) {
        return number == 0 ? 0 : Math.signum((double) number) * StrictMath.log(1 + Math.abs((double) number));
    }
}

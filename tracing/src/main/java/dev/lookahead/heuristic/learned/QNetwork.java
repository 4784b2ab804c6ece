package dev.lookahead.heuristic.learned;

import dev.lookahead.graph.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;

/**
 * The heterogeneous graph network of Marty et al. (CP 2023), equations 7 to 10, with its θ numbered as there. A variable
 * sums over its constraints, so that it can count them; every other pooling is a mean, which does not grow with the model.
 *
 * @param width the rows of each θ
 * @param kinds the kinds of constraint that it tells apart
 */
public record QNetwork(int layers, int width, List<String> kinds, NetworkParameters weights) {
    /** A forward pass: the Q-values of a state's candidates, and the tape to differentiate them. */
    public static final class Pass {
        private final GradientTape tape;
        private final GradientTape.Signal q;

        private Pass(GradientTape tape, GradientTape.Signal q) {
            this.tape = tape;
            this.q = q;
        }

        public double q(int candidate) {
            return q.value().get(candidate);
        }

        /** The candidate with the highest Q-value, and the first of those. */
        public int best() {
            int best = 0;
            for (int candidate = 1; candidate < q.value().numCols; candidate++) {
                best = q(candidate) > q(best) ? candidate : best;
            }
            return best;
        }

        /** Adds {@code slope} times the gradient of one candidate's Q-value. Call once. */
        public void backward(int candidate, double slope, NetworkParameters into) {
            q.gradient().set(candidate, slope);
            tape.backward(into);
        }
    }

    /** An untrained network. */
    public static QNetwork random(int layers, int width, List<String> kinds, long seed) {
        Shapes shapes = new Shapes(width, new Random(seed));
        shapes.theta("theta11", StateGraph.VARIABLE_FEATURES);
        shapes.theta("theta12", StateGraph.constraintFeatures(kinds.size()));
        shapes.theta("theta13", 1);
        for (int layer = 1; layer <= layers; layer++) {
            shapes.layer(layer, layer == layers);
        }
        shapes.decoder();
        return new QNetwork(layers, width, List.copyOf(kinds), shapes.made);
    }

    public QNetwork copy() {
        return new QNetwork(layers, width, kinds, weights.copy());
    }

    /** With its weights rounded as in a weights file. */
    public QNetwork rounded() {
        return new QNetwork(layers, width, kinds, weights.rounded());
    }

    public Pass evaluate(StateGraph state) {
        GradientTape tape = new GradientTape(weights);
        BipartiteEdges scopes = state.constraints().scopes();
        BipartiteEdges domains = state.domains();
        int variables = state.sizes().size();
        GradientTape.Signal x0 = tape.times("theta11", new GradientTape.Signal(state.variableFeatures()));
        GradientTape.Signal c0 = tape.times("theta12", new GradientTape.Signal(state.constraintFeatures(kinds)));
        GradientTape.Signal v0 = tape.times("theta13", new GradientTape.Signal(state.valueFeatures()));
        GradientTape.Signal x = x0;
        GradientTape.Signal c = c0;
        GradientTape.Signal v = v0;
        for (int layer = 1; layer <= layers; layer++) {
            String k = "layer" + layer + ".";
            GradientTape.Signal nextX = tape.activate(
                    k + "variableBias",
                    tape.times(k + "theta1", x0),
                    tape.times(k + "theta2", x),
                    tape.pool(tape.times(k + "theta3", c), scopes.reversed(), variables, false),
                    tape.pool(tape.times(k + "theta4", v), domains.reversed(), variables, true));
            // Nothing would read the constraints after the last layer.
            if (layer < layers) {
                c = tape.activate(
                        k + "constraintBias",
                        tape.times(k + "theta5", c0),
                        tape.times(k + "theta6", c),
                        tape.pool(
                                tape.times(k + "theta7", x),
                                scopes,
                                state.constraints().kinds().size(),
                                true));
            }
            v = tape.activate(
                    k + "valueBias",
                    tape.times(k + "theta8", v0),
                    tape.times(k + "theta9", v),
                    tape.pool(
                            tape.times(k + "theta10", x),
                            domains,
                            state.values().size(),
                            true));
            x = nextX;
        }
        return new Pass(tape, decode(tape, state, x, v));
    }

    private static GradientTape.Signal decode(
            GradientTape tape, StateGraph state, GradientTape.Signal x, GradientTape.Signal v) {
        IntList branching = IntList.from(state.candidates().ints().map(any -> state.branching()));
        GradientTape.Signal both = tape.activate(
                "phi.bias",
                tape.times("phiX", tape.select(x, branching)),
                tape.times("phiV", tape.select(v, state.candidates())));
        GradientTape.Signal hidden = tape.activate("phiQ.bias1", tape.times("phiQ.theta1", both));
        return tape.shift("phiQ.bias2", tape.times("phiQ.theta2", hidden));
    }

    /** Lays the matrices out, with small random numbers that keep a signal's size from layer to layer. */
    private static final class Shapes {
        /** A sum over a variable's constraints starts as small as one over a few. */
        private static final double SUMMED = 0.15;

        private final NetworkParameters made = new NetworkParameters();
        private final int width;
        private final Random random;

        Shapes(int width, Random random) {
            this.width = width;
            this.random = random;
        }

        void layer(int layer, boolean last) {
            String k = "layer" + layer + ".";
            int ofVariable = layer == 1 ? width : 4 * width;
            int ofOthers = layer == 1 ? width : 3 * width;
            theta(k + "theta1", width);
            theta(k + "theta2", ofVariable);
            matrix(k + "theta3", width, ofOthers, SUMMED);
            theta(k + "theta4", ofOthers);
            matrix(k + "variableBias", 4 * width, 1, 0);
            if (!last) {
                theta(k + "theta5", width);
                theta(k + "theta6", ofOthers);
                theta(k + "theta7", ofVariable);
                matrix(k + "constraintBias", 3 * width, 1, 0);
            }
            theta(k + "theta8", width);
            theta(k + "theta9", ofOthers);
            theta(k + "theta10", ofVariable);
            matrix(k + "valueBias", 3 * width, 1, 0);
        }

        void decoder() {
            matrix("phiX", 4 * width, 4 * width, 1);
            matrix("phiV", 2 * width, 3 * width, 1);
            matrix("phi.bias", 6 * width, 1, 0);
            matrix("phiQ.theta1", 6 * width, 6 * width, 1);
            matrix("phiQ.bias1", 6 * width, 1, 0);
            matrix("phiQ.theta2", 1, 6 * width, 0.05);
            matrix("phiQ.bias2", 1, 1, 0);
        }

        void theta(String name, int columns) {
            matrix(name, width, columns, 1);
        }

        private void matrix(String name, int rows, int columns, double scale) {
            DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
            Arrays.setAll(matrix.data, any -> scale * Math.sqrt(6.0 / columns) * (2 * random.nextDouble() - 1));
            made.put(name, matrix);
        }
    }
}

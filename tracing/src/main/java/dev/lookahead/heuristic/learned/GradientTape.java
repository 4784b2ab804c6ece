package dev.lookahead.heuristic.learned;

import dev.lookahead.graph.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Reverse-mode differentiation for the few operations that the network needs. A signal has a row for each feature and a
 * column for each node, so that EJML's inner loops run over the nodes.
 */
final class GradientTape {
    private static final double LEAK = 0.1;

    private final NetworkParameters weights;
    private final Deque<Consumer<NetworkParameters>> backwards = new ArrayDeque<>();

    /** A matrix on its way through the network, and the gradient that comes back to it. */
    static final class Signal {
        private final DMatrixRMaj value;
        private @Nullable DMatrixRMaj gradient;

        Signal(DMatrixRMaj value) {
            this.value = value;
        }

        DMatrixRMaj value() {
            return value;
        }

        DMatrixRMaj gradient() {
            if (gradient == null) {
                gradient = value.createLike();
            }
            return gradient;
        }
    }

    GradientTape(NetworkParameters weights) {
        this.weights = weights;
    }

    /** Once the last signal's gradient is set, adds the weights' to {@code into}. */
    void backward(NetworkParameters into) {
        backwards.forEach(step -> step.accept(into));
    }

    Signal times(String name, Signal in) {
        DMatrixRMaj theta = weights.get(name);
        Signal out = new Signal(new DMatrixRMaj(theta.numRows, in.value.numCols));
        MatrixProducts.multAdd(theta, in.value, out.value);
        backwards.push(into -> {
            MatrixProducts.multAddTransB(out.gradient(), in.value, into.get(name));
            MatrixProducts.multAddTransA(theta, out.gradient(), in.gradient());
        });
        return out;
    }

    /** For each node on the edges' right, the sum or the mean over its neighbours on their left. */
    Signal pool(Signal in, BipartiteEdges links, int nodes, boolean mean) {
        double[] shares = new double[nodes];
        for (int link = 0; link < links.right().size(); link++) {
            shares[links.right().at(link)]++;
        }
        Arrays.setAll(shares, node -> mean && shares[node] > 0 ? 1 / shares[node] : 1);
        Signal out = new Signal(new DMatrixRMaj(in.value.numRows, nodes));
        carry(in.value, links.left(), out.value, links.right(), shares, links.right());
        backwards.push(
                into -> carry(out.gradient(), links.right(), in.gradient(), links.left(), shares, links.right()));
        return out;
    }

    private static void carry(
            DMatrixRMaj source, IntList from, DMatrixRMaj target, IntList to, double[] shares, IntList pooled) {
        for (int link = 0; link < from.size(); link++) {
            double share = shares[pooled.at(link)];
            int read = from.at(link);
            int write = to.at(link);
            for (int row = 0; row < source.numRows; row++) {
                target.data[row * target.numCols + write] += share * source.data[row * source.numCols + read];
            }
        }
    }

    /** These columns, in this order. */
    Signal select(Signal in, IntList columns) {
        return pool(
                in,
                new BipartiteEdges(columns, IntList.from(IntStream.range(0, columns.size()))),
                columns.size(),
                false);
    }

    /** The parts one above the other, plus a bias, through a leaky ReLU. */
    Signal activate(String bias, Signal... parts) {
        return join(bias, LEAK, parts);
    }

    Signal shift(String bias, Signal in) {
        return join(bias, 1, in);
    }

    private Signal join(String bias, double leak, Signal... parts) {
        double[] offsets = weights.get(bias).data;
        int columns = parts[0].value.numCols;
        Signal out = new Signal(new DMatrixRMaj(offsets.length, columns));
        double[] joined = out.value.data;
        int row = 0;
        for (Signal part : parts) {
            for (int own = 0; own < part.value.numRows; own++, row++) {
                for (int column = 0; column < columns; column++) {
                    double sum = part.value.data[own * columns + column] + offsets[row];
                    joined[row * columns + column] = Math.max(sum, leak * sum);
                }
            }
        }
        backwards.push(into -> split(out, leak, into.get(bias).data, parts));
        return out;
    }

    private static void split(Signal out, double leak, double[] biasGradient, Signal... parts) {
        int columns = out.value.numCols;
        double[] coming = out.gradient().data;
        int row = 0;
        for (Signal part : parts) {
            double[] going = part.gradient().data;
            for (int own = 0; own < part.value.numRows; own++, row++) {
                double sum = 0;
                for (int column = 0; column < columns; column++) {
                    int at = row * columns + column;
                    double slope = out.value.data[at] > 0 ? coming[at] : leak * coming[at];
                    going[own * columns + column] += slope;
                    sum += slope;
                }
                biasGradient[row] += sum;
            }
        }
    }
}

package dev.lookahead.heuristic.learned;

import org.ejml.data.DMatrixRMaj;

/**
 * The three products that take most of the training's time. EJML's own go one row at a time, and on matrices as narrow
 * as these take more than twice as long.
 */
final class MatrixProducts {
    private static final int AT_ONCE = 4;

    private MatrixProducts() {}

    /** {@code c += a b}. */
    static void multAdd(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
        for (int row = 0; row < c.numRows; row++) {
            addRows(a.data, row * a.numCols, 1, b, c, row);
        }
    }

    /** {@code c += aᵀ b}. */
    static void multAddTransA(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
        for (int row = 0; row < c.numRows; row++) {
            addRows(a.data, row, a.numCols, b, c, row);
        }
    }

    /** Adds to one row of {@code c} each row of {@code b}, times a factor; those lie {@code stride} apart. */
    private static void addRows(double[] factors, int first, int stride, DMatrixRMaj b, DMatrixRMaj c, int row) {
        int n = b.numCols;
        double[] from = b.data;
        double[] to = c.data;
        int at = row * n;
        int k = 0;
        for (; k + AT_ONCE <= b.numRows; k += AT_ONCE) {
            double f0 = factors[first + k * stride];
            double f1 = factors[first + (k + 1) * stride];
            double f2 = factors[first + (k + 2) * stride];
            double f3 = factors[first + (k + 3) * stride];
            int r0 = k * n;
            int r1 = r0 + n;
            int r2 = r1 + n;
            int r3 = r2 + n;
            for (int j = 0; j < n; j++) {
                to[at + j] += (f0 * from[r0 + j] + f1 * from[r1 + j]) + (f2 * from[r2 + j] + f3 * from[r3 + j]);
            }
        }
        for (; k < b.numRows; k++) {
            double factor = factors[first + k * stride];
            for (int j = 0; j < n; j++) {
                to[at + j] += factor * from[k * n + j];
            }
        }
    }

    /** {@code c += a bᵀ}. */
    static void multAddTransB(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
        for (int row = 0; row < c.numRows; row++) {
            addDots(a.data, row * a.numCols, b, c.data, row * c.numCols);
        }
    }

    private static void addDots(double[] left, int start, DMatrixRMaj b, double[] to, int at) {
        int n = b.numCols;
        double[] right = b.data;
        int k = 0;
        for (; k + AT_ONCE <= b.numRows; k += AT_ONCE) {
            int r0 = k * n;
            int r1 = r0 + n;
            int r2 = r1 + n;
            int r3 = r2 + n;
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int j = 0; j < n; j++) {
                double factor = left[start + j];
                s0 += factor * right[r0 + j];
                s1 += factor * right[r1 + j];
                s2 += factor * right[r2 + j];
                s3 += factor * right[r3 + j];
            }
            to[at + k] += s0;
            to[at + k + 1] += s1;
            to[at + k + 2] += s2;
            to[at + k + 3] += s3;
        }
        for (; k < b.numRows; k++) {
            for (int j = 0; j < n; j++) {
                to[at + k] += left[start + j] * right[k * n + j];
            }
        }
    }
}

package dev.lookahead.experiments.tuning;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** Regression by a Gaussian process with mean zero, through the Cholesky factor L of the observations' covariance. */
final class GaussianProcess<T> {
    private final ToDoubleBiFunction<T, T> kernel;
    private final List<T> points;
    private final DMatrixRMaj lower;
    private final DMatrixRMaj whitened;

    /** There is at least one point, and the variance of the noise is positive. */
    GaussianProcess(ToDoubleBiFunction<T, T> kernel, double noise, List<T> points, double[] observed) {
        this.kernel = kernel;
        this.points = points;
        int size = points.size();
        DMatrixRMaj covariance = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                covariance.set(i, j, kernel.applyAsDouble(points.get(i), points.get(j)) + (i == j ? noise : 0));
            }
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, true);
        if (!cholesky.decompose(covariance)) {
            throw new IllegalArgumentException("the kernel is not positive definite");
        }
        lower = cholesky.getT(new DMatrixRMaj(size, size));
        whitened = solved(observed);
    }

    /** Of the function itself, without the noise. */
    Estimate at(T point) {
        DMatrixRMaj shared = solved(points.stream()
                .mapToDouble(known -> kernel.applyAsDouble(point, known))
                .toArray());
        double variance = kernel.applyAsDouble(point, point) - CommonOps_DDRM.dot(shared, shared);
        return new Estimate(CommonOps_DDRM.dot(shared, whitened), Math.sqrt(Math.max(0, variance)));
    }

    /** The logarithm of the observations' marginal likelihood, less a constant. */
    double logLikelihood() {
        return -CommonOps_DDRM.dot(whitened, whitened) / 2
                - IntStream.range(0, points.size())
                        .mapToDouble(i -> Math.log(lower.get(i, i)))
                        .sum();
    }

    /** The x for which L x is this column. */
    private DMatrixRMaj solved(double[] column) {
        DMatrixRMaj x = new DMatrixRMaj(column);
        TriangularSolver_DDRM.solveL(lower.data, x.data, column.length);
        return x;
    }
}

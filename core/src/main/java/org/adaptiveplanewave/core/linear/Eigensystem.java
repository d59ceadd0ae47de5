package org.adaptiveplanewave.core.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.hessenberg.TridiagonalDecompositionHouseholder_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * All eigenpairs of a small Hermitian matrix, by EJML. EJML has no complex solver, so a complex matrix is reduced to
 * tridiagonal form, which a diagonal of phases makes real.
 *
 * @param values ascending
 * @param vectors orthonormal columns
 */
@SuppressWarnings("ArrayRecordComponent")
public record Eigensystem(double[] values, Matrix vectors) {
    /** The order from which a decomposition takes long enough to be worth abandoning on cancellation. */
    private static final int SLOW_ORDER = 400;

    /** Diagonalises a matrix. */
    public static Eigensystem of(Matrix matrix, Work work) {
        for (int i = 0; i < matrix.rows(); i++) {
            if (!Double.isFinite(matrix.re(i, i))) {
                throw Limits.overflow();
            }
        }
        if (matrix.rows() >= SLOW_ORDER) {
            return work.abandonable(() -> of(matrix));
        }
        return of(matrix);
    }

    private static Eigensystem of(Matrix matrix) {
        int n = matrix.rows();
        if (!matrix.real() && n > 1) {
            return ofComplex(matrix);
        }
        DMatrixRMaj dense = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                dense.unsafe_set(i, j, matrix.re(Math.min(i, j), Math.max(i, j)));
            }
        }
        return ofSymmetric(dense, matrix.real());
    }

    private static Eigensystem ofSymmetric(DMatrixRMaj dense, boolean real) {
        int n = dense.numRows;
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(n, true, true);
        if (!solver.decompose(dense)) {
            throw new IllegalStateException("A dense eigenproblem of order " + n + " did not converge");
        }
        double[] found = IntStream.range(0, n)
                .mapToDouble(j -> solver.getEigenvalue(j).real)
                .toArray();
        Integer[] order = IntStream.range(0, n).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(j -> found[j]));
        double[] values = new double[n];
        Matrix vectors = new Matrix(n, n, real);
        for (int j = 0; j < n; j++) {
            values[j] = found[order[j]];
            DMatrixRMaj vector = Objects.requireNonNull(solver.getEigenVector(order[j]));
            for (int i = 0; i < n; i++) {
                vectors.set(i, j, vector.data[i], 0);
            }
        }
        return new Eigensystem(values, vectors);
    }

    private static Eigensystem ofComplex(Matrix matrix) {
        int n = matrix.rows();
        ZMatrixRMaj dense = new ZMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = i; j < n; j++) {
                dense.set(j, i, matrix.re(i, j), -matrix.im(i, j));
                dense.set(i, j, matrix.re(i, j), i == j ? 0 : matrix.im(i, j));
            }
        }
        ZMatrixRMaj band = dense;
        ZMatrixRMaj q = CommonOps_ZDRM.identity(n);
        if (n > 2) { // Order two is tridiagonal already, and EJML 0.46 fails on it.
            TridiagonalDecompositionHouseholder_ZDRM reduction = new TridiagonalDecompositionHouseholder_ZDRM();
            reduction.decompose(dense);
            band = reduction.getT(null);
            q = reduction.getQ(null, false);
        }
        DMatrixRMaj tridiagonal = new DMatrixRMaj(n, n);
        Matrix basis = new Matrix(n, n, false);
        double phase = 0;
        for (int j = 0; j < n; j++) {
            tridiagonal.set(j, j, band.getReal(j, j));
            if (j > 0) {
                double size = Math.hypot(band.getReal(j, j - 1), band.getImag(j, j - 1));
                tridiagonal.set(j, j - 1, size);
                tridiagonal.set(j - 1, j, size);
                phase = (phase + Math.atan2(band.getImag(j, j - 1), band.getReal(j, j - 1))) % (2 * Math.PI);
            }
            double cos = Math.cos(phase);
            double sin = Math.sin(phase);
            for (int i = 0; i < n; i++) {
                basis.set(
                        i,
                        j,
                        q.getReal(i, j) * cos - q.getImag(i, j) * sin,
                        q.getReal(i, j) * sin + q.getImag(i, j) * cos);
            }
        }
        Eigensystem system = ofSymmetric(tridiagonal, false);
        return new Eigensystem(system.values, basis.times(system.vectors));
    }
}

package org.adaptiveplanewave.core.io.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * A Fourier series of period 1, fitted by least squares to points at any positions.
 *
 * <p>Too few harmonics miss the data, and too many follow its noise and swing in its gaps. So each number of harmonics is
 * scored by how well it predicts a point that is left out (leave-one-out cross-validation), times how much it magnifies
 * noise in the middle of a gap. The fits are nested, so one QR decomposition gives them all.
 *
 * @param coefficients of 1, cos, sin, cos 2, sin 2 and so on; an even series has no sines
 */
public record FourierFit(double[] coefficients, boolean even) {
    private static final int MOST_TERMS = 257;

    /** Bounds the time of the decomposition, which is about points times terms squared. */
    private static final double MOST_WORK = 3e8;

    /** A further harmonic must improve the score by this factor, so that one which only fits noise by luck stays out. */
    private static final double GAIN = 0.9;

    /** Fits values at distinct, ascending positions within one period; for an even series, within its first half. */
    public static FourierFit of(double[] positions, double[] values, boolean even, Work work) {
        int count = positions.length;
        int terms = (int) Math.min(Math.min(count - 1, MOST_TERMS), Math.sqrt(MOST_WORK / count));
        double[] inGaps = new double[count + 1];
        Arrays.setAll(
                inGaps,
                i -> i > 0 && i < count
                        ? (positions[i - 1] + positions[i]) / 2
                        : even ? 0.5 * i / count : (positions[0] + positions[count - 1] + 1) / 2);
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(count, terms);
        qr.decompose(basis(positions, terms, even));
        work.checkCancelled();
        DMatrixRMaj atPoints = qr.getQ(null, true);
        DMatrixRMaj inverse = qr.getR(null, true);
        CommonOps_DDRM.transpose(inverse);
        TriangularSolver_DDRM.invertLower(inverse.data, terms);
        DMatrixRMaj atGaps = CommonOps_DDRM.multTransB(basis(inGaps, terms, even), inverse, null);
        work.checkCancelled();

        double[] residual = values.clone();
        double[] leverage = new double[count];
        double[] gapLeverage = new double[count + 1];
        double[] coefficients = new double[terms];
        double[] best = {};
        double bestScore = Double.POSITIVE_INFINITY;
        for (int j = 0; j < terms; j++) {
            double[] column = CommonOps_DDRM.extractColumn(atPoints, j, null).data;
            double weight = Vectors.dot(column, residual);
            double squares = 0;
            for (int i = 0; i < count; i++) {
                residual[i] -= weight * column[i];
                leverage[i] += column[i] * column[i];
                squares += Math.pow(residual[i] / (1 - leverage[i]), 2);
            }
            for (int i = 0; i <= count; i++) {
                gapLeverage[i] += Math.pow(atGaps.get(i, j), 2);
            }
            for (int i = 0; i <= j; i++) {
                coefficients[i] += weight * inverse.get(j, i);
            }
            double score =
                    Math.sqrt(squares * (1 + Arrays.stream(gapLeverage).max().orElseThrow()));
            if ((even || j % 2 == 0) && score < GAIN * bestScore) {
                bestScore = score;
                best = Arrays.copyOf(coefficients, j + 1);
            }
        }
        return new FourierFit(best, even);
    }

    private static DMatrixRMaj basis(double[] positions, int terms, boolean even) {
        DMatrixRMaj matrix = new DMatrixRMaj(positions.length, terms);
        Arrays.setAll(matrix.data, at -> term(at % terms, positions[at / terms], even));
        return matrix;
    }

    private static double term(int number, double position, boolean even) {
        double angle = 2 * Math.PI * position * (even ? number : (number + 1) / 2);
        return even || number == 0 || number % 2 == 1 ? Math.cos(angle) : Math.sin(angle);
    }

    /** The highest harmonic. */
    public int degree() {
        return even ? coefficients.length - 1 : coefficients.length / 2;
    }

    /** The value of the series. */
    public double at(double position) {
        return IntStream.range(0, coefficients.length)
                .mapToDouble(j -> coefficients[j] * term(j, position, even))
                .sum();
    }
}

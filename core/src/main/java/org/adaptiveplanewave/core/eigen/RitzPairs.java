package org.adaptiveplanewave.core.eigen;

import java.util.Arrays;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Eigensystem;
import org.adaptiveplanewave.core.operator.GalerkinOperator;

/**
 * Orthonormal vectors that diagonalise the operator among themselves.
 *
 * @param values their Rayleigh quotients, ascending
 * @param vectors the vectors
 */
@SuppressWarnings("ArrayRecordComponent")
public record RitzPairs(double[] values, double[][] vectors) {
    /** The lowest pairs of the whole space, by a dense solve. */
    public static RitzPairs dense(GalerkinOperator operator, int count) {
        int length = operator.space().length();
        boolean paired = operator.space().set().paired();
        int noImaginaryPart = 2 * operator.space().set().zeroRow() + 1;
        double[][] units = new double[operator.space().set().size()][length];
        for (int entry = 0, j = 0; entry < length; entry += paired ? 1 : 2) {
            if (entry != noImaginaryPart) {
                units[j++][entry] = 1;
            }
        }
        return inSpan(operator, units, Math.min(count, units.length));
    }

    /** The lowest pairs in the span of orthonormal vectors. */
    public static RitzPairs inSpan(GalerkinOperator operator, double[][] basis, int count) {
        if (count == 0) {
            return new RitzPairs(new double[0], basis);
        }
        Blocks blocks = operator.blocks(basis);
        Eigensystem system = Eigensystem.of(blocks.hermitian(basis, operator.apply(basis)), operator.work());
        return new RitzPairs(
                Arrays.copyOf(system.values(), count),
                blocks.combine(basis, system.vectors().resized(basis.length, count)));
    }

    /** The number of pairs. */
    public int count() {
        return values.length;
    }

    /** The vectors from one position up to, but without, another. */
    public double[][] vectors(int from, int to) {
        return Arrays.copyOfRange(vectors, from, Math.min(to, vectors.length));
    }
}

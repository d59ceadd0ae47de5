package org.adaptiveplanewave.core.observable;

import org.adaptiveplanewave.core.linear.Matrix;

/**
 * What does not depend on the choice of eigenfunctions, in the block of a matrix between two multiplets.
 *
 * @param strength the sum of the block's squared magnitudes; NaN if the cluster holds only a part of a multiplet
 * @param arbitrary whether another choice within the multiplets would give other elements
 * @param spread the bound that holds for any choice, where that changes nothing; else zero
 */
public record MultipletBlock(double strength, boolean arbitrary, double spread) {
    /**
     * The block that holds an element. Any choice gives the same elements if the block is zero, or within one
     * multiplet a multiple of the identity.
     *
     * @param skip the number of eigenvalues below the matrix's first row
     */
    public static MultipletBlock of(
            Observable.BoundedMatrix matrix, Multiplets spectrum, int skip, int row, int column) {
        int top = spectrum.start(skip + row) - skip;
        int bottom = spectrum.end(skip + row) - skip;
        int left = spectrum.start(skip + column) - skip;
        int right = spectrum.end(skip + column) - skip;
        Matrix values = matrix.values();
        if (Math.min(top, left) < 0 || Math.max(bottom, right) > values.rows()) {
            return new MultipletBlock(Double.NaN, true, 0);
        }
        double strength = 0;
        double deviation = 0;
        double doubt = 0;
        for (int i = top; i < bottom; i++) {
            for (int j = left; j < right; j++) {
                strength += values.re(i, j) * values.re(i, j) + values.im(i, j) * values.im(i, j);
                double re = values.re(i, j) - (i == j ? values.re(top, top) : 0);
                deviation = Math.hypot(deviation, Math.hypot(re, values.im(i, j)));
                doubt = Math.hypot(doubt, matrix.bounds()[i][j]);
            }
        }
        boolean single = bottom - top == 1 && right - left == 1;
        boolean arbitrary = !single && deviation > 2 * doubt;
        return new MultipletBlock(strength, arbitrary, single || arbitrary ? 0 : 2 * deviation + doubt);
    }
}

package org.adaptiveplanewave.core.fft;

import org.adaptiveplanewave.core.base.Work;

/** Multiplies functions by a fixed real one: a cyclic convolution of coefficients in a box. Safe for threads. */
public interface Multiplier {
    /**
     * The multiplier for a box.
     *
     * @param lengths along A, B and C, each from {@link RowFft#goodLength}; B is 1 in a plane, A and B on a line
     * @param factor the coefficients of a function whose real part is the factor. This call destroys them.
     */
    static Multiplier of(int[] lengths, CoefficientLines factor, Work work) {
        if (lengths[0] == 1 && lengths[1] == 1) {
            return new LineMultiplier(lengths[2], factor);
        }
        return new SlabMultiplier(lengths, factor, work);
    }

    /** Destroys {@code in} and fills {@code out} with the product's coefficients. They may be the same grid. */
    void multiply(CoefficientLines in, CoefficientLines out, Work work);
}

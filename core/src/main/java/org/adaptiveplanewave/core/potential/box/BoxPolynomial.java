package org.adaptiveplanewave.core.potential.box;

import org.adaptiveplanewave.core.potential.range.SearchBox;

/**
 * The polynomial that stands for a function on one box, as a Legendre series in each variable. It has two kinds of
 * error. All integrals are over the box, within the unit cube.
 *
 * @param orders the number of terms along each axis
 * @param series the coefficients, the last axis running fastest
 * @param deviation bounds the root mean square over the box of the function less a <em>model</em> of it. The model is
 *     the polynomial if that interpolates, and the function itself if the polynomial only shares its moments.
 * @param coefficientError bounds the difference between the model's and the polynomial's integral against any wave
 *     within the reach
 * @param squares bounds the integral of the model's square from above
 * @param proven whether these are bounds, and not estimates
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the arrays; nothing compares them.
record BoxPolynomial(
        SearchBox box,
        int[] orders,
        double[] series,
        double deviation,
        double coefficientError,
        double squares,
        boolean proven) {}

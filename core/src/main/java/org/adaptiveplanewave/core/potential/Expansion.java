package org.adaptiveplanewave.core.potential;

/**
 * A finite Fourier sum, the sum over G of (re + i im) exp(i G.x), and how far the function may be
 * from it. The function is that sum plus three parts, each with its own measure: noise, aliasing
 * and tail. Arrays are shared and never changed.
 *
 * @param keys the indices, ascending and all at least zero; the coefficient of -G is the conjugate
 * @param re real parts of the coefficients
 * @param im imaginary parts, zero at G = 0
 * @param noise bounds the largest value of a part at any frequency, such as dropped coefficients
 * @param aliasing bounds each Fourier coefficient of a part with |G| below {@code aliasingReach}
 * @param aliasingReach a finite Cartesian wavenumber; zero if there is no such part
 * @param tail bounds the root mean square of a part that has only |G| of at least {@code reach}
 * @param reach a Cartesian wavenumber; infinite if there is no such part. Keys may lie beyond it.
 * @param guaranteed whether these measures are proven, up to rounding, and not estimated
 * @param finest whether no higher level is any better
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the arrays; nothing compares them.
public record Expansion(
        long[] keys,
        double[] re,
        double[] im,
        double noise,
        double aliasing,
        double aliasingReach,
        double tail,
        double reach,
        boolean guaranteed,
        boolean finest) {

    /** A trigonometric polynomial, with nothing left out. */
    public static Expansion exact(long[] keys, double[] re, double[] im) {
        return new Expansion(keys, re, im, 0, 0, 0, 0, Double.POSITIVE_INFINITY, true, true);
    }
}

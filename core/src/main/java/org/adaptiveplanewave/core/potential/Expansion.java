package org.adaptiveplanewave.core.potential;

/**
 * A finite Fourier sum that approximates a function, with bounds on the difference. The sum is that over G of (re + i
 * im) exp(i G.x). Arrays are shared and never changed.
 *
 * <p>The difference is split into three parts, because each is best bounded in another norm, and each does another kind
 * of harm to a residual. The three bounds are called the <em>measures</em> of the expansion:
 *
 * <ul>
 * <li><em>Noise</em> is small at every point, at any frequency. It comes from rounding and from dropped coefficients.
 * <li><em>Aliasing</em> is small in every coefficient. It is the error of the coefficients that were computed.
 * <li>The <em>tail</em> is small in the mean square, and has high frequencies only. It is what was not computed.
 * </ul>
 *
 * @param keys the indices, ascending and all at least zero; the coefficient of -G is the conjugate
 * @param re real parts of the coefficients
 * @param im imaginary parts, zero at G = 0
 * @param noise bounds the maximum norm of the noise
 * @param aliasing bounds each Fourier coefficient of the aliasing
 * @param aliasingReach the aliasing has only |G| below this finite Cartesian wavenumber; zero if there is none
 * @param tail bounds the root mean square of the tail over the cell
 * @param reach the tail has only |G| of at least this Cartesian wavenumber; infinite if there is none. Keys may lie
 *     beyond it.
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

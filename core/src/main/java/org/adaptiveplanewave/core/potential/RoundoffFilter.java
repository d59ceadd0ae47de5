package org.adaptiveplanewave.core.potential;

/**
 * Keeps an expansion sparse. Computed coefficients that should be zero come out at the level of rounding; this sets
 * them to zero, and adds up what it dropped, so that the caller can count it as noise.
 */
public final class RoundoffFilter {
    private final double threshold;
    private double dropped;

    public RoundoffFilter(double threshold) {
        this.threshold = threshold;
    }

    /** The real or imaginary part of a coefficient, or zero if it is no larger than the threshold. */
    public double sift(double part) {
        if (Math.abs(part) > threshold) {
            return part;
        }
        dropped += Math.abs(part);
        return 0;
    }

    /** Bounds the maximum norm of the function that was dropped, with the conjugate terms at -G. */
    public double noise() {
        return 2 * dropped;
    }
}

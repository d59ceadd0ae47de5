package org.adaptiveplanewave.core.potential;

/** Drops real and imaginary parts of coefficients that are at the level of rounding, and keeps count. */
public final class RoundoffFilter {
    private final double threshold;
    private double dropped;

    public RoundoffFilter(double threshold) {
        this.threshold = threshold;
    }

    /** The part, or zero if it is dust. */
    public double sift(double part) {
        if (Math.abs(part) > threshold) {
            return part;
        }
        dropped += Math.abs(part);
        return 0;
    }

    /** Bounds the function made of what was dropped, and of its mirror at -G. */
    public double noise() {
        return 2 * dropped;
    }
}

package org.adaptiveplanewave.core.potential;

/** Drops real and imaginary parts of coefficients that are at the level of rounding, and keeps count. */
final class Dust {
    private final double threshold;
    private double dropped;

    Dust(double threshold) {
        this.threshold = threshold;
    }

    /** The part, or zero if it is dust. */
    double sift(double part) {
        if (Math.abs(part) > threshold) {
            return part;
        }
        dropped += Math.abs(part);
        return 0;
    }

    /** Bounds the function made of what was dropped, and of its mirror at -G. */
    double noise() {
        return 2 * dropped;
    }
}

package org.adaptiveplanewave.core.certify;

import java.util.Optional;

/**
 * The claim that at most {@code below} eigenvalues lie below {@code level}. {@link GapCertificate} proves it.
 *
 * @param below how many eigenvalues lie below the level
 * @param level at most the next eigenvalue
 * @param width at most the distance between the Ritz values on either side
 */
public record SpectralGap(int below, double level, double width) {
    /**
     * The level lies at this share of the way across the gap. It is low, since the Ritz value above is the less
     * accurate one.
     */
    static final double HEIGHT = 0.3;

    /** The first gap of this width above the wanted Ritz values. A wider one than is useful is narrowed. */
    public static Optional<SpectralGap> first(double[] values, int wanted, double leastWidth, double usefulWidth) {
        for (int below = wanted; below < values.length; below++) {
            double width = Math.min(values[below] - values[below - 1], Math.max(leastWidth, usefulWidth));
            if (width >= leastWidth) {
                return Optional.of(new SpectralGap(below, values[below - 1] + HEIGHT * width, width));
            }
        }
        return Optional.empty();
    }
}

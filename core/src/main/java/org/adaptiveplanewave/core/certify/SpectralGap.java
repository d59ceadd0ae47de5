package org.adaptiveplanewave.core.certify;

import java.util.Optional;

/**
 * The claim that at most {@code below} eigenvalues lie below {@code level}. {@link GapCertificate} proves it.
 *
 * @param below how many eigenvalues lie below the level
 * @param level at most the next eigenvalue
 * @param width at most the distance between the Ritz values on either side
 * @param share the claim holds even with this share of the kinetic energy above the knee taken out of the operator
 * @param knee a kinetic energy
 */
public record SpectralGap(int below, double level, double width, double share, double knee) {

    /**
     * The level lies at this share of the way across the gap. It is low, since the Ritz value above is the less
     * accurate one.
     */
    static final double HEIGHT = 0.3;

    /** A claim about the operator itself. */
    public SpectralGap(int below, double level, double width) {
        this(below, level, width, 0, 0);
    }

    /** The stronger claim that does without this share of the kinetic energy above another. */
    SpectralGap sparing(double otherShare, double energy) {
        return new SpectralGap(below, level, width, otherShare, energy);
    }

    /** What the claim takes out of this kinetic energy. */
    double spared(double energy) {
        return share * Math.max(0, energy - knee);
    }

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

package org.adaptiveplanewave.core.certify;

import org.adaptiveplanewave.core.residual.Residual;

/**
 * Lower bounds that come close to the true error when the residuals have short wavelengths, as they do at a jump or a
 * kink of V. {@link LehmannBounds} weighs all wavelengths alike, and so overstates such an error by the cluster's height
 * over the gap. Here a planewave counts by nearly its whole kinetic energy.
 *
 * <p>Write H - x = N + W for a trial value x, with a positive diagonal W such that N has no more negative directions than
 * there are eigenvalues below the gap. The gap's proof provides that. If |(H - x) u|^2, weighted by 1 / W, is below
 * (u, (H - x) u) for all u in the span of the Ritz vectors from number j up to the gap, then eigenvalue j is at least x.
 * {@code docs/error-bars.md} derives this.
 */
final class HighFrequencyBounds {
    /** The share of the room below the gap that Young's inequality gives to the residual inside the basis. */
    private static final double INSIDE_SHARE = 0.8;

    private static final int BISECTIONS = 8;

    private final SpectralGap gap;

    /** The Ritz values from the cluster's first up to the gap. */
    private final double[] values;

    /** The gap's level, less the error of the Ritz values. */
    private final double level;

    /** The gap's height above min V. */
    private final double height;

    /** The share of the plain inequality H >= kinetic energy + min V in W. */
    private final double mix;

    private final double[] inside;
    private final double[] outside;
    private final double spreadError;
    private final double normShift;

    /** Bounds, in the L2 norm, what the errors of the Ritz values add to the residuals. */
    private final double valueError;

    /**
     * Bounds for Ritz values with this residual.
     *
     * @param error bounds the norm of the error in their matrix, rounding included
     * @param floor at most min V
     * @param outsideOnly whether to leave out all but the residual outside the basis, for a forecast
     */
    HighFrequencyBounds(
            double[] values, double error, Residual residual, SpectralGap gap, double floor, boolean outsideOnly) {
        this.gap = gap;
        normShift = residual.reached().dispersion().normShift();
        this.values = values;
        level = gap.level() - error;
        height = gap.level() - floor;
        mix = Math.min(1, (level - values[values.length - 1]) / height) / 2;
        inside = new double[values.length];
        outside = new double[values.length];
        double shift = 0;
        for (int j = 0; j < values.length; j++) {
            double value = values[j];
            inside[j] = outsideOnly ? 0 : residual.insideSpread(j).dualSquare(energy -> weight(value, energy));
            outside[j] = residual.outsideSpread(j).dualSquare(energy -> weight(value, energy));
            shift = Math.max(shift, Math.abs(residual.quotient(j) - value));
        }
        spreadError = outsideOnly ? 0 : residual.spreadError();
        valueError = outsideOnly ? 0 : shift + error;
    }

    /** The entry of W for a trial value and a kinetic energy. */
    private double weight(double trial, double energy) {
        return level - trial + mix * (energy - height) + (1 - mix) * gap.spared(energy);
    }

    /** How far below Ritz value j its eigenvalue can lie, apart from the error of that value. It may be infinite. */
    double drop(int j) {
        double enough = Math.max(outside[j] + inside[j], Math.max(Math.ulp(values[j]), Math.ulp(height)));
        while (!(mix > 0 && holds(j, enough))) {
            enough *= 2;
            if (!(mix > 0 && enough < 2 * height)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double step = enough / 4;
        for (int i = 0; i < BISECTIONS; i++, step /= 2) {
            enough -= holds(j, enough - step) ? step : 0;
        }
        return enough;
    }

    /** Whether the inequality is proven for the trial value that lies this far below Ritz value j. */
    private boolean holds(int j, double drop) {
        double trial = values[j] - drop;
        double least = weight(values[j], 0) + drop;
        double young = INSIDE_SHARE * (1 - (values[values.length - 1] - values[j] + drop) / least);
        double sum = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = j; i < values.length; i++) {
            double above = values[i] - values[j] + drop;
            double room = above * (1 - above / ((1 - young) * least));
            sum += (outside[i] + inside[i] / young) / room;
            smallest = Math.min(smallest, room);
        }
        // W is at least this multiple of normShift + kinetic energy, in whose norm the spread's error is known.
        double knee = gap.knee();
        double multiple = Math.min(
                Math.min(least / normShift, weight(trial, knee) / (normShift + knee)), mix + (1 - mix) * gap.share());
        double unknown = spreadError / Math.sqrt(multiple) + valueError / Math.sqrt(least);
        return young > 0 && smallest > 0 && Math.sqrt(sum) + unknown / Math.sqrt(young * smallest) < 1;
    }
}

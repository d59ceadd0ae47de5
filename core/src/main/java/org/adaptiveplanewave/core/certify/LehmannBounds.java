package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.residual.Residual;

/**
 * Lower bounds for the eigenvalues below a proven gap, by Lehmann's method. That needs the inverse of H between the
 * residuals. After Goerisch, a simpler operator takes its place: H - min V + 1 is at least 1 + c|k+G|^2, so the H^-1
 * norms of the residuals suffice. Their Gram matrix is bounded by a diagonal one, which leaves one formula for each
 * vector.
 */
final class LehmannBounds {
    /**
     * The residuals are known only up to what was neglected. Young's inequality bounds the cross term by this share of
     * their square, plus a multiple of the neglected part.
     */
    private static final double CROSS = 0.25;

    private final BoundedRitzPairs trial;
    private final SpectralGap gap;
    private final Cluster cluster;
    private final double floor;
    private final double shift;
    private final double rounding;

    LehmannBounds(BoundedRitzPairs trial, SpectralGap gap, Cluster cluster, Work work) {
        this.trial = trial;
        this.gap = gap;
        this.cluster = cluster;
        floor = trial.hamiltonian().floor(work);
        shift = trial.space().dispersion().normShift();
        rounding = trial.hamiltonian().rounding(trial.value(gap.below() - 1), work);
    }

    /**
     * About the ratio of a vector's error bar to its squared residual. It grows as the Ritz value nears the gap's
     * level.
     */
    double gain(int position) {
        double distance = gap.level() - trial.error() - trial.value(position);
        return distance > 0 ? (gap.level() - floor + shift) / distance : Double.MAX_VALUE;
    }

    /** How far below its Ritz value a vector's bound may lie without widening the cluster's bars past {@code allowed}. */
    double room(int position, double allowed) {
        return Math.max(allowed, trial.value(position) - trial.value(cluster.top() - 1));
    }

    /**
     * Lower bounds for the eigenvalues from the cluster's first up to the gap, ascending. Each is the better of
     * this class's and that of {@link HighFrequencyBounds}.
     *
     * @param residual that of the same vectors
     */
    double[] bounds(Residual residual, double allowed) {
        int count = gap.below() - cluster.skip();
        double[] demand = new double[count];
        Arrays.setAll(demand, j -> Math.pow(residual.eta(j), 2) * unitDemand(j, allowed));
        double shares = count > cluster.count() ? 2 : 1;
        double clusterDemand =
                shares * Arrays.stream(demand, 0, cluster.count()).sum();
        double spareDemand =
                shares * Arrays.stream(demand, cluster.count(), count).sum();
        double unknown = residual.neglected() + (trial.error() + rounding) / Math.sqrt(shift);
        double[] bounds = new double[count];
        for (int j = 0; j < count; j++) {
            double square = (j < cluster.count() ? clusterDemand : spareDemand) / unitDemand(j, allowed);
            double drop = gain(cluster.skip() + j) * ((1 + CROSS) * square + (1 + 1 / CROSS) * unknown * unknown);
            double shifted = trial.value(cluster.skip() + j) - floor + trial.error() + shift;
            double bound = trial.value(cluster.skip() + j) - drop / (1 + drop / shifted) - trial.error();
            bounds[j] = bound > floor ? bound : floor;
        }
        Arrays.sort(bounds);
        HighFrequencyBounds sharper = highFrequency(residual, false, gap.below());
        for (int j = 0; j < count; j++) {
            double bound = trial.value(cluster.skip() + j) - sharper.drop(j) - trial.error();
            bounds[j] = Math.max(Math.max(bound, bounds[j]), j == 0 ? floor : bounds[j - 1]);
        }
        return bounds;
    }

    /**
     * The widest bar that the cluster's residual outside its basis would give on its own. Only a larger basis can narrow
     * that, while the check can reduce the rest by itself.
     */
    double outsideBar(Residual residual) {
        return IntStream.range(0, cluster.count())
                .mapToDouble(highFrequency(residual, true, cluster.top())::drop)
                .max()
                .orElseThrow();
    }

    private HighFrequencyBounds highFrequency(Residual residual, boolean outsideOnly, int upTo) {
        double[] values = Arrays.copyOfRange(trial.pairs().values(), cluster.skip(), upTo);
        return new HighFrequencyBounds(
                values, outsideOnly ? 0 : trial.error() + rounding, residual, gap, floor, outsideOnly);
    }

    /**
     * The share of its {@link #room} that vector j, counted from the cluster's first, would use up with a squared
     * residual of 1. These are the weights of the diagonal bound, which make the cluster's bars equal.
     */
    double unitDemand(int j, double allowed) {
        return Math.min(gain(cluster.skip() + j), 1e30) / room(cluster.skip() + j, allowed);
    }
}

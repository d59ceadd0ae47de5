package org.adaptiveplanewave.core.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings.Certainty;
import org.adaptiveplanewave.core.certify.Findings.Obstacle;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.residual.BallResidual;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * Puts upper and lower bounds together into the {@link Findings} of a run. Eigenvalues whose bars overlap cannot be
 * told apart, and count as one multiple eigenvalue. Positions in the spectrum are counted from 0.
 */
public final class ErrorBars {
    /** The allowance for rounding in a bound, in units of the rounding in one residual. */
    private static final double ROUNDINGS = 8;

    /** The knee of a proven gap is usually below this multiple of the gap's height above min V. */
    private static final double USUAL_KNEE = 6;

    private final Cluster cluster;
    private final double[] values;
    private final double[] lower;
    private final double[] upper;
    private final double rounding;

    /** Bars from values and their errors for all positions, and lower bounds from the cluster's first on. */
    private ErrorBars(Cluster cluster, double[] values, double[] errors, double[] fromCluster, double rounding) {
        this.cluster = cluster;
        this.values = values;
        this.rounding = rounding;
        lower = new double[values.length];
        upper = new double[values.length];
        double firstBar = values[cluster.skip()] - fromCluster[0];
        for (int j = 0; j < values.length; j++) {
            // Skipped eigenvalues are never reported; a bar like the first one's serves to tell them apart.
            double bound = j < cluster.skip() ? values[j] - firstBar : fromCluster[j - cluster.skip()];
            lower[j] = Math.min(bound, values[j]) - rounding;
            upper[j] = values[j] + errors[j] + rounding;
        }
    }

    /** The allowance for rounding at either end of a bar. */
    static double rounding(Hamiltonian hamiltonian, double value, Work work) {
        return ROUNDINGS * hamiltonian.rounding(value, work);
    }

    /**
     * Bars around the reported pairs.
     *
     * @param trial gave the lower bounds, and gives the values above the cluster
     * @param scout may know the skipped eigenvalues better
     */
    static ErrorBars of(
            Cluster cluster,
            BoundedRitzPairs reported,
            BoundedRitzPairs trial,
            BoundedRitzPairs scout,
            double[] fromCluster,
            Work work) {
        double[] values = new double[cluster.skip() + fromCluster.length];
        double[] errors = new double[values.length];
        Arrays.setAll(values, j -> (j < cluster.top() ? reported : trial).value(j));
        Arrays.setAll(errors, j -> (j < cluster.top() ? reported : trial).error());
        for (int j = 0; j < cluster.skip(); j++) {
            values[j] = Math.min(values[j], Math.min(trial.value(j), scout.value(j) + scout.error()));
        }
        return new ErrorBars(
                cluster,
                values,
                errors,
                fromCluster,
                rounding(reported.hamiltonian(), values[values.length - 1], work));
    }

    /** Bars around the reported pairs, from the bars of the same eigenvalues and of further ones, ascending, found otherwise. */
    public static ErrorBars ofSpectrum(
            Cluster cluster, BoundedRitzPairs reported, List<Findings.Value> spectrum, Work work) {
        double[] values = new double[spectrum.size()];
        double[] errors = new double[values.length];
        Arrays.setAll(
                values,
                j -> j >= cluster.skip() && j < cluster.top()
                        ? reported.value(j)
                        : spectrum.get(j).upper());
        Arrays.setAll(errors, j -> j < cluster.top() ? reported.error() : 0);
        double[] lower = spectrum.stream()
                .mapToDouble(Findings.Value::lower)
                .sorted()
                .skip(cluster.skip())
                .toArray();
        return new ErrorBars(
                cluster, values, errors, lower, rounding(reported.hamiltonian(), values[cluster.top() - 1], work));
    }

    /** Findings with lower bounds that need no gap: the eigenvalues of a free particle, plus min V. */
    public static Findings crude(Cluster cluster, BoundedRitzPairs reported, Obstacle obstacle, Work work) {
        Dispersion dispersion = reported.space().dispersion();
        int count = Math.max(cluster.top(), reported.sharp());
        IndexSet lowest = dispersion.lowest(count);
        double[] energies = dispersion.energies(lowest.keys());
        Arrays.sort(energies);
        double floor = reported.hamiltonian().floor(work);
        double[] bounds = IntStream.range(cluster.skip(), count)
                .mapToDouble(j -> floor + energies[lowest.paired() ? (j + 1) / 2 : j])
                .toArray();
        Findings findings = of(cluster, reported, reported, reported, bounds, work)
                .findings(Certainty.of(reported.guaranteed()), obstacle);
        // Bars this wide overlap in most problems, which is no cause to change the cluster.
        return new Findings(findings.values(), findings.certainty(), obstacle, List.of());
    }

    /** Findings for an iteration that is not the last: Lehmann's bounds, with a gap assumed right above the cluster. */
    public static Findings preliminary(Cluster cluster, BoundedRitzPairs trial, Residual residual, Work work) {
        double[] bounds =
                new LehmannBounds(trial, assumedGap(cluster, trial, trial.error()), cluster, work).bounds(residual, 1);
        return of(cluster, trial, trial, trial, bounds, work).findings(Certainty.UNCHECKED, new Findings.None());
    }

    /** About the widest bar that the check would give, once it has dealt with all but the residual outside the basis. */
    public static double forecast(Cluster cluster, BoundedRitzPairs trial, Residual residual, Work work) {
        SpectralGap gap = assumedGap(cluster, trial, 0);
        double knee = USUAL_KNEE * (gap.level() - trial.hamiltonian().floor(work));
        return new LehmannBounds(trial, gap.sparing(SpreadCoupling.SPARED, knee), cluster, work).outsideBar(residual);
    }

    private static SpectralGap assumedGap(Cluster cluster, BoundedRitzPairs trial, double error) {
        int top = cluster.top();
        double spacing = spacing(trial.space().dispersion(), cluster);
        double seen = trial.pairs().count() > top ? trial.value(top) - trial.value(top - 1) : 0;
        double width = seen > spacing / 100 ? seen : spacing;
        return new SpectralGap(top, trial.value(top - 1) + error + SpectralGap.HEIGHT * width, width);
    }

    /** Findings without the check: the next Ritz value that is clearly higher is taken for the next eigenvalue. */
    public static Findings unchecked(Cluster cluster, BoundedRitzPairs trial, Demand demand, Work work) {
        double tolerance = demand.tolerance();
        double spacing = spacing(trial.space().dispersion(), cluster);
        int count = trial.pairs().count();
        SpectralGap gap = SpectralGap.first(
                        trial.pairs().values(), cluster.top(), spacing / 100, Double.POSITIVE_INFINITY)
                .orElse(new SpectralGap(count, trial.value(count - 1) + SpectralGap.HEIGHT * spacing, spacing));
        Residual.Subject subject = trial.subject(cluster.skip(), gap.below());
        Residual residual = demand.byEnergy()
                ? BallResidual.relative(
                        subject, 0.05, tolerance, tolerance / 20, Demand.HARMLESS * demand.etaFor(demand.bar()), work)
                : Residual.relative(subject, 0.1, tolerance, tolerance / 10, work);
        double knee = USUAL_KNEE * (gap.level() - trial.hamiltonian().floor(work));
        double[] bounds = new LehmannBounds(trial, gap.sparing(SpreadCoupling.SPARED, knee), cluster, work)
                .bounds(residual, tolerance * tolerance);
        return of(cluster, trial, trial, trial, bounds, work).findings(Certainty.UNCHECKED, new Findings.None());
    }

    /** The mean distance between the eigenvalues of a free particle, at the top of the cluster. */
    static double spacing(Dispersion dispersion, Cluster cluster) {
        return dispersion.energyHolding(cluster.top() + 2) - dispersion.energyHolding(cluster.top() + 1);
    }

    /** The widest bar in the cluster, or above it among those that reach into the cluster's. */
    double widestInQuestion() {
        double widest = 0;
        for (int j = cluster.skip(); j < values.length; j++) {
            if (lower[j] <= upper[cluster.top() - 1]) {
                widest = Math.max(widest, upper[j] - lower[j]);
            }
        }
        return widest;
    }

    /** The widest bar in the cluster. */
    double widest() {
        double widest = 0;
        for (int j = cluster.skip(); j < cluster.top(); j++) {
            widest = Math.max(widest, upper[j] - lower[j]);
        }
        return widest;
    }

    /** The cluster's values with these bars, and a warning if it splits a multiple eigenvalue. */
    public Findings findings(Certainty certainty, Obstacle obstacle) {
        return findings(certainty, obstacle, Double.NEGATIVE_INFINITY);
    }

    /** The same, where these bars end at a proven gap with this level. */
    Findings findings(Certainty certainty, Obstacle obstacle, double level) {
        List<Findings.Value> rows = new ArrayList<>();
        for (int j = cluster.skip(); j < cluster.top(); j++) {
            rows.add(new Findings.Value(values[j], lower[j], upper[j], groupEnd(j) - groupStart(j)));
        }
        List<Warning> warnings = new ArrayList<>();
        int start = groupStart(cluster.skip());
        int end = groupEnd(cluster.top() - 1);
        if (start < cluster.skip() || end > cluster.top()) {
            int inside = end > cluster.top() ? cluster.top() - 1 : cluster.skip();
            warnings.add(new Warning(
                    Warning.Kind.MULTIPLE_EIGENVALUE_SPLIT,
                    "The cluster splits a multiple (degenerate) eigenvalue: the error bars cannot tell numbers "
                            + (groupStart(inside) + 1) + " to " + groupEnd(inside)
                            + " apart. The eigenvalues hold, but the eigenfunctions are an arbitrary part of that eigenspace. "
                            + "To close the cluster, set the number of eigenvalues (--count) to " + (end - start)
                            + (start < cluster.skip() ? " and the eigenvalues to skip (--skip) to " + start : "")
                            + "."));
        }
        return new Findings(
                rows,
                certainty,
                obstacle,
                warnings,
                values.length > cluster.top() ? lower[cluster.top()] : level - rounding);
    }

    /** The first position among the overlapping bars that include this one. */
    private int groupStart(int position) {
        int start = position;
        while (start > 0 && lower[start] <= upper[start - 1]) {
            start--;
        }
        return start;
    }

    /** The position after the last of them. */
    private int groupEnd(int position) {
        int end = position + 1;
        while (end < values.length && lower[end] <= upper[Math.min(end, cluster.top()) - 1]) {
            end++;
        }
        return end;
    }
}

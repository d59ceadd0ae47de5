package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings.Certainty;
import org.adaptiveplanewave.core.eigen.Davidson;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.residual.BallResidual;
import org.adaptiveplanewave.core.residual.Residual;

/**
 * Proves that the reported values are the eigenvalues of their numbers, and gives their error bars. A small residual
 * alone does not: the basis may lack the planewaves of a lower eigenfunction altogether.
 *
 * <p>It proves a gap above the cluster ({@link GapSearch}), then bounds every eigenvalue from the cluster's first up to
 * the gap from below ({@link LehmannBounds}). Where those bounds are loose it improves its own copy of the pairs, on
 * more planewaves. That copy ends by confirming the reported values, or by falling below one of them, which is a miss.
 */
public final class MissedEigenvalueCheck {
    /** Rounds in which the error bars may fail to shrink before the check gives up. */
    private static final int PATIENCE = 8;

    /** The share of the indicators that a round of improvement leaves unmarked. */
    private static final double UNMARKED = 0.01;

    /** A round solves until this share of the residual is left. */
    private static final double ACCURACY = 0.05;

    /**
     * Once the tolerance is met, a bar is at most this times {@link LehmannBounds#gain} times the squared tolerance.
     */
    private static final double BAR_FACTOR = 6;

    /** If the residual outside the basis takes more than this share of the demanded bar, the loop must enlarge the basis. */
    private static final double OUTSIDE_SHARE = 0.8;

    private final Hamiltonian hamiltonian;
    private final Cluster cluster;
    private final BoundedRitzPairs reported;
    private final Demand demand;
    private final double tolerance;
    private final boolean demanding;
    private final Work work;
    private final AuxiliarySolves solves;
    private final GapSearch search;
    private final double rounding;

    /**
     * A check of these pairs.
     *
     * @param demanding whether to insist on bars as narrow as demanded; if not, the first that are proven will do
     */
    public MissedEigenvalueCheck(
            BoundedRitzPairs reported, Cluster cluster, Demand demand, boolean demanding, Work work) {
        this.hamiltonian = reported.hamiltonian();
        this.cluster = cluster;
        this.reported = reported;
        this.demand = demand;
        tolerance = demand.tolerance();
        this.demanding = demanding;
        this.work = work;
        solves = new AuxiliarySolves(reported, !demanding, work);
        search = new GapSearch(reported, cluster, solves, demand.risk(), work);
        rounding = ErrorBars.rounding(hamiltonian, reported.value(cluster.top() - 1), work);
    }

    /**
     * Runs the check.
     *
     * @param known the residual of the reported cluster, if it is at hand
     */
    public Findings run(Optional<Residual> known) {
        work.monitor().progress(Double.NaN, "Checking that no eigenvalue is missed");
        try {
            Optional<SpectralGap> found = search.attempt();
            while (found.isEmpty()) {
                Optional<Findings> missed = missed(search.scout(), gain(search.leastGap()));
                if (missed.isPresent()) {
                    return missed.get();
                }
                found = search.attempt();
            }
            SpectralGap gap = found.get();
            int top = cluster.top();
            if (gap.below() == top && reported.value(top - 1) < gap.level() - SpectralGap.HEIGHT * gap.width() / 2) {
                return enclose(reported, gap, known);
            }
            return enclose(
                    solves.count() == 0 && reported.sharp() >= gap.below() ? reported : merged(gap),
                    gap,
                    Optional.empty());
        } catch (LimitException limit) {
            Findings crude = ErrorBars.crude(cluster, reported, new Findings.None(), work);
            return crude.widestBar() <= demand.bar()
                    ? crude
                    : ErrorBars.crude(
                            cluster, reported, new Findings.Unfinished(String.valueOf(limit.getMessage())), work);
        }
    }

    /** The best pairs from the reported vectors and the scout's together. */
    private BoundedRitzPairs merged(SpectralGap gap) {
        BoundedRitzPairs scout = search.scout();
        if (solves.count() == 0) {
            return BoundedRitzPairs.of(
                    hamiltonian,
                    scout.space(),
                    scout.pairs().vectors(0, gap.below()),
                    gap.below(),
                    tolerance,
                    demand.bar(),
                    work);
        }
        IndexSet set = reported.space().set().union(scout.space().set().keys());
        PlanewaveSpace space = solves.space(set, gap.below() + cluster.top());
        double[][] both = Blocks.join(
                set.take(reported.space().set(), reported.pairs().vectors(0, cluster.top())),
                set.take(scout.space().set(), scout.pairs().vectors(0, gap.below())));
        return BoundedRitzPairs.of(hamiltonian, space, both, gap.below(), tolerance, demand.bar(), work)
                .lowest(gap.below());
    }

    /** About the largest {@link LehmannBounds#gain} below a gap of this width. */
    private double gain(double gapWidth) {
        return 1 + (search.depth() + 1) / (SpectralGap.HEIGHT * gapWidth);
    }

    /** The widest bar that is accepted, apart from rounding. A wider one than the residual explains may hide a miss. */
    private double allowed(BoundedRitzPairs trial, double gain) {
        return Math.min(ceiling(), BAR_FACTOR * gain * tolerance * tolerance + 2 * (reported.error() + trial.error()));
    }

    /** The demanded bar, apart from rounding. A tolerance leaves the rounding aside, but an accuracy does not. */
    private double ceiling() {
        return demand.byEnergy() ? Math.max(0, demand.bar() - 3 * rounding) : demand.bar();
    }

    /** Bounds the eigenvalues below a proven gap, and improves the trial until the bounds are tight. */
    private Findings enclose(BoundedRitzPairs first, SpectralGap gap, Optional<Residual> known) {
        BoundedRitzPairs trial = first;
        double best = Double.POSITIVE_INFINITY;
        Optional<Residual> atHand = known;
        for (int idle = 0; ; idle++) {
            LehmannBounds lehmann = new LehmannBounds(trial, gap, cluster, work);
            double gain = Math.min(lehmann.gain(cluster.top() - 1), 2 * gain(gap.width()));
            Optional<Findings> missed = missed(trial, gain);
            if (missed.isPresent()) {
                return missed.get();
            }
            double allowed = allowed(trial, gain);
            double aim = Math.max(allowed, rounding);
            double[] weights = new double[gap.below() - cluster.skip()];
            Arrays.setAll(weights, j -> lehmann.unitDemand(j, aim));
            Residual.Subject subject = trial.subject(cluster.skip(), gap.below());
            Residual residual = atHand.filter(found -> !demand.byEnergy() || found.spreadError() <= budget(aim, gain))
                    .orElseGet(() -> measured(subject, weights, aim, gain));
            ErrorBars bars =
                    ErrorBars.of(cluster, reported, trial, search.scout(), lehmann.bounds(residual, aim), work);
            Certainty certainty = Certainty.of(
                    reported.guaranteed() && search.guaranteed() && trial.guaranteed() && residual.guaranteed());
            // What the far field may hold widens the bars, and no solve can narrow that.
            double far = residual.neglected() - residual.spreadError();
            if (!demanding
                    || bars.widestInQuestion()
                            <= Math.min(ceiling(), allowed + BAR_FACTOR * gain * far * far) + 3 * rounding) {
                return bars.findings(certainty, new Findings.None(), gap.level());
            } else if (demand.byEnergy()
                    && best == Double.POSITIVE_INFINITY
                    && lehmann.outsideBar(residual) > OUTSIDE_SHARE * ceiling()) {
                return bars.findings(certainty, new Findings.None());
            } else if (idle >= PATIENCE) {
                return bars.findings(
                        certainty,
                        bars.widest() <= ceiling() + 3 * rounding
                                ? new Findings.None()
                                : new Findings.Unfinished(String.format(
                                        Locale.ROOT,
                                        "The error bars stall at %.2g, at the precision to which the potential is resolved."
                                                + " Ask for an accuracy (--accuracy) above that, smooth the potential, or take out huge terms that cancel.",
                                        bars.widest())));
            }
            // Where the basis is large enough for the bars, a better solve on it comes first.
            boolean largeEnough = demand.byEnergy()
                    && best == Double.POSITIVE_INFINITY
                    && gap.below() == cluster.top()
                    && lehmann.outsideBar(residual) < OUTSIDE_SHARE / 2 * ceiling();
            double excess = 0;
            for (int j = 0; j < weights.length; j++) {
                excess += weights[j] * residual.eta(j) * residual.eta(j);
            }
            idle = excess < 0.9 * best && excess > 1e-2 ? 0 : excess > 1e-2 ? idle : idle + PATIENCE / 2;
            best = Math.min(best, excess);
            double accuracy = ACCURACY
                    * Math.sqrt(
                            Math.max(excess, 4) / Arrays.stream(weights).max().orElseThrow());
            long[] marked =
                    largeEnough ? new long[0] : residual.largest(Math.max(UNMARKED, Math.min(0.5, 0.1 / excess)));
            trial = refined(trial, gap, marked, accuracy);
            atHand = Optional.empty();
        }
    }

    /** What the residuals may neglect for bars of this width. */
    private double budget(double bar, double gain) {
        return Math.min(tolerance / 5, demand.etaFor(bar / ((demand.byEnergy() ? 400 : 40) * gain)));
    }

    private Residual measured(Residual.Subject subject, double[] weights, double bar, double gain) {
        return demand.byEnergy()
                ? BallResidual.enclosing(
                        subject,
                        weights,
                        budget(bar, gain),
                        Math.min(tolerance, demand.etaFor(bar) / 4),
                        Demand.HARMLESS * demand.etaFor(demand.bar()),
                        work)
                : Residual.within(subject, weights, budget(bar, gain), work);
    }

    /** Solves again with more planewaves. The gap above them makes spare vectors needless. */
    private BoundedRitzPairs refined(BoundedRitzPairs trial, SpectralGap gap, long[] marked, double accuracy) {
        IndexSet set = trial.space().set().union(marked);
        PlanewaveSpace space = solves.space(set, gap.below());
        double[][] start = set.take(trial.space().set(), trial.pairs().vectors(0, gap.below()));
        ProductPlanner.Leeway leeway = space.leeway(start, accuracy / ACCURACY, Math.min(accuracy, tolerance / 10) / 2);
        return solves.solve(
                space,
                start,
                new Davidson.Target(gap.below(), gap.below(), accuracy, true),
                tolerance,
                demand.bar(),
                leeway);
    }

    /**
     * The findings of a miss, with the planewaves that the basis lacks, if a trial's value lies below a reported one by
     * more than an acceptable bar allows.
     */
    private Optional<Findings> missed(BoundedRitzPairs trial, double gain) {
        double drop = 0;
        for (int j = cluster.skip(); j < cluster.top(); j++) {
            drop = Math.max(drop, reported.value(j) - trial.value(j));
        }
        if (!demanding || drop <= allowed(trial, gain) / 2 + rounding || drop <= reported.error() + trial.error()) {
            return Optional.empty();
        }
        double depth = search.depth() + Math.abs(hamiltonian.potential().mean(work) - hamiltonian.floor(work));
        long[] lacking = reported.space().set().lacking(trial.carriers(cluster.top(), depth, drop / 50));
        return Optional.of(ErrorBars.crude(cluster, reported, new Findings.Missed(lacking), work));
    }
}

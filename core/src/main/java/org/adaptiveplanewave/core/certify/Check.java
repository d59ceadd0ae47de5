package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import java.util.Optional;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings.Certainty;
import org.adaptiveplanewave.core.eigen.ConjugateGradient;
import org.adaptiveplanewave.core.eigen.Davidson;
import org.adaptiveplanewave.core.eigen.Guess;
import org.adaptiveplanewave.core.eigen.RitzPairs;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.Galerkin;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.Profile;
import org.adaptiveplanewave.core.operator.Space;
import org.adaptiveplanewave.core.operator.Terms;
import org.adaptiveplanewave.core.residual.Residual;

/**
 * The check that no eigenvalue is missed. It proves a gap above the cluster ({@link GapTest}), then bounds all between
 * from below ({@link Lehmann}). Where either falls short it improves its own copy of the pairs, on more planewaves and
 * with more vectors. That copy ends by confirming the reported values or by undercutting one, which is a miss.
 */
public final class Check {
    private static final int MOST_ROUNDS = 80;

    /** Rounds in which the error bars may fail to shrink before the check gives up. */
    private static final int PATIENCE = 6;

    /** The share of the indicators that a round leaves unmarked. */
    private static final double UNMARKED = 0.01;

    /** A Lehmann bar is at most this times its gain times the squared tolerance, once the tolerance is met. */
    private static final double BAR_FACTOR = 6;

    private final Hamiltonian hamiltonian;
    private final Cluster cluster;
    private final Trial reported;
    private final double tolerance;
    private final boolean demanding;
    private final Work work;
    private final double floor;
    private Trial trial;
    private double leastGap;
    private double margin;
    private boolean guaranteed;
    private int round;

    /**
     * A check of these pairs.
     *
     * @param demanding whether to insist on bars within the tolerance; if not, the first that are proven will do
     */
    public Check(Trial reported, Cluster cluster, double tolerance, boolean demanding, Work work) {
        this.hamiltonian = reported.hamiltonian();
        this.cluster = cluster;
        this.reported = reported;
        this.tolerance = tolerance;
        this.demanding = demanding;
        this.work = work;
        trial = reported;
        guaranteed = reported.guaranteed();
        floor = hamiltonian.floor(work);
        leastGap = Math.min(1e-3 * depth(), ErrorBars.spacing(hamiltonian.dispersion(), cluster) / 10);
        double mean = hamiltonian.potential().mean(work);
        margin = 0.5 * Math.max(depth(), Math.min(mean - floor, 4 * depth()));
    }

    /** The height of the cluster above min V, and never less than the lowest kinetic energies. */
    private double depth() {
        return Math.max(0, trial.value(cluster.top() - 1) - floor)
                + hamiltonian.dispersion().quantum();
    }

    /**
     * Runs the check.
     *
     * @param known the residual of the reported cluster, if it is at hand
     */
    public Findings run(Optional<Residual> known) {
        try {
            Optional<Gap> gap = Optional.empty();
            while (gap.isEmpty()) {
                gap = seekGap();
                Optional<Findings> missed = missed(gain(gap.map(Gap::width).orElse(leastGap)));
                if (missed.isPresent()) {
                    return missed.get();
                }
            }
            return enclose(gap.get(), round == 0 && gap.get().below() == cluster.top() ? known : Optional.empty());
        } catch (LimitException limit) {
            return ErrorBars.crude(
                    cluster, reported, new Findings.Unfinished(String.valueOf(limit.getMessage())), work);
        }
    }

    private double gain(double gapWidth) {
        return 1 + (depth() + 1) / (Gap.HEIGHT * gapWidth);
    }

    /** The widest bar that passes, apart from rounding. */
    private double allowed(double gain) {
        double fromPotential = 2 * (reported.error() + trial.error());
        return Math.min(tolerance, BAR_FACTOR * gain * tolerance * tolerance + fromPotential);
    }

    private double rounding() {
        return ErrorBars.rounding(hamiltonian, reported.value(cluster.top() - 1), work);
    }

    /** One attempt at proving a gap. If it fails, the trial is better for the next. */
    private Optional<Gap> seekGap() {
        work.monitor().progress(Double.NaN, "Checking that no eigenvalue is missed");
        int count = trial.pairs().count();
        Optional<Gap> found =
                Gap.first(trial.pairs().values(), cluster.top(), Math.max(leastGap, 20 * (trial.error() + rounding())));
        double accuracy = Math.sqrt(1e-3 * leastGap);
        if (found.isEmpty()) {
            int more = Math.max(4, count / 2);
            if (count + more > 2 * Limits.CLUSTER) {
                throw new LimitException(
                        "No gap was found among the lowest " + count + " eigenvalues. Use a smaller cell.");
            }
            leastGap *= 0.7;
            IndexSet set = trial.space()
                    .set()
                    .union(hamiltonian.dispersion().lowest(4 * (count + more)).keys());
            improve(set.union(wanting(count)), new double[0][], count + more, cluster.top(), accuracy);
            return found;
        }
        Gap gap = found.get();
        GapTest test = new GapTest(trial, gap, margin, work);
        ConjugateGradient.Outcome outcome = test.run();
        if (outcome.ending() == ConjugateGradient.Ending.SOLVED) {
            guaranteed &= test.guaranteed();
            return found;
        }
        IndexSet set = trial.space().set().union(test.space().set().keys()).union(wanting(gap.below() + 1));
        double next = trial.value(gap.below());
        double[][] suspects = set.take(test.space().set(), outcome.vectors());
        improve(set, suspects, Math.max(count, gap.below() + 3), gap.below() + 1, Math.sqrt(1e-3 * gap.width()));
        if (trial.value(gap.below()) > next - gap.width() / 4) {
            margin *= 2;
        }
        return Optional.empty();
    }

    /** The planewaves that the trial's first vectors want most. */
    private long[] wanting(int count) {
        double accuracy = Math.sqrt(1e-3 * leastGap);
        return Residual.relative(trial.subject(0, count), 0.3, Math.sqrt(leastGap), accuracy, work)
                .largest(UNMARKED);
    }

    /** Bounds the eigenvalues below a proven gap, and improves the trial until the bounds are tight. */
    private Findings enclose(Gap gap, Optional<Residual> known) {
        double best = Double.POSITIVE_INFINITY;
        Optional<Residual> atHand = known;
        for (int idle = 0; ; idle++) {
            Lehmann lehmann = new Lehmann(trial, gap, cluster, work);
            double gain = Math.min(lehmann.gain(cluster.top() - 1), gain(gap.width()));
            double allowed = allowed(gain);
            double aim = Math.max(allowed, rounding());
            double[] weights = new double[gap.below() - cluster.skip()];
            Arrays.setAll(weights, j -> lehmann.unitDemand(j, aim));
            double budget = Math.min(tolerance / 10, Math.sqrt(aim / (40 * gain)));
            Residual residual = atHand.orElseGet(
                    () -> Residual.within(trial.subject(cluster.skip(), gap.below()), weights, budget, work));
            atHand = Optional.empty();
            ErrorBars bars = ErrorBars.of(cluster, reported, trial, lehmann.bounds(residual, aim), work);
            Certainty certainty = Certainty.of(guaranteed && trial.guaranteed() && residual.guaranteed());
            double widest = bars.widestInQuestion();
            if (!demanding || widest <= allowed + 3 * rounding()) {
                return bars.findings(certainty, new Findings.None());
            }
            double demand = 0;
            for (int j = 0; j < weights.length; j++) {
                demand += weights[j] * residual.eta(j) * residual.eta(j);
            }
            if (demand < 0.7 * best && demand > 1e-3) {
                best = demand;
                idle = 0;
            }
            if (idle >= PATIENCE) {
                return bars.findings(
                        certainty,
                        bars.widest() <= tolerance + 3 * rounding()
                                ? new Findings.None()
                                : new Findings.Unfinished(
                                        "The error bars stall above the tolerance, at the precision to which"
                                                + " the potential is resolved. Loosen the tolerance, or smooth the potential."));
            }
            double heaviest = Arrays.stream(weights).max().orElseThrow();
            long[] marked = residual.largest(Math.max(UNMARKED, Math.min(0.5, 0.1 / demand)));
            int wanted = cluster.top();
            while (wanted < gap.below() && lehmann.room(wanted, aim) <= 100 * widest) {
                wanted++;
            }
            double accuracy = 0.03 * Math.sqrt(Math.max(demand, 10) / heaviest);
            improve(
                    trial.space().set().union(marked),
                    new double[0][],
                    trial.pairs().count(),
                    wanted,
                    accuracy);
            Optional<Findings> missed = missed(gain);
            if (missed.isPresent()) {
                return missed.get();
            }
        }
    }

    /** Solves again on a larger set, from the trial's vectors, some suspects and, if those are too few, random ones. */
    private void improve(IndexSet set, double[][] suspects, int count, int wanted, double accuracy) {
        if (++round > MOST_ROUNDS) {
            throw new LimitException("It did not settle in " + MOST_ROUNDS
                    + " rounds. Change the number of eigenvalues, or start from a larger basis.");
        } else if (Arrays.stream(set.keys()).anyMatch(key -> Keys.largestComponent(key) > Limits.INDEX)) {
            throw new LimitException("It needs indices past the limit of " + Limits.INDEX + ". Loosen the tolerance.");
        }
        Davidson.requireMemory(set.rows(), set.size(), count + suspects.length);
        Space space = hamiltonian.on(set);
        double[][] kept = set.take(trial.space().set(), trial.pairs().vectors());
        int size = Math.max(count, kept.length + suspects.length);
        double[][] start =
                Blocks.join(Blocks.join(kept, suspects), Guess.random(space, size - kept.length, depth(), round));
        double noise = hamiltonian.rounding(trial.value(cluster.top() - 1), work) * Math.sqrt(wanted);
        double budget = Math.max(noise, Math.min(accuracy, tolerance / 10) / 2);
        Terms terms = hamiltonian
                .potential()
                .cut(new Profile(space, kept)::residualError, budget, work)
                .terms();
        RitzPairs pairs = Davidson.solve(
                Galerkin.of(space, terms, 8 * size, work),
                start,
                new Davidson.Target(size, wanted, Math.max(noise, accuracy), true));
        trial = Trial.of(hamiltonian, space, pairs.vectors(0, count), tolerance, work);
    }

    /** The findings, if the trial undercuts a reported eigenvalue by so much that its bar could not pass. */
    private Optional<Findings> missed(double gain) {
        double drop = 0;
        for (int j = cluster.skip(); j < cluster.top(); j++) {
            drop = Math.max(drop, reported.value(j) - trial.value(j));
        }
        if (!demanding || drop <= allowed(gain) / 2 + rounding() || drop <= reported.error() + trial.error()) {
            return Optional.empty();
        }
        double depth = depth() + Math.abs(hamiltonian.potential().mean(work) - floor);
        long[] lacking = reported.space().set().lacking(trial.carriers(cluster.top(), depth, drop / 50));
        return Optional.of(ErrorBars.crude(cluster, reported, new Findings.Missed(lacking), work));
    }
}

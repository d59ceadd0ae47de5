package org.adaptiveplanewave.core.certify;

import java.util.Optional;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.ConjugateGradient;
import org.adaptiveplanewave.core.eigen.Davidson;
import org.adaptiveplanewave.core.eigen.StartingVectors;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.residual.BallResidual;
import org.adaptiveplanewave.core.residual.Residual;

/**
 * Finds a gap in the spectrum above the cluster, and has it proven. Usually the spare vectors of the reported pairs
 * show one. If they do not, or its proof fails, the search solves for pairs of its own, the <em>scout</em>: on a
 * separate set, only as accurately as the gap demands, and with more vectors after each failure.
 */
final class GapSearch {
    /** A gap is wide enough to use if it is this share of the cluster's height above min V. */
    private static final double OF_DEPTH = 1e-3;

    /** It is also wide enough if it is this share of the mean spacing of a free particle's eigenvalues. */
    private static final double OF_SPACING = 0.1;

    /** If the errors would hide any gap narrower than this many such spacings, more vectors will not find one. */
    private static final double HOPELESS = 10;

    /** The squared residual of the scout's vectors, as a share of the gap. */
    private static final double ACCURACY = 1e-2;

    /** The share of the indicators that a step leaves unmarked. */
    private static final double UNMARKED = 0.01;

    /**
     * A wall is levelled off at this multiple of the ball's kinetic energy, if it is this many times higher still. Where it is a
     * jump, the margin must be about half its height.
     */
    private static final double LEVEL = 1.6;

    private static final double HIGH_WALL = 3;

    /** A wall of height v takes up to v^2 / (4 margin) from the Schur complement, which this share of v as margin makes good. */
    private static final double OF_WALL = 0.3;

    /** A test on this many planewaves takes no time that is felt. */
    private static final int SMALL_BALL = 2000;

    /** On this many, the margin may as well be the whole wall, as a jump to that height needs. */
    private static final int TINY_BALL = 500;

    /** A wall this many times higher than the ball is levelled off in any case, since the test's steps grow with its height. */
    private static final double TOWERING = 100;

    /** The margin then grows by this factor, so that the levelled wall stays far above the cluster. */
    private static final double LEVELLED_GROWTH = 3;

    private final Cluster cluster;
    private final AuxiliarySolves solves;
    private final Work work;
    private final Dispersion dispersion;
    private final double depth;
    private final double spacing;
    private BoundedRitzPairs scout;
    private double leastGap;

    /**
     * How far the ball of {@link GapCertificate} reaches beyond the gap, in kinetic energy. It grows when a proof
     * fails.
     */
    private double margin;

    /** Whether the tests allow for a wall. */
    private boolean walled;

    private boolean guaranteed;

    /** The chance of a false proof that is left for the tests to come. Each takes half of it. */
    private double risk;

    GapSearch(BoundedRitzPairs reported, Cluster cluster, AuxiliarySolves solves, double risk, Work work) {
        this.risk = risk;
        this.cluster = cluster;
        this.solves = solves;
        this.work = work;
        scout = reported;
        dispersion = reported.space().dispersion();
        double floor = reported.hamiltonian().floor(work);
        depth = Math.max(0, reported.value(cluster.top() - 1) - floor) + dispersion.quantum();
        spacing = ErrorBars.spacing(dispersion, cluster);
        double noise = reported.error() + ErrorBars.rounding(reported.hamiltonian(), floor + depth, work);
        leastGap = Math.max(20 * noise, Math.min(OF_DEPTH * depth, OF_SPACING * spacing));
        margin = 0.5 * Math.max(depth, Math.min(reported.hamiltonian().wellDepth(work), 4 * depth));
    }

    /** The search's latest pairs: at first the reported ones. */
    BoundedRitzPairs scout() {
        return scout;
    }

    /** The height of the cluster above min V, and never less than the lowest kinetic energies. */
    double depth() {
        return depth;
    }

    /** The narrowest gap that will be used. */
    double leastGap() {
        return leastGap;
    }

    /** Whether the proof rests on proven bounds for V alone. */
    boolean guaranteed() {
        return guaranteed;
    }

    /**
     * The proven gap, or nothing if this attempt failed. In that case the scout or the margin is better for the next.
     */
    Optional<SpectralGap> attempt() {
        int count = scout.pairs().count();
        Optional<SpectralGap> found =
                SpectralGap.first(scout.pairs().values(), cluster.top(), leastGap, depth + spacing);
        if (found.isEmpty()) {
            int more = Math.max(4, 2 * count / 3);
            if (count + more > 2 * Limits.CLUSTER || leastGap > HOPELESS * spacing) {
                throw new LimitException(
                        leastGap > HOPELESS * spacing
                                ? "V is not known precisely enough to tell its eigenvalues apart. If it has a huge constant"
                                        + " or huge terms that cancel, rounding hides the rest: take them out. Otherwise"
                                        + " smooth its finest features, or use a smaller cell."
                                : "The lowest " + count + " eigenvalues lie too close together to be told apart. Use a"
                                        + " smaller cell, such as one period of V.");
            }
            IndexSet set =
                    dispersion.lowest(4 * (count + more)).union(scout.carriers(count, depth, ACCURACY * leastGap));
            explore(set, new double[0][], count + more, cluster.top(), leastGap);
            return found;
        }
        SpectralGap gap = found.get();
        solves.permit(dispersion.countUpTo(depth + margin));
        risk /= 2;
        GapCertificate test = new GapCertificate(scout, tested(), gap, margin, work);
        ConjugateGradient.Iterates outcome = test.run(risk);

        if (outcome.ending() == ConjugateGradient.Ending.SOLVED) {
            guaranteed = test.guaranteed();
            return Optional.of(test.gap());
        }
        if (allowForWall()) {
            return Optional.empty();
        }
        double next = scout.value(gap.below());
        IndexSet tested = test.space().set();
        explore(
                tested,
                outcome.vectors(),
                Math.max(count, gap.below() + 3 + gap.below() / 2),
                gap.below() + 1,
                gap.width());
        if (scout.value(gap.below()) > next - gap.width() / 4) {
            // Nothing came down, so it was the bound outside the set that was too crude.

            margin = Math.max(2 * margin, dispersion.energyHolding(1.5 * tested.size()) - depth);
        }
        return Optional.empty();
    }

    /**
     * After the first failure, prepares a test that a wall of V cannot spoil, which costs less than a search for another cause.
     * A wall couples planewaves by its full height, so the margin must grow with it. Where that would take a large ball, the
     * wall is levelled off instead.
     *
     * @return whether the next test differs
     */
    private boolean allowForWall() {
        if (walled) {
            return false;
        }
        walled = true;
        double before = margin;
        double small = dispersion.energyHolding(SMALL_BALL) - depth;
        double wanted = Math.max(OF_WALL * wall(), Math.min(wall(), dispersion.energyHolding(TINY_BALL) - depth));
        double affordable = wall() > TOWERING * (depth + margin) ? Math.min(LEVELLED_GROWTH * margin, small) : small;
        margin = Math.max(margin, Math.min(wanted, affordable));
        return margin > before || isLevelled();
    }

    private double wall() {
        return scout.hamiltonian().ceiling(work) - scout.hamiltonian().floor(work);
    }

    private boolean isLevelled() {
        return walled && wall() > HIGH_WALL * LEVEL * (depth + margin);
    }

    /** The operator whose gap is tested. */
    private Hamiltonian tested() {
        Hamiltonian own = scout.hamiltonian();
        return !isLevelled()
                ? own
                : own.potential()
                        .levelledOff(LEVEL * (depth + margin), work)
                        .map(lower -> new Hamiltonian(dispersion, lower))
                        .orElse(own);
    }

    /**
     * Improves the scout. It solves on a seed set together with the planewaves that have the scout's largest residuals,
     * starting from the scout, from the suspects (directions in which a proof failed), and from random vectors.
     */
    private void explore(IndexSet seed, double[][] suspects, int count, int wanted, double gapWidth) {
        double accuracy = Dispersion.etaFor(ACCURACY * gapWidth, depth);
        int known = scout.pairs().count();
        Residual residual = BallResidual.guide(scout.subject(0, known), 0.3, 10 * accuracy, accuracy / 3, work);
        double left = Math.max(UNMARKED, Math.min(1, accuracy * accuracy / (10 * residual.outsideSquare())));
        IndexSet set = seed.union(residual.largest(left));
        set = solves.count() == 0
                ? set.union(scout.carriers(known, depth, ACCURACY * gapWidth))
                : set.union(scout.space().set().keys());
        int size = Math.max(count, known + suspects.length);
        PlanewaveSpace space = solves.space(set, size);
        double[][] start =
                Blocks.join(set.take(scout.space().set(), scout.pairs().vectors()), set.take(seed, suspects));
        start = Blocks.join(start, StartingVectors.random(space, size - start.length, depth, solves.count()));
        double tolerance = Math.min(10 * accuracy, Math.max(leastGap, Math.sqrt(leastGap) / 10));
        BoundedRitzPairs solved = solves.solve(
                space,
                start,
                new Davidson.Target(size, wanted, accuracy, true),
                tolerance,
                Double.POSITIVE_INFINITY,
                ProductPlanner.Leeway.NONE);
        scout = solved.lowest(count);
    }
}

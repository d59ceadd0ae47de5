package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import java.util.Random;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.ConjugateGradient;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;

/**
 * Proves a {@link SpectralGap}: that the true operator, on all planewaves, has no more eigenvalues below the gap's
 * level than it claims.
 *
 * <p>Let P project onto a finite set that holds a large enough ball, and Q onto the rest. On Q, H - level is at least
 * the positive diagonal D = c|k+G|^2 + min V - level. So the claim holds if the Schur complement P(H - level)P - PVQ
 * D^-1 QVP is positive once a term of the claimed rank is added, which lifts the known eigenvectors above the level.
 *
 * <p>Positivity is tested without a matrix. Conjugate gradients cannot shrink the part of a right-hand side along a
 * direction in which the operator is not positive. So if they converge for random right-hand sides there is no such
 * direction, but for a chance that the caller sets.
 *
 * <p>Far outside P, D is much larger than the proof needs. So most of the kinetic energy above that of P is left out of
 * it, which proves a stronger claim and makes {@link HighFrequencyBounds} sharp.
 */
final class GapCertificate {
    /** About the products with V in one test. The cost model of the products needs it. */
    static final int USUAL_PRODUCTS = 100;

    /** The share of the gap that may be lost by restricting the known vectors to P, and again by cutting V. */
    private static final double CUT_SHARE = 0.05;

    /** V's tail counts as long if the test would need it beyond this multiple of P's radius. */
    private static final double SHORT_REACH = 2;

    private final Coupling coupling;
    private final Work work;

    /** Errors are measured against the form kinetic energy + shift. */
    private final double shift;

    /** The known vectors, scaled so that adding their outer products lifts their eigenvalues above the level. */
    private final double[][] lifts;

    /**
     * Prepares the test of a gap above a trial's first vectors. P holds the ball up to {@code margin} above the level,
     * and the planewaves that carry those vectors.
     *
     * @param tested the trial's operator, or one with a V between the trial's and its floor. A gap of that is a gap of the trial's too.
     */
    GapCertificate(BoundedRitzPairs trial, Hamiltonian tested, SpectralGap claim, double margin, Work work) {
        this.work = work;
        Dispersion dispersion = trial.space().dispersion();
        double height = Math.max(0, claim.level() - trial.hamiltonian().floor(work));
        shift = height + dispersion.quantum() / 4;
        long[] carriers = trial.carriers(claim.below() + 1, shift, CUT_SHARE * claim.width());
        PlanewaveSpace space =
                new PlanewaveSpace(dispersion, dispersion.ball(height + margin).union(carriers));
        coupling = coupling(tested, SpreadCoupling.Region.of(space, claim, height, margin, shift), work);
        if (coupling.penalty() * shift > claim.width()) {
            throw new LimitException("The potential cannot be resolved well enough to tell the eigenvalues from those"
                    + " above them. Smooth its jumps and narrow features, or change the number of eigenvalues.");
        }
        double[][] known =
                coupling.space().set().take(trial.space().set(), trial.pairs().vectors(0, claim.below()));
        Arrays.setAll(known, j -> Blocks.scaled(Math.sqrt(claim.level() - trial.value(j) + shift), known[j]));
        lifts = known;
    }

    private static Coupling coupling(Hamiltonian hamiltonian, SpreadCoupling.Region region, Work work) {
        FourierSeries series = hamiltonian.potential();
        double budget = CUT_SHARE * region.gap().width() / region.shift();
        if (region.space().isRound()
                && !series.sufficesUpTo(SHORT_REACH * region.radius(), region::penalty, budget, work)
                && series.square(work).isPresent()) {
            Coupling onBall =
                    new ParsevalCoupling(hamiltonian, series.square(work).orElseThrow(), region, budget, work);
            if (onBall.penalty() <= 4 * budget) {
                return onBall;
            }
        }
        return new SpreadCoupling(region, series, budget, work);
    }

    /** The claim that is tested. */
    SpectralGap gap() {
        return coupling.gap();
    }

    /** The set P. */
    PlanewaveSpace space() {
        return coupling.space();
    }

    /** Whether the proof rests on proven bounds for V alone. */
    boolean guaranteed() {
        return coupling.guaranteed();
    }

    /**
     * Runs the test. The gap is proven if the ending is SOLVED. Otherwise the vectors show where positivity fails.
     *
     * @param risk the chance, over the random right-hand sides, that a false claim passes
     */
    ConjugateGradient.Iterates run(double risk) {
        Random random = new Random(space().length());
        double[][] probes = new double[coupling.batch()][];
        Arrays.setAll(probes, j -> space().random(random, shift, 0.5));
        // A standard Gaussian lies within t of zero with a chance below t.
        return new ConjugateGradient(space(), this::complement, shift)
                .solve(probes, Math.pow(risk, 1.0 / probes.length));
    }

    /** Applies the lifted Schur complement, less the penalty, to a block. */
    private double[][] complement(double[][] block) {
        double[][] images = coupling.apply(block);
        for (int j = 0; j < block.length; j++) {
            space().addKinetic(images[j], -gap().level(), block[j]);
            space().addKinetic(images[j], shift, Blocks.scaled(-coupling.penalty(), block[j]));
        }
        Blocks blocks = new Blocks(space().set().paired(), work);
        blocks.addTo(images, 1, lifts, blocks.gram(lifts, block));
        return images;
    }
}

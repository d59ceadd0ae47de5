package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import java.util.Random;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.ConjugateGradient;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Omission;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.Product;
import org.adaptiveplanewave.core.operator.ProductPlanner;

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
 * direction, but for the chance {@link #RISK}.
 */
final class GapCertificate {
    /** The chance, over the random right-hand sides, that a false claim passes. */
    static final double RISK = 1e-10;

    /**
     * V is cut to a finite sum, which gives the Schur term a cross term with what is omitted. Young's inequality bounds
     * it by this share of the Schur term, plus a multiple of the omitted part.
     */
    private static final double CROSS = 0.03;

    /** The share of the gap that may be lost by restricting the known vectors to P, and again by cutting V. */
    private static final double CUT_SHARE = 0.05;

    /** About the steps of conjugate gradients in one test. The cost model of the products needs it. */
    private static final int USUAL_STEPS = 25;

    private final SpectralGap gap;
    private final PlanewaveSpace space;
    private final Work work;
    /** The level's height above min V. */
    private final double height;
    /** The least entry of D. */
    private final double margin;
    /** Errors are measured against the form kinetic energy + shift. */
    private final double shift;
    /** The sum of 1 / (kinetic energy + shift) over P. */
    private final double weightSum;

    /** The largest |k + G| in P. */
    private final double radius;

    private final FourierSeries.Cut potential;

    /** The known vectors, scaled so that adding their outer products lifts their eigenvalues above the level. */
    private final double[][] lifts;

    /**
     * Prepares the test of a gap above a trial's first vectors. P is the ball up to {@code margin} above the level,
     * with the planewaves that carry those vectors.
     */
    GapCertificate(BoundedRitzPairs trial, SpectralGap gap, double margin, Work work) {
        this.gap = gap;
        this.margin = margin;
        this.work = work;
        Dispersion dispersion = trial.space().dispersion();
        height = Math.max(0, gap.level() - trial.hamiltonian().floor(work));
        shift = height + dispersion.quantum() / 4;
        long[] carriers = trial.carriers(gap.below() + 1, shift, CUT_SHARE * gap.width());
        space = new PlanewaveSpace(dispersion, dispersion.ball(height + margin).union(carriers));
        double sum = 0;
        for (int row = 0; row < space.set().rows(); row++) {
            sum += space.set().sizeOf(row) / (space.kinetic()[row] + shift);
        }
        weightSum = sum;
        radius = dispersion.wave(space.highestEnergy());
        potential = trial.hamiltonian().potential().cut(this::penalty, CUT_SHARE * gap.width() / shift, work);
        if (potential.cost() * shift > gap.width()) {
            throw new LimitException("The potential cannot be resolved well enough to tell the eigenvalues from those"
                    + " above them. Smooth its jumps and narrow features, or change the number of eigenvalues.");
        }
        lifts = space.set().take(trial.space().set(), trial.pairs().vectors(0, gap.below()));
        Arrays.setAll(lifts, j -> Blocks.scaled(Math.sqrt(gap.level() - trial.value(j) + shift), lifts[j]));
    }

    /** The set P. */
    PlanewaveSpace space() {
        return space;
    }

    /** Whether the proof rests on proven bounds for V alone. */
    boolean guaranteed() {
        return potential.omitted().guaranteed();
    }

    /**
     * Bounds what the omitted part of V can take from the Schur complement, as a multiple of the form kinetic energy +
     * shift.
     */
    private double penalty(Omission omitted) {
        double within = omitted.noise() / shift + omitted.aliasing() * weightSum;
        double across = omitted.noise() / Math.sqrt(margin * shift);
        if (omitted.aliasing() > 0) {
            double outside = space.dispersion().weightSum(omitted.aliasingReach() + radius, shift);
            across += omitted.aliasing() * Math.sqrt(weightSum * outside * (margin + height + shift) / margin);
        }
        if (omitted.tail() > 0) {
            within += omitted.reach() > 2 * radius ? 0 : omitted.tail() * Math.sqrt(weightSum / shift);
            double least = Math.max(0, omitted.reach() - radius);
            double diagonal = Math.max(margin, space.dispersion().factor() * least * least - height);
            across += omitted.tail() * Math.sqrt(weightSum / diagonal);
        }
        return within + (1 + 1 / CROSS) * across * across;
    }

    /** Runs the test. The gap is proven if the ending is SOLVED. Otherwise the vectors show where positivity fails. */
    ConjugateGradient.Iterates run() {
        Product product = ProductPlanner.spread(space, potential.terms(), 4 * USUAL_STEPS)
                .cheapest(ProductPlanner.Leeway.NONE, work);
        double[] weights = space.dispersion().energies(product.target().keys());
        Arrays.setAll(weights, row -> row < space.set().rows() ? 0 : (1 + CROSS) / (weights[row] - height));
        Random random = new Random(space.length());
        double[][] probes = new double[product.batch()][];
        Arrays.setAll(probes, j -> space.random(random, shift, 0.5));
        // A standard Gaussian lies within t of zero with a chance below t.
        return new ConjugateGradient(space, block -> complement(block, product, weights), shift)
                .solve(probes, Math.pow(RISK, 1.0 / probes.length));
    }

    /** Applies the lifted Schur complement, less the penalty, to a block. */
    private double[][] complement(double[][] block, Product product, double[] weights) {
        double[][] products = product.apply(block, work);
        double[][] images = new double[block.length][];
        for (int j = 0; j < block.length; j++) {
            images[j] = Arrays.copyOf(products[j], space.length());
            weigh(products[j], weights);
        }
        double[][] returned = product.applyBack(products, work);
        for (int j = 0; j < block.length; j++) {
            Blocks.add(images[j], -1, returned[j]);
            space.addKinetic(images[j], -gap.level(), block[j]);
            space.addKinetic(images[j], shift, Blocks.scaled(-potential.cost(), block[j]));
        }
        Blocks blocks = new Blocks(space.set().paired(), work);
        blocks.addTo(images, 1, lifts, blocks.gram(lifts, block));
        return images;
    }

    private static void weigh(double[] vector, double[] weights) {
        for (int row = 0; row < weights.length; row++) {
            vector[2 * row] *= weights[row];
            vector[2 * row + 1] *= weights[row];
        }
    }
}

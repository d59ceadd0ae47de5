package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Omission;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.Product;
import org.adaptiveplanewave.core.operator.ProductPlanner;

/**
 * The coupling for a V whose tail is short, on a set of any shape. It multiplies by V onto all planewaves that this
 * reaches, divides by D there, and multiplies back.
 */
final class SpreadCoupling implements Coupling {
    /**
     * V is cut to a finite sum, which gives the Schur term a cross term with what is omitted. Young's inequality bounds
     * it by this share of the Schur term, plus a multiple of the omitted part.
     */
    private static final double CROSS = 0.03;

    /** The share of the kinetic energy above that of P which D does without. */
    static final double SPARED = 0.8;

    private final Region region;
    private final FourierSeries.Cut potential;
    private final Product product;
    private final double[] weights;
    private final Work work;

    /**
     * The set P, and D outside it.
     *
     * @param height the level's height above min V
     * @param margin P holds the ball up to this much above the level, so this is the least entry of D
     * @param weightSum the sum of 1 / (kinetic energy + shift) over P
     * @param radius the largest |k + G| in P
     */
    record Region(
            PlanewaveSpace space,
            SpectralGap gap,
            double height,
            double margin,
            double shift,
            double weightSum,
            double radius) {
        static Region of(PlanewaveSpace space, SpectralGap claim, double height, double margin, double shift) {
            double top = space.highestEnergy();
            SpectralGap gap = claim.sparing(SPARED, Math.max(height + margin, top));
            return new Region(
                    space,
                    gap,
                    height,
                    margin,
                    shift,
                    space.weightSum(shift),
                    space.dispersion().wave(top));
        }

        /** The entry of D for a planewave of this kinetic energy. */
        double diagonal(double energy) {
            return energy - height - gap.spared(energy);
        }

        /** Bounds what the omitted part of V can take from the Schur complement. */
        double penalty(Omission omitted) {
            double within = omitted.noise() / shift + omitted.aliasing() * weightSum;
            double across = omitted.noise() / Math.sqrt(margin * shift);
            if (omitted.aliasing() > 0) {
                double outside = space.dispersion().weightSum(omitted.aliasingReach() + radius, shift);
                across += omitted.aliasing()
                        * Math.sqrt(weightSum * outside * (margin + height + shift) / margin / (1 - SPARED));
            }
            if (omitted.tail() > 0) {
                within += omitted.reach() > 2 * radius ? 0 : omitted.tail() * Math.sqrt(weightSum / shift);
                double least = Math.max(0, omitted.reach() - radius);
                across += omitted.tail()
                        * Math.sqrt(weightSum
                                / Math.max(margin, diagonal(space.dispersion().factor() * least * least)));
            }
            return within + (1 + 1 / CROSS) * across * across;
        }
    }

    /** The coupling with V cut to a penalty within the budget, if it can be. */
    SpreadCoupling(Region region, FourierSeries series, double budget, Work work) {
        this.region = region;
        this.work = work;
        potential = series.cut(region::penalty, budget, work);
        product = ProductPlanner.spread(space(), potential.terms(), GapCertificate.USUAL_PRODUCTS)
                .cheapest(ProductPlanner.Leeway.NONE, work);
        double[] energies = space().dispersion().energies(product.target().keys());
        Arrays.setAll(
                energies, row -> row < region.space().set().rows() ? 0 : (1 + CROSS) / region.diagonal(energies[row]));
        weights = energies;
    }

    @Override
    public PlanewaveSpace space() {
        return region.space();
    }

    @Override
    public SpectralGap gap() {
        return region.gap();
    }

    @Override
    public double penalty() {
        return potential.cost();
    }

    @Override
    public boolean guaranteed() {
        return potential.omitted().guaranteed();
    }

    @Override
    public int batch() {
        return product.batch();
    }

    @Override
    public double[][] apply(double[][] vectors) {
        double[][] products = product.apply(vectors, work);
        double[][] images = new double[vectors.length][];
        for (int j = 0; j < vectors.length; j++) {
            images[j] = Arrays.copyOf(products[j], space().length());
            for (int row = 0; row < weights.length; row++) {
                products[j][2 * row] *= weights[row];
                products[j][2 * row + 1] *= weights[row];
            }
        }
        double[][] returned = product.applyBack(products, work);
        for (int j = 0; j < vectors.length; j++) {
            Blocks.add(images[j], -1, returned[j]);
        }
        return images;
    }
}

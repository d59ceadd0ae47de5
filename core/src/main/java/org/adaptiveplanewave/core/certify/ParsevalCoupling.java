package org.adaptiveplanewave.core.certify;

import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.Omission;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.Product;
import org.adaptiveplanewave.core.operator.ProductPlanner;

/**
 * The coupling for a V with a long tail, on a ball. Outside the ball D is at least its value at the edge, and by
 * Parseval's identity PVQVP = P V^2 P - (PVP)^2. So V and its square are needed only up to the ball's diameter, and all
 * kinetic energy above the edge is left to the error bars.
 */
final class ParsevalCoupling implements Coupling {
    /** The rounding of the products, in units of the last place of max V^2. */
    private static final double ROUNDINGS = 8;

    private final PlanewaveSpace space;
    private final SpectralGap gap;
    private final double diagonal;
    private final Product potential;
    private final Product square;
    private final double penalty;
    private final boolean guaranteed;
    private final Work work;

    /**
     * The coupling on the smallest ball that holds a region.
     *
     * @param budget the penalty that is aimed at
     */
    ParsevalCoupling(
            Hamiltonian hamiltonian, FourierSeries squared, SpreadCoupling.Region region, double budget, Work work) {
        this.work = work;
        double edge = region.gap().knee();
        double shift = region.shift();
        Dispersion dispersion = hamiltonian.dispersion();
        space = hamiltonian.on(dispersion.ball(edge));
        gap = region.gap().sparing(1, edge);
        diagonal = edge - region.height();
        double weightSum = space.weightSum(shift);
        double largest = hamiltonian.largest(work);
        double rounding = ROUNDINGS * Math.ulp(largest * largest) / shift / diagonal;

        ToDoubleFunction<Omission> ofSquare = left -> (left.noise() / shift + left.aliasing() * weightSum) / diagonal;
        ToDoubleFunction<Omission> ofPotential = left -> {
            // The norm of the omitted part's product with a function whose form is 1.
            double error = left.noise() / Math.sqrt(shift)
                    + left.aliasing() * Math.sqrt(space.set().size() * weightSum);
            return diagonal * ofSquare.applyAsDouble(left)
                    + (2 * largest / Math.sqrt(shift) + error) * error / diagonal;
        };
        double diameter = 2.001 * dispersion.wave(edge);
        FourierSeries.Cut first = hamiltonian.potential().upTo(diameter, ofPotential, budget / 2, budget / 10, work);
        FourierSeries.Cut second = squared.upTo(diameter, ofSquare, budget / 2, budget / 10, work);
        boolean reached = Math.min(first.omitted().reach(), second.omitted().reach()) >= diameter;
        penalty = reached ? first.cost() + second.cost() + rounding : Double.POSITIVE_INFINITY;
        guaranteed = first.omitted().guaranteed() && second.omitted().guaranteed();
        potential = ProductPlanner.projected(space, first.terms(), GapCertificate.USUAL_PRODUCTS)
                .cheapest(ProductPlanner.Leeway.NONE, work);
        square = ProductPlanner.projected(space, second.terms(), GapCertificate.USUAL_PRODUCTS)
                .cheapest(ProductPlanner.Leeway.NONE, work);
    }

    @Override
    public PlanewaveSpace space() {
        return space;
    }

    @Override
    public SpectralGap gap() {
        return gap;
    }

    @Override
    public double penalty() {
        return penalty;
    }

    @Override
    public boolean guaranteed() {
        return guaranteed;
    }

    @Override
    public int batch() {
        return Math.min(potential.batch(), square.batch());
    }

    @Override
    public double[][] apply(double[][] vectors) {
        double[][] once = potential.apply(vectors, work);
        double[][] twice = potential.apply(once, work);
        double[][] squared = square.apply(vectors, work);
        for (int j = 0; j < vectors.length; j++) {
            Blocks.add(once[j], 1 / diagonal, twice[j]);
            Blocks.add(once[j], -1 / diagonal, squared[j]);
        }
        return once;
    }
}

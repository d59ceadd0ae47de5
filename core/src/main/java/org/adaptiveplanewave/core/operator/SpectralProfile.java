package org.adaptiveplanewave.core.operator;

import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * Bounds the errors that cutting V causes in products with a block of functions. All that this needs to know of the
 * functions is how their coefficients are spread over |k + G|, which is kept as a histogram of spherical shells. The
 * methods serve as the cost of an {@link Omission}; {@code docs/error-bars.md} derives them.
 */
public final class SpectralProfile {
    private static final int SHELLS = 64;

    private final Dispersion dispersion;
    /** The largest |k + G|. */
    private final double radius;
    /** For each shell: the sum over its planewaves of the root of the block's squared coefficients. */
    private final double[] sums = new double[SHELLS];
    /** For each shell: the sum of the squared coefficients. */
    private final double[] squares = new double[SHELLS];

    private double sum;
    private double square;

    /** The profile of these vectors. */
    public SpectralProfile(PlanewaveSpace space, double[][] vectors) {
        dispersion = space.dispersion();
        IndexSet set = space.set();
        double[] kinetic = space.kinetic();
        double top = space.highestEnergy();
        radius = dispersion.wave(top);
        double[] weights = PlanewaveSpace.rowSquares(vectors, set.rows());
        for (int row = 0; row < kinetic.length; row++) {
            int shell = top == 0 ? 0 : Math.min(SHELLS - 1, (int) (SHELLS * Math.sqrt(kinetic[row] / top)));
            sums[shell] += Math.sqrt(set.sizeOf(row) * weights[row]);
            squares[shell] += weights[row];
        }
        for (int shell = 0; shell < SHELLS; shell++) {
            sum += sums[shell];
            square += squares[shell];
        }
    }

    /** The largest |k + G| of the space. */
    public double radius() {
        return radius;
    }

    private double outerRadius(int shell) {
        return radius * (shell + 1) / SHELLS;
    }

    /** Bounds the H^-1 norm of the omitted function times the block. */
    public double residualError(Omission omitted) {
        return productError(omitted, Double.POSITIVE_INFINITY);
    }

    /** Bounds the H^-1 norm of that product's projection onto the block's space. */
    public double projectedError(Omission omitted) {
        return productError(omitted, radius);
    }

    /** Bounds the norm of the product's part up to some |k + G|. */
    private double productError(Omission omitted, double upTo) {
        double shift = dispersion.normShift();
        double error = omitted.noise() * Math.sqrt(square / shift);
        if (omitted.aliasing() > 0) {
            error += omitted.aliasing()
                    * sum
                    * Math.sqrt(dispersion.weightSum(Math.min(upTo, omitted.aliasingReach() + radius), shift));
        }
        for (int shell = 0; omitted.tail() > 0 && shell < SHELLS; shell++) {
            double least = Math.max(0, omitted.reach() - outerRadius(shell));
            error += least > upTo
                    ? 0
                    : omitted.tail() * sums[shell] / Math.sqrt(shift + dispersion.factor() * least * least);
        }
        return error;
    }

    /** Bounds the norm of the omitted function's matrix between the vectors, which must be orthonormal. */
    public double energyError(Omission omitted) {
        double error = omitted.noise() + omitted.aliasing() * sum * sum;
        // A tail term couples two planewaves only if their radii add up to its reach.
        // Each pair is counted from its inner planewave.
        for (int shell = 0; omitted.tail() > 0 && shell < SHELLS; shell++) {
            double partners = 0;
            for (int outer = SHELLS - 1;
                    outer >= shell && outerRadius(outer) + outerRadius(shell) >= omitted.reach();
                    outer--) {
                partners += squares[outer];
            }
            error += 2 * omitted.tail() * sums[shell] * Math.sqrt(partners);
        }
        return error;
    }
}

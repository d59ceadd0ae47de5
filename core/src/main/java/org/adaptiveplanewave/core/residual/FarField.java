package org.adaptiveplanewave.core.residual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Omission;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.operator.SpectralProfile;

/**
 * Measures V u beyond a ball of planewaves without computing it there. By Parseval's identity the squares of all its
 * coefficients add up to (u, V^2 u), so what the ball does not hold lies outside. That needs V and its square only up to
 * a few times the basis's radius. It also sees where u lives: a wall or a jump at which u vanishes costs nothing, while
 * a bound from the size of V's tail charges for it in full.
 *
 * @param energy the ball holds the planewaves up to this kinetic energy
 * @param totals for each function, at least (u, V^2 u)
 * @param slack bounds the L2 error, within the ball, of the computed V u
 * @param doubt about how much of a total may be rounding or the errors of the expansions
 * @param guaranteed whether the totals are proven
 */
@SuppressWarnings("ArrayRecordComponent")
record FarField(double energy, double[] totals, double slack, double doubt, boolean guaranteed) {
    /** The rounding of a product with V^2 and of the sums of squares, in units of the last place of max V^2. */
    private static final double ROUNDINGS = 8;

    /** No ball: all of V u is computed, or bounded with the cut. */
    static final FarField NONE = new FarField(Double.POSITIVE_INFINITY, new double[0], 0, 0, true);

    /** A ball beyond which nothing is measured, so that nothing is proven. */
    static FarField ignored(double energy) {
        return new FarField(energy, new double[0], 0, 0, false);
    }

    /**
     * The far field beyond a ball on which a cut of V gives V u but for its noise and aliasing.
     *
     * @param harmless an error in the H^-1 norm that would not matter
     */
    static FarField beyond(
            double radius,
            Omission cut,
            FourierSeries square,
            Residual.Subject subject,
            SpectralProfile profile,
            double harmless,
            Work work) {

        double energy = subject.space().dispersion().factor() * radius * radius;

        double largest = subject.hamiltonian().largest(work);
        double rounding = ROUNDINGS * Math.ulp(largest * largest);
        FourierSeries.Cut squared = square.upTo(
                2.001 * profile.radius(),
                left -> profile.energyError(left.withoutTail()),
                harmless * harmless * (1 + energy),
                rounding,
                work);
        double error = profile.energyError(squared.omitted()) + rounding;

        double[][] vectors = subject.vectors();
        double[][] images = ProductPlanner.projected(subject.space(), squared.terms(), vectors.length)
                .cheapest(ProductPlanner.Leeway.NONE, work)
                .apply(vectors, work);
        double[] totals = new double[vectors.length];
        Arrays.setAll(totals, j -> Math.max(0, Blocks.dot(vectors[j], images[j]) + error));
        double slack = profile.nearError(cut, radius);
        double doubt =
                2 * error + 2 * slack * Math.sqrt(Arrays.stream(totals).max().orElse(0));
        return new FarField(energy, totals, slack, doubt, squared.omitted().guaranteed());
    }

    /** Bounds the squared L2 norm of one function's V u outside the ball, from the computed coefficients of V u. */
    double outside(int number, double[] product) {
        if (totals.length == 0) {
            return 0;
        }
        // The sum is compensated, since nearly all of it cancels.
        double near = IntStream.range(0, product.length / 2)
                .mapToDouble(row -> product[2 * row] * product[2 * row] + product[2 * row + 1] * product[2 * row + 1])
                .sum();
        return Math.max(0, totals[number] - Math.pow(Math.max(0, Math.sqrt(near) - slack), 2));
    }
}

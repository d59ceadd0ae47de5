package org.adaptiveplanewave.core.residual;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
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
 * @param noise bounds the L2 norm of one part of the error in the computed V u
 * @param aliasing for each function, bounds each coefficient of the other part
 * @param doubt about how much of the totals together may be rounding or the errors of the expansions
 * @param guaranteed whether the totals are proven
 */
@SuppressWarnings("ArrayRecordComponent")
record FarField(double energy, double[] totals, double noise, double[] aliasing, double doubt, boolean guaranteed) {
    /** The rounding of a product with V^2 and of the sums of squares, in units of the last place of max V^2. */
    private static final double ROUNDINGS = 8;

    /** No ball: all of V u is computed, or bounded with the cut. */
    static final FarField NONE = new FarField(Double.POSITIVE_INFINITY, new double[0], 0, new double[0], 0, true);

    /** A ball beyond which nothing is measured, so that nothing is proven. */
    static FarField ignored(double energy) {
        return new FarField(energy, new double[0], 0, new double[0], 0, false);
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

        double[][] vectors = subject.vectors();
        double[][] images = ProductPlanner.projected(subject.space(), squared.terms(), vectors.length)
                .cheapest(ProductPlanner.Leeway.NONE, work)
                .apply(vectors, work);
        double[] totals = new double[vectors.length];
        double[] aliasing = new double[vectors.length];
        double doubt = 0;
        for (int j = 0; j < vectors.length; j++) {
            double sum = sumOfSizes(subject.space().set(), vectors[j]);
            double error =
                    new SpectralProfile(subject.space(), new double[][] {vectors[j]}).energyError(squared.omitted())
                            + rounding;
            totals[j] = Math.max(0, Blocks.dot(vectors[j], images[j]) + error);
            aliasing[j] = cut.aliasing() * sum;
            doubt += 2 * error + 4 * (cut.noise() + aliasing[j] * sum) * Math.sqrt(totals[j]);
        }
        return new FarField(
                energy, totals, cut.noise(), aliasing, doubt, squared.omitted().guaranteed());
    }

    /** The sum of the coefficients' sizes over all planewaves. */
    private static double sumOfSizes(IndexSet set, double[] vector) {
        double sum = 0;
        for (int row = 0; row < set.rows(); row++) {
            sum += Math.sqrt(
                    set.sizeOf(row) * (vector[2 * row] * vector[2 * row] + vector[2 * row + 1] * vector[2 * row + 1]));
        }
        return sum;
    }

    /** Bounds the squared L2 norm of one function's V u outside the ball, from the computed coefficients of V u. */
    double outside(int number, IndexSet ball, double[] product) {
        if (totals.length == 0) {
            return 0;
        }
        // Kahan's summation, since nearly all of the sum cancels.
        double near = 0;
        double lost = 0;
        for (int at = 0; at < product.length; at += 2) {
            double term = product[at] * product[at] + product[at + 1] * product[at + 1] + lost;
            double next = near + term;
            lost = term - (next - near);
            near = next;
        }
        // An error lowers a squared norm by at most twice its inner product with the vector.
        double overlap =
                noise * Math.sqrt(near) + (aliasing[number] == 0 ? 0 : aliasing[number] * sumOfSizes(ball, product));
        return Math.max(0, totals[number] - Math.max(0, near - 2 * overlap));
    }
}

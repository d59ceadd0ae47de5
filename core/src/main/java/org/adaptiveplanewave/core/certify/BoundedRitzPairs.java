package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.RitzPairs;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.operator.SpectralProfile;
import org.adaptiveplanewave.core.residual.LargestValues;
import org.adaptiveplanewave.core.residual.Residual;

/**
 * Ritz pairs with a bound on how far they are from those of the true operator. A solve uses a V that is cut to suit its
 * residual, and its values are no upper bounds. These are computed again with a far more accurate V, so that each value
 * plus {@code error} bounds its eigenvalue from above.
 *
 * @param hamiltonian the operator
 * @param space where the vectors live
 * @param pairs the pairs
 * @param sharp how many of them, from the lowest, the error holds for
 * @param error bounds the norm of the difference between the true and the computed matrix of H
 * @param guaranteed whether that bound is proven
 */
public record BoundedRitzPairs(
        Hamiltonian hamiltonian, PlanewaveSpace space, RitzPairs pairs, int sharp, double error, boolean guaranteed) {
    /**
     * However loose the tolerance, the error aims at this share of {@code Dispersion.quantum()}, so that gaps can be
     * seen.
     */
    private static final double FINE = 1e-5;

    /**
     * Spare pairs are diagonalised together with the wanted ones only if that raises the rounding by at most this
     * factor.
     */
    private static final double HARMLESS = 2;

    /**
     * The pairs in the span of some vectors, with an error that suits a tolerance on the residual.
     *
     * @param wanted how many pairs the error must hold for; the others are only a guide
     */
    public static BoundedRitzPairs of(
            Hamiltonian hamiltonian,
            PlanewaveSpace space,
            double[][] vectors,
            int wanted,
            double tolerance,
            Work work) {
        return of(hamiltonian, space, vectors, wanted, tolerance, Double.POSITIVE_INFINITY, work);
    }

    /** The same, with an error that also takes little of an error bar of this width. */
    public static BoundedRitzPairs of(
            Hamiltonian hamiltonian,
            PlanewaveSpace space,
            double[][] vectors,
            int wanted,
            double tolerance,
            double bar,
            Work work) {
        double fine = FINE * hamiltonian.dispersion().quantum();
        return within(
                hamiltonian,
                space,
                vectors,
                wanted,
                Math.min(bar / 50, Math.min(tolerance * tolerance, fine)),
                Math.min(bar / 12, Math.min(tolerance / 16, 100 * fine)),
                work);
    }

    /** The same for an iteration that is not the last, with an error that suits its eta. */
    public static BoundedRitzPairs onTheWay(
            Hamiltonian hamiltonian, PlanewaveSpace space, double[][] vectors, int wanted, double eta, Work work) {
        return within(hamiltonian, space, vectors, wanted, 4 * eta * eta, eta / 4, work);
    }

    private static BoundedRitzPairs within(
            Hamiltonian hamiltonian,
            PlanewaveSpace space,
            double[][] vectors,
            int wanted,
            double wished,
            double needed,
            Work work) {
        double need = Math.max(needed, hamiltonian.rounding(0, work));
        double wish = Math.max(Math.min(need, wished), hamiltonian.rounding(0, work));
        double[][] basis = new Blocks(space.set().paired() || Blocks.hasRealCoefficients(vectors), work)
                .orthonormalised(vectors, new double[0][]);
        SpectralProfile profile = new SpectralProfile(space, basis);
        while (true) {
            FourierSeries.Cut cut = hamiltonian.potential().cut(profile::energyError, wish, need, work);
            try {
                ProductPlanner.Leeway leeway = new ProductPlanner.Leeway(
                        () -> PlanewaveSpace.rowSquares(basis, space.set().rows()), Math.max(wish, cut.cost()), true);
                GalerkinOperator operator = GalerkinOperator.of(space, cut.terms(), basis.length, leeway, work);
                RitzPairs pairs = RitzPairs.inSpan(operator, basis, basis.length);
                int sharp = pairs.count();
                if (wanted < sharp
                        && hamiltonian.rounding(pairs.values()[sharp - 1], work)
                                > HARMLESS * hamiltonian.rounding(pairs.values()[wanted - 1], work)) {
                    // Every value carries the rounding of the largest, so the wanted ones are taken again on their own.
                    sharp = wanted;
                    RitzPairs own = RitzPairs.inSpan(operator, pairs.vectors(0, wanted), wanted);
                    System.arraycopy(own.values(), 0, pairs.values(), 0, wanted);
                    System.arraycopy(own.vectors(), 0, pairs.vectors(), 0, wanted);
                }
                double error = cut.cost() + operator.product().omitted();
                return new BoundedRitzPairs(
                        hamiltonian, space, pairs, sharp, error, cut.omitted().guaranteed());
            } catch (LimitException tooLarge) {
                wish = 100 * Math.max(Math.max(wish, cut.cost()), Double.MIN_NORMAL);
                need = Math.max(need, wish);
                if (!Double.isFinite(wish)) {
                    throw tooLarge;
                }
            }
        }
    }

    /** One Ritz value. */
    public double value(int position) {
        return pairs.values()[position];
    }

    /** The lowest of the pairs. */
    BoundedRitzPairs lowest(int count) {
        int kept = Math.min(count, pairs.count());
        return new BoundedRitzPairs(
                hamiltonian,
                space,
                new RitzPairs(Arrays.copyOf(pairs.values(), kept), pairs.vectors(0, kept)),
                Math.min(sharp, kept),
                error,
                guaranteed);
    }

    /**
     * Whether these vectors are the pairs from a position on, as far as a residual within the tolerance can tell. They
     * are not if a table's columns were mixed or swapped.
     */
    public boolean agreesWith(double[][] vectors, int from, double tolerance, Work work) {
        Matrix overlaps = new Blocks(space.set().paired(), work).gram(pairs.vectors(), vectors);
        for (int i = 0; i < pairs.count(); i++) {
            double allowed = 2 * tolerance * Math.sqrt(1 + space.kineticEnergy(pairs.vectors()[i]))
                    + 100 * hamiltonian.rounding(value(pairs.count() - 1), work);
            for (int j = 0; j < vectors.length; j++) {
                if (Math.hypot(overlaps.re(i, j), overlaps.im(i, j)) * Math.abs(value(i) - value(from + j)) > allowed) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The vectors from one position up to, but without, another, for measuring their residual. */
    public Residual.Subject subject(int from, int to) {
        return new Residual.Subject(hamiltonian, List.of(), space, pairs.vectors(from, to));
    }

    /**
     * The keys of the rows that carry the first vectors. Leaving out all other rows changes their Rayleigh quotients by
     * about {@code energy} at most, in a potential of this depth.
     */
    long[] carriers(int count, double depth, double energy) {
        double[] weights =
                PlanewaveSpace.rowSquares(pairs.vectors(0, count), space.set().rows());
        Arrays.setAll(weights, row -> weights[row] * (space.kinetic()[row] + depth));
        return LargestValues.keysAt(space.set().keys(), LargestValues.leaving(weights, energy));
    }
}

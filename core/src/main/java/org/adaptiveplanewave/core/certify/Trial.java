package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.RitzPairs;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.Galerkin;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.Products;
import org.adaptiveplanewave.core.operator.Profile;
import org.adaptiveplanewave.core.operator.Series;
import org.adaptiveplanewave.core.operator.Space;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.residual.Selection;

/**
 * Ritz pairs of the true operator, up to a known error. Each value plus that error bounds its eigenvalue from above.
 *
 * @param hamiltonian the operator
 * @param space where the vectors live
 * @param pairs the pairs, computed with a V that is far more accurate than their residual
 * @param error bounds the norm of the difference between the true and the computed matrix of H
 * @param guaranteed whether that bound is proven
 */
public record Trial(Hamiltonian hamiltonian, Space space, RitzPairs pairs, double error, boolean guaranteed) {
    /** The pairs in the span of some vectors, with an error that suits a tolerance on the residual. */
    public static Trial of(Hamiltonian hamiltonian, Space space, double[][] vectors, double tolerance, Work work) {
        double fine = 1e-5 * hamiltonian.dispersion().quantum();
        double need = Math.max(Math.min(tolerance / 16, 100 * fine), hamiltonian.rounding(0, work));
        double wish = Math.max(Math.min(need, Math.min(tolerance * tolerance, fine)), hamiltonian.rounding(0, work));
        double[][] basis = new Blocks(space.set().paired(), work).orthonormalised(vectors, new double[0][]);
        Profile profile = new Profile(space, basis);
        while (true) {
            Series.Cut cut = hamiltonian.potential().cut(profile::energyError, wish, need, work);
            try {
                Products.Leeway leeway = new Products.Leeway(
                        () -> Space.rowSquares(basis, space.set().rows()), Math.max(wish, cut.cost()), true);
                Galerkin operator = Galerkin.of(space, cut.terms(), basis.length, leeway, work);
                RitzPairs pairs = RitzPairs.inSpan(operator, basis, basis.length);
                double error = cut.cost() + operator.product().omitted();
                return new Trial(hamiltonian, space, pairs, error, cut.omitted().guaranteed());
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
    Trial lowest(int count) {
        int kept = Math.min(count, pairs.count());
        return new Trial(
                hamiltonian,
                space,
                new RitzPairs(Arrays.copyOf(pairs.values(), kept), pairs.vectors(0, kept)),
                error,
                guaranteed);
    }

    /** The vectors from one position up to, but without, another, for measuring their residual. */
    public Residual.Subject subject(int from, int to) {
        return new Residual.Subject(hamiltonian, List.of(), space, pairs.vectors(from, to));
    }

    /** The rows that carry the first vectors, but for about this much energy; {@code depth} is that of the potential. */
    long[] carriers(int count, double depth, double energy) {
        double[] weights = Space.rowSquares(pairs.vectors(0, count), space.set().rows());
        Arrays.setAll(weights, row -> weights[row] * (space.kinetic()[row] + depth));
        return Selection.keysAt(space.set().keys(), Selection.leaving(weights, energy));
    }
}

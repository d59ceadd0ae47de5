package org.adaptiveplanewave.core.observable;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.SpectralProfile;
import org.adaptiveplanewave.core.potential.ValueRange;

/** Multiplication by a function F, taken on the cell and repeated: a coordinate, a region, or any other formula. */
public record Multiplication(FourierSeries function) implements Observable {
    /** Cutting F's series may add this share to the least error that the eigenfunctions could cause. */
    private static final double CUT_SHARE = 0.02;

    /** The mean of F squared only scales a bound, so it may be off by this share of F's largest square. */
    private static final double ROUGH = 1e-4;

    /** The matrix of a function between unit vectors, and a bound on the error of each entry. */
    record Integrals(Matrix values, double error, boolean guaranteed) {}

    /** The integrals, with the two budgets of {@link FourierSeries#cut}. They are exact but for that cut. */
    static Integrals integrals(
            FourierSeries series, PlanewaveSpace space, double[][] vectors, double wish, double need, Work work) {
        SpectralProfile profile = new SpectralProfile(space, vectors);
        FourierSeries.Cut cut = series.cut(profile::energyError, wish, need, work);
        double[][] images = GalerkinOperator.of(space, cut.terms(), vectors.length, work)
                .product()
                .apply(vectors, work);
        return new Integrals(
                new Blocks(space.set().paired(), work).hermitian(vectors, images),
                cut.cost(),
                cut.omitted().guaranteed());
    }

    @Override
    public BoundedMatrix between(PlanewaveSpace space, double[][] vectors, FunctionErrors errors, Work work) {
        ValueRange range = new ValueRange(
                function.function().lowerBound(work), function.function().upperBound(work));
        double rounding = FunctionErrors.ROUNDING * range.magnitude();
        double[] distances = errors.distances();
        double least = Arrays.stream(distances).min().orElseThrow();
        double need = Math.max(rounding, CUT_SHARE * Math.min(least, 0.01) * range.width());
        Integrals integrals = integrals(function, space, vectors, Math.max(rounding, least * need), need, work);
        double[] sizes = sizes(space, vectors, range.magnitude(), work);
        double[][] bounds = new double[vectors.length][vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            for (int j = 0; j < vectors.length; j++) {
                double bySize = distances[i] * sizes[j]
                        + distances[j] * sizes[i]
                        + distances[i] * distances[j] * range.magnitude();
                // A constant in F shows only as far as the functions fail to be orthonormal.
                double byRange = (distances[i] + distances[j]) * range.width() / 2
                        + Math.abs(range.low() + range.high()) / 2 * errors.overlapError(i, j);
                bounds[i][j] = Math.min(bySize, byRange) + integrals.error() + rounding;
            }
        }
        return new BoundedMatrix(integrals.values(), bounds, integrals.guaranteed());
    }

    /** Bounds the norm of F times each function, which lies far below max |F| where the function avoids F's peaks. */
    private double[] sizes(PlanewaveSpace space, double[][] vectors, double largest, Work work) {
        double[] sizes = new double[vectors.length];
        Arrays.fill(sizes, largest);
        double budget = ROUGH * largest * largest;
        function.square(work)
                .map(square -> integrals(square, space, vectors, budget, budget, work))
                .filter(Integrals::guaranteed)
                .ifPresent(squares -> Arrays.setAll(
                        sizes,
                        j -> Math.min(
                                largest, Math.sqrt(Math.abs(squares.values().re(j, j)) + squares.error()))));
        return sizes;
    }
}

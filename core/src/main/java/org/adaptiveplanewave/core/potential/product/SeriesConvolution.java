package org.adaptiveplanewave.core.potential.product;

import java.util.ArrayList;
import java.util.List;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.RoundoffFilter;
import org.adaptiveplanewave.core.potential.panel.UnivariateSeries;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame.Direction;
import org.adaptiveplanewave.core.potential.trigonometric.FiniteSumPotential;
import org.jspecify.annotations.Nullable;

/**
 * Expands a product of smooth functions of one variable each whose directions are linearly dependent, such as exp(cos
 * x) exp(cos y) exp(cos(x + y)). Several products of coefficients then fall on one index, so the factors' series are
 * convolved, in a box of indices. That is quicker than sampling, and its error is proven.
 */
public final class SeriesConvolution {
    private static final int MOST_POINTS = 1 << 21;

    /** Coefficients below this share of the largest are dropped after each factor. */
    private static final double ROUNDOFF = 1e-16;

    /**
     * The most noise that is accepted, relative to the product's size. It is passed if the factors peak at different
     * places, since the product is then far smaller than they are.
     */
    private static final double MOST_NOISE = 1e-12;

    private final int[] half;
    private final int[] strides;
    private final double[] re;
    private final double[] im;

    private SeriesConvolution(int[] half) {
        this.half = half;
        strides = new int[] {(2 * half[1] + 1) * (2 * half[2] + 1), 2 * half[2] + 1, 1};
        re = new double[(2 * half[0] + 1) * strides[0]];
        im = new double[re.length];
        re[re.length / 2] = 1;
    }

    /** The expansion to rounding, or null if a factor is not smooth, or if the result would be costly or inaccurate. */
    public static @Nullable Expansion of(List<Direction> directions, List<Program> factors, Work work) {
        List<UnivariateSeries.PartialSum> series = new ArrayList<>();
        double[] extents = new double[3];
        boolean proven = true;
        for (int j = 0; j < factors.size(); j++) {
            UnivariateSeries factor = new UnivariateSeries(factors.get(j), work);
            if (!factor.isCheaplyComplete()) {
                return null;
            }
            proven &= factor.proven();
            series.add(factor.series(factor.bandwidth(), work));
            for (int axis = 0; axis < 3; axis++) {
                extents[axis] += series.get(j).highest()
                        * Math.abs((double) directions.get(j).get(axis));
            }
        }
        if ((2 * extents[0] + 1) * (2 * extents[1] + 1) * (2 * extents[2] + 1) > MOST_POINTS
                || Math.max(extents[0], Math.max(extents[1], extents[2])) > Limits.INDEX) {
            return null;
        }
        SeriesConvolution product =
                new SeriesConvolution(new int[] {(int) extents[0], (int) extents[1], (int) extents[2]});
        double size = 1;
        double noise = 0;
        for (int j = 0; j < series.size(); j++) {
            double own = series.get(j).size();
            noise = noise * own
                    + size * series.get(j).noise()
                    + product.multiply(directions.get(j), series.get(j), work);
            size *= own;
        }
        Expansion sum = product.toExpansion();
        return noise <= MOST_NOISE * FiniteSumPotential.crudeRange(sum).magnitude()
                ? new Expansion(sum.keys(), sum.re(), sum.im(), noise, 0, 0, 0, Double.POSITIVE_INFINITY, proven, true)
                : null;
    }

    /**
     * Multiplies by one more factor, a series along m, and returns a bound on the maximum norm of the coefficients that
     * it drops.
     */
    private double multiply(Direction m, UnivariateSeries.PartialSum series, Work work) {
        int step = (int) (m.a() * strides[0] + m.b() * strides[1] + m.c());
        double[] nextRe = new double[re.length];
        double[] nextIm = new double[re.length];
        double largest = 0;
        for (int at = 0; at < re.length; at++) {
            if (re[at] != 0 || im[at] != 0) {
                work.checkCancelled();
                largest = Math.max(largest, Math.abs(re[at]) + Math.abs(im[at]));
                for (int n = -series.highest(); n <= series.highest(); n++) {
                    double a = series.re()[Math.abs(n)];
                    double b = n < 0 ? -series.im()[-n] : series.im()[n];
                    nextRe[at + n * step] += re[at] * a - im[at] * b;
                    nextIm[at + n * step] += re[at] * b + im[at] * a;
                }
            }
        }
        RoundoffFilter filter = new RoundoffFilter(ROUNDOFF * largest * series.size() / (2 * series.highest() + 1));
        for (int at = 0; at < re.length; at++) {
            re[at] = filter.sift(nextRe[at]);
            im[at] = filter.sift(nextIm[at]);
        }
        return filter.noise() / 2;
    }

    private Expansion toExpansion() {
        CoefficientCollector spectrum = new CoefficientCollector();
        for (int at = re.length / 2; at < re.length; at++) {
            if (re[at] != 0 || im[at] != 0) {
                long key = Keys.of(
                        at / strides[0] - half[0], at % strides[0] / strides[1] - half[1], at % strides[1] - half[2]);
                spectrum.add(key, re[at], im[at]);
            }
        }
        return spectrum.toExpansion();
    }
}

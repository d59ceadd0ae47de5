package org.adaptiveplanewave.core.potential.product;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Term;
import org.adaptiveplanewave.core.potential.panel.UnivariateSeries;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies the Fourier series of up to three factors in independent variables. It forms only the products of
 * coefficients that lie above rounding, so for smooth factors it visits far fewer than the whole box of frequencies.
 */
final class OuterProduct {
    /** Products below this share of the largest are dropped. */
    private static final double ROUNDOFF = 1e-16;

    private final IntegerFrame frame;
    private final List<UnivariateSeries.PartialSum> factors;

    /** For each factor and frequency n, the largest size among its coefficients from n up. */
    private final double[][] largest;

    /** For each factor and frequency n, the sum of those sizes. */
    private final double[][] sums;

    /** For each factor, the most by which the factors after it can multiply a coefficient. */
    private final double[] laterLargest;

    /** For each factor, the product over the later factors of the sum of all their coefficients' sizes. */
    private final double[] laterSum;

    private final double threshold;
    private double dropped;
    private double count;

    OuterProduct(IntegerFrame frame, List<UnivariateSeries.PartialSum> factors) {
        this.frame = frame;
        this.factors = factors;
        largest = new double[factors.size()][];
        sums = new double[factors.size()][];
        laterLargest = new double[factors.size()];
        laterSum = new double[factors.size()];
        double most = 1;
        double total = 1;
        for (int j = factors.size() - 1; j >= 0; j--) {
            UnivariateSeries.PartialSum series = factors.get(j);
            largest[j] = new double[series.highest() + 2];
            sums[j] = new double[series.highest() + 2];
            for (int n = series.highest(); n >= 0; n--) {
                double size = Math.abs(series.re()[n]) + Math.abs(series.im()[n]);
                largest[j][n] = Math.max(largest[j][n + 1], size);
                sums[j][n] = sums[j][n + 1] + size;
            }
            laterLargest[j] = most;
            laterSum[j] = total;
            most *= largest[j][0];
            total *= sums[j][0] + sums[j][1];
        }
        threshold = ROUNDOFF * most;
    }

    UnivariateSeries.PartialSum factor(int j) {
        return factors.get(j);
    }

    double meanSquare(int j) {
        UnivariateSeries.PartialSum series = factors.get(j);
        double sum = 0;
        for (int n = series.highest(); n >= 0; n--) {
            sum += (n == 0 ? 1 : 2) * (series.re()[n] * series.re()[n] + series.im()[n] * series.im()[n]);
        }
        return sum;
    }

    /**
     * An upper bound on the number of products that {@link #addTo} would add. Counting stops once they are not
     * affordable.
     */
    double count(Work work) {
        count = 0;
        visit(0, 0, 1, 0, null, work);
        return count;
    }

    /** Adds the products, and returns a bound on the largest value of those that it dropped. */
    double addTo(CoefficientCollector spectrum, Work work) {
        dropped = 0;
        visit(0, 0, 1, 0, spectrum, work);
        return 2 * dropped;
    }

    /**
     * Multiplies the product so far by each coefficient of factor j that can keep it above rounding, and goes on with
     * the next factor. Of n and -n it takes the one whose first frequency other than zero is positive. Without a
     * collector it only counts.
     */
    private void visit(int j, long key, double re, double im, @Nullable CoefficientCollector spectrum, Work work) {
        UnivariateSeries.PartialSum series = factors.get(j);
        double size = Math.abs(re) + Math.abs(im);
        int end = 0;
        for (int step = Integer.highestOneBit(series.highest() + 1); step > 0; step /= 2) {
            if (end + step <= series.highest() + 1 && size * largest[j][end + step - 1] * laterLargest[j] > threshold) {
                end += step;
            }
        }
        dropped += (key == 0 ? 1 : 2) * size * sums[j][end] * laterSum[j];
        int start = key == 0 ? 0 : 1 - end;
        boolean innermost = j == factors.size() - 1;
        if (innermost && spectrum == null) {
            count += Math.max(0, end - start);
            return;
        }
        work.checkCancelled();
        long stride = frame.key(j);
        for (int n = start; n < end && (spectrum != null || Term.affordable(count)); n++) {
            double a = series.re()[Math.abs(n)];
            double b = n < 0 ? -series.im()[-n] : series.im()[n];
            if (a == 0 && b == 0) {
                continue;
            }
            if (!innermost) {
                visit(j + 1, key + n * stride, re * a - im * b, re * b + im * a, spectrum, work);
            } else if (spectrum != null) {
                spectrum.add(key + n * stride, re * a - im * b, re * b + im * a);
            }
        }
    }
}

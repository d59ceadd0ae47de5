package org.adaptiveplanewave.core.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jfree.data.Range;

/** Small sums over arrays. */
final class ArrayRanges {
    private ArrayRanges() {}

    /** The range of the finite values, or [0, 0] if there are none. */
    static Range range(double[]... arrays) {
        DoubleSummaryStatistics all = Arrays.stream(arrays)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        return all.getCount() == 0 ? new Range(0, 0) : new Range(all.getMin(), all.getMax());
    }

    static Range padded(double margin, double[]... arrays) {
        Range range = range(arrays);
        return PlotAxis.padded(range.getLowerBound(), range.getUpperBound(), margin);
    }

    /** The largest finite magnitude. */
    static double largest(double[] values) {
        Range range = range(values);
        return Math.max(Math.abs(range.getLowerBound()), Math.abs(range.getUpperBound()));
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}

package org.adaptiveplanewave.core.potential.panel;

import java.util.Arrays;
import org.adaptiveplanewave.core.potential.ValueRange;

/**
 * One piece of a piecewise polynomial: a Legendre series on the interval between {@code from} and {@code to}.
 *
 * @param series the coefficients, without trailing ones that are only rounding
 * @param error bounds the distance from the function to the series, at every point of the interval
 * @param rounding bounds the root mean square of what rounding in the function's values adds to that
 * @param jitter the rounding that shows in the last coefficients. It tells which Fourier coefficients are worth
 *     keeping; no bound rests on it.
 */
public record LegendrePanel(double from, double to, double[] series, double error, double rounding, double jitter) {
    public double width() {
        return to - from;
    }

    double centre() {
        return (from + to) / 2;
    }

    /** Bounds on the function's values, from those of the Legendre polynomials. */
    public ValueRange range() {
        double mean = isZero() ? 0 : series[0];
        double spread =
                error + rounding + Arrays.stream(series).skip(1).map(Math::abs).sum();
        return new ValueRange(mean - spread, mean + spread);
    }

    public boolean isZero() {
        return series.length == 0;
    }
}

package org.adaptiveplanewave.core.potential.panel;

/**
 * One piece of a piecewise polynomial: a Legendre series on the interval between {@code from} and {@code to}.
 *
 * @param series the coefficients, without trailing ones that are only rounding
 * @param error bounds the distance from the function to the series, at every point of the interval
 * @param jitter an estimate of the rounding errors in the function's computed values, from the last coefficients
 */
public record LegendrePanel(double from, double to, double[] series, double error, double jitter) {
    public double width() {
        return to - from;
    }

    double centre() {
        return (from + to) / 2;
    }

    public boolean isZero() {
        return series.length == 0;
    }
}

package org.adaptiveplanewave.core.potential.panel;

/**
 * A function on an interval, as a Legendre series.
 *
 * @param error bounds how far the function is from the series
 * @param jitter the size of the rounding errors in the function's values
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

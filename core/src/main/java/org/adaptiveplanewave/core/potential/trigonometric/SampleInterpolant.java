package org.adaptiveplanewave.core.potential.trigonometric;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.RoundoffFilter;
import org.adaptiveplanewave.core.special.Turns;

/**
 * Turns samples on a uniform grid into Fourier coefficients. The samples stand for their real trigonometric
 * interpolant, so the result is exact by definition.
 */
public final class SampleInterpolant {
    /** Coefficients below this share of the largest sample are the transform's rounding. */
    private static final double ROUNDOFF = 2e-16;

    /** The grid, and the coefficients while they are sorted. */
    private static final int BYTES_PER_POINT = 64;

    private SampleInterpolant() {}

    /** Refuses samples that do not fill the grid, are not finite, or are too many. */
    public static void check(int[] shape, double[] values) {
        if (PeriodicGrid.points(shape) != values.length || Arrays.stream(shape).anyMatch(n -> n < 1)) {
            throw new InputException("There are " + values.length + " samples for a grid of " + Arrays.toString(shape)
                    + " points. Give one value for each point.");
        }
        if (values.length > Limits.GRID || Arrays.stream(shape).anyMatch(n -> n / 2 > Limits.INDEX)) {
            throw new LimitException("The grid of " + Arrays.toString(shape) + " samples passes the limit of "
                    + Limits.GRID + " points, or of " + 2 * Limits.INDEX + " along one axis. Use a coarser grid.");
        }
        Limits.requireMemory(
                (double) BYTES_PER_POINT * values.length, "The transform of the samples", "Use a coarser grid");
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) <= Potential.LARGEST)) {
                throw new InputException("Sample " + (i + 1) + " is not finite, or too large: " + values[i]
                        + ". Give it a value below 1e100.");
            }
        }
    }

    /**
     * The interpolant. On an even axis the highest frequency is shared between its two signs.
     *
     * @param origin the fractions of the first sample
     */
    public static Expansion interpolate(int[] shape, double[] origin, double[] values, Work work) {
        PeriodicGrid grid = new PeriodicGrid(shape);
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            grid.data[2 * i] = values[i];
            largest = Math.max(largest, Math.abs(values[i]));
        }
        grid.transform(work);
        int[] n = grid.shape;
        double[] start = Arrays.copyOf(origin, 3);
        RoundoffFilter filter = new RoundoffFilter(ROUNDOFF * largest);
        CoefficientCollector spectrum = new CoefficientCollector();
        for (int i = 0; i <= n[0] / 2; i++) {
            work.checkCancelled();
            for (int j = -(n[1] / 2); j <= n[1] / 2; j++) {
                for (int k = -(n[2] / 2); k <= n[2] / 2; k++) {
                    long key = Keys.of(i, j, k);
                    if (key >= 0) {
                        double weight = share(i, n[0]) * share(j, n[1]) * share(k, n[2]) / values.length;
                        double re = weight * grid.data[grid.position(i, j, k)];
                        double im = weight * grid.data[grid.position(i, j, k) + 1];
                        double turns = i * start[0] + j * start[1] + k * start[2];
                        double cos = Turns.cos(turns);
                        double sin = Turns.sin(turns);
                        spectrum.add(key, filter.sift(re * cos + im * sin), filter.sift(im * cos - re * sin));
                    }
                }
            }
        }
        // What was dropped is rounding in the transform, so it is no part of the interpolant.
        return spectrum.toExpansion();
    }

    private static double share(int frequency, int count) {
        return 2 * Math.abs(frequency) == count ? 0.5 : 1;
    }
}

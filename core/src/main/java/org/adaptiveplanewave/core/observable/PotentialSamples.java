package org.adaptiveplanewave.core.observable;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.field.BlochFunction;
import org.adaptiveplanewave.core.potential.Potential;

/** What a grid of V's values suggests. Nothing here is a bound, and no error bar rests on it. */
public final class PotentialSamples {
    private static final int[] POINTS = {4096, 96, 24};

    /** The lowest samples from which the search for the minimum starts. */
    private static final int STARTS = 12;

    /** That search ends at steps of this fraction of the cell, or after this many. */
    private static final double SHORTEST_STEP = 1e-13;

    private static final int MOST_STEPS = 400;

    /** The ratio of the heights above min V at which the classical count is tabulated. */
    private static final double RATIO = 1.04;

    private final Potential potential;
    private final int[] shape;
    private final double[] values;

    /** Samples the potential. */
    public PotentialSamples(Potential potential, Work work) {
        this.potential = potential;
        shape = new int[potential.cell().dimension()];
        Arrays.fill(shape, POINTS[shape.length - 1]);
        values = potential.onGrid(shape, new double[shape.length], work);
    }

    /** The lowest sample. */
    double lowest() {
        return Arrays.stream(values).min().orElseThrow();
    }

    /** The minimum of V, by a compass search from the lowest samples. */
    public double minimum(Work work) {
        int[] starts = IntStream.range(0, values.length)
                .filter(this::isLocalMinimum)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> values[point]))
                .limit(STARTS)
                .mapToInt(Integer::intValue)
                .toArray();
        double[] found = new double[starts.length];
        work.forEach(starts.length, i -> found[i] = descend(starts[i], work));
        return Arrays.stream(found).min().orElseThrow();
    }

    private boolean isLocalMinimum(int point) {
        int n = shape[0];
        for (int stride = 1; stride < values.length; stride *= n) {
            int place = point / stride % n;
            if (values[point + ((place + 1) % n - place) * stride] < values[point]
                    || values[point + ((place + n - 1) % n - place) * stride] < values[point]) {
                return false;
            }
        }
        return true;
    }

    private double descend(int start, Work work) {
        double[] point = BlochFunction.fractions(shape, new double[shape.length], start);
        double lowest = values[start];
        double step = 0.5 / shape[0];
        for (int round = 0; round < MOST_STEPS && step > SHORTEST_STEP; round++) {
            work.checkCancelled();
            double before = lowest;
            for (int direction = 0; direction < 2 * shape.length; direction++) {
                double[] trial = point.clone();
                trial[direction / 2] += direction % 2 == 0 ? step : -step;
                double value = potential.valueAt(trial);
                if (value < lowest) {
                    lowest = value;
                    point = trial;
                }
            }
            step /= lowest < before ? 1 : 2;
        }
        return lowest;
    }

    /**
     * For each of these ascending energies of a free particle, the energy below which a classical particle in V has
     * the same volume of phase space. That is Weyl's estimate of the eigenvalue with the same number.
     *
     * @param quantum the scale of the free particle's lowest gaps
     */
    double[] classicalLevels(double[] free, double quantum, Work work) {
        double bottom = lowest();
        DoubleUnaryOperator power = shape.length == 1 ? Math::sqrt : shape.length == 2 ? e -> e : e -> e * Math.sqrt(e);
        double[] levels = new double[free.length];
        double height = 0;
        double reached = 0;
        int n = 0;
        while (n < free.length) {
            work.checkCancelled();
            double nextHeight = Math.max(RATIO * height, quantum / 4);
            double volume = 0;
            for (double value : values) {
                volume += power.applyAsDouble(Math.max(0, nextHeight - (value - bottom)));
            }
            double next = Math.pow(volume / values.length, 2.0 / shape.length);
            while (n < free.length && free[n] <= next) {
                levels[n] = bottom + height + (nextHeight - height) * (free[n] - reached) / (next - reached);
                n++;
            }
            height = nextHeight;
            reached = next;
        }
        return levels;
    }
}

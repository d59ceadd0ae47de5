package org.adaptiveplanewave.core.potential.trigonometric;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Memo;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.special.Turns;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * A potential that is a finite Fourier sum, given by coefficients or by samples. Its expansion is exact, so the only
 * work is to bound its values.
 */
public final class FiniteSumPotential implements Potential {
    /** The lower bound may be off by this share of the range, if a grid that fine is affordable. */
    private static final double LOOSENESS = 0.05;

    /** Grid points that are always affordable; larger sums may use some for each coefficient. */
    private static final int FEW_POINTS = 1 << 16;

    private static final int POINTS_PER_COEFFICIENT = 32;

    /** Points per mean wavelength on the first grid. */
    private static final double COARSEST = 8;

    private final Cell cell;
    private final Memo<Expansion> sum;
    private final Memo<ValueRange> range;

    public FiniteSumPotential(Cell cell, Function<Work, Expansion> compute) {
        this.cell = cell;
        Memo<Expansion> memo = new Memo<>(compute);
        sum = memo;
        range = new Memo<>(work -> range(memo.get(work), work));
    }

    @Override
    public Cell cell() {
        return cell;
    }

    @Override
    public double valueAt(double... fractions) {
        Expansion e = sum.get(Work.silent());
        double value = 0;
        for (int i = 0; i < e.keys().length; i++) {
            double turns = 0;
            for (int axis = 0; axis < cell.dimension(); axis++) {
                turns += Keys.component(e.keys()[i], axis) * fractions[axis];
            }
            value += (e.keys()[i] == 0 ? 1 : 2) * (e.re()[i] * Turns.cos(turns) - e.im()[i] * Turns.sin(turns));
        }
        return value;
    }

    @Override
    public double[] onGrid(int[] shape, double[] origin, Work work) {
        Expansion e = sum.get(work);
        double mean = e.keys().length > 0 && e.keys()[0] == 0 ? e.re()[0] : 0;
        double[] half = new FourierSum(e.keys(), e.re(), e.im()).onGrid(shape, origin, work);
        double[] values = new double[half.length / 2];
        Arrays.setAll(values, i -> 2 * half[2 * i] - mean);
        return values;
    }

    @Override
    public double lowerBound(Work work) {
        return range.get(work).low();
    }

    @Override
    public double upperBound(Work work) {
        return range.get(work).high();
    }

    @Override
    public Expansion expand(int level, Work work) {
        return sum.get(work);
    }

    @Override
    public List<Warning> warnings(Work work) {
        return List.of();
    }

    /** Bounds on a Fourier sum by the triangle inequality: its mean, plus or minus the amplitudes of all its waves. */
    public static ValueRange crudeRange(Expansion e) {
        double mean = 0;
        double amplitudes = 0;
        for (int i = 0; i < e.keys().length; i++) {
            mean += e.keys()[i] == 0 ? e.re()[i] : 0;
            amplitudes += amplitude(e, i);
        }
        return new ValueRange(mean - amplitudes, mean + amplitudes);
    }

    private static double amplitude(Expansion e, int i) {
        return e.keys()[i] == 0 ? 0 : 2 * Math.sqrt(e.re()[i] * e.re()[i] + e.im()[i] * e.im()[i]);
    }

    /**
     * Bounds on a Fourier sum from its values on ever finer grids. The gradient vanishes at an extremum, so the value
     * at the nearest grid point differs from it by at most half the curvature times the squared distance. Waves too
     * short for that bound to be of use are left off the grid, and count with their whole amplitude.
     */
    static ValueRange range(Expansion e, Work work) {
        ValueRange best = crudeRange(e);
        double[] curvature = new double[3];
        for (int i = 0; i < e.keys().length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                curvature[axis] += amplitude(e, i) * Math.pow(Keys.component(e.keys()[i], axis), 2);
            }
        }
        double budget = Math.max(FEW_POINTS, (double) POINTS_PER_COEFFICIENT * e.keys().length);
        double amplitudes = best.width() / 2;
        if (amplitudes == 0) {
            return best;
        }
        for (double fineness = COARSEST; ; fineness *= 1.5) {
            int[] shape = new int[3];
            for (int axis = 0; axis < 3; axis++) {
                shape[axis] = PeriodicGrid.roundUp(fineness * Math.sqrt(curvature[axis] / amplitudes));
            }
            double points = PeriodicGrid.points(shape);
            // The first grid may cost more, since the crude range of a large sum is of little use.
            if (points > Math.min(Limits.GRID / 4.0, fineness == COARSEST ? 8 * budget : budget)
                    || !Limits.fits(32 * points)) {
                break;
            }
            PeriodicGrid grid = new PeriodicGrid(shape);
            double slack = fill(grid, e);
            grid.transform(work);
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < grid.data.length; i += 2) {
                low = Math.min(low, grid.data[i]);
                high = Math.max(high, grid.data[i]);
            }
            best = best.meet(new ValueRange(low - slack, high + slack));
            if (low - best.low() <= LOOSENESS * (high - low)) {
                break;
            }
        }
        return best;
    }

    /**
     * Puts the waves that the grid resolves into it, and returns how far an extremum may lie beyond the grid's values.
     */
    private static double fill(PeriodicGrid grid, Expansion e) {
        double slack = 0;
        for (int i = 0; i < e.keys().length; i++) {
            int[] g = new int[3];
            double phase = 0;
            for (int axis = 0; axis < 3; axis++) {
                g[axis] = Keys.component(e.keys()[i], axis);
                phase += Math.PI * Math.abs(g[axis]) / grid.shape[axis];
            }
            double bend = phase * phase / 2;
            slack += amplitude(e, i) * Math.min(1, bend);
            if (bend < 1) {
                int at = grid.position(g[0], g[1], g[2]);
                grid.data[at] += (e.keys()[i] == 0 ? 1 : 2) * e.re()[i];
                grid.data[at + 1] += 2 * e.im()[i];
            }
        }
        return slack;
    }
}

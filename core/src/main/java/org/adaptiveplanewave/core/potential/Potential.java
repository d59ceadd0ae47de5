package org.adaptiveplanewave.core.potential;

import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * A bounded real function on a periodic cell: a potential or a right-hand side. Every method is a
 * pure function of its arguments and safe for threads; costly answers are remembered.
 */
public interface Potential {
    /** Values larger than this count as not finite. The margin keeps sums of their squares from overflowing. */
    double LARGEST = 1e100;

    /** The cell on which it repeats. */
    Cell cell();

    /** The value at these fractions of the lattice vectors, which may lie outside [0, 1). */
    double valueAt(double... fractions);

    /** The values at the fractions origin + i / shape, with the last axis running fastest. */
    default double[] onGrid(int[] shape, double[] origin, Work work) {
        double[] values = new double[(int) PeriodicGrid.points(shape)];
        int length = shape[shape.length - 1];
        work.forEach(values.length / length, row -> {
            double[] point = new double[shape.length];
            for (int i = row * length; i < (row + 1) * length; i++) {
                int rest = i;
                for (int axis = shape.length - 1; axis >= 0; axis--) {
                    point[axis] = origin[axis] + rest % shape[axis] / (double) shape[axis];
                    rest /= shape[axis];
                }
                values[i] = valueAt(point);
            }
        });
        return values;
    }

    /**
     * A number that the function never falls below. The check for missed eigenvalues works on all planewaves whose
     * kinetic energy could make up the distance from it to the eigenvalues, so a loose bound costs time.
     */
    double lowerBound(Work work);

    /** A number that the function never exceeds. It may be loose. */
    double upperBound(Work work);

    /** A number that the function's absolute value never exceeds. */
    default double largest(Work work) {
        return Math.max(Math.abs(lowerBound(work)), Math.abs(upperBound(work)));
    }

    /**
     * The Fourier expansion at a level of detail, from 0 up. Each level resolves about twice as far
     * as the one before, until one is {@link Expansion#finest}; higher levels then repeat that one.
     */
    Expansion expand(int level, Work work);

    /**
     * The function's square, where that can be expanded. With it Parseval's identity measures the far part of a
     * residual, which would otherwise take the function's own series far into its tail.
     */
    default Optional<Potential> square(Work work) {
        return Optional.empty();
    }

    /**
     * A smooth function that never exceeds this one, stays within a height of its lower bound, and is nearly the same far
     * below that height; if there is one to be had.
     */
    default Optional<Potential> levelledOff(double height, Work work) {
        return Optional.empty();
    }

    /** How the function repeats within its cell, if it provably does. */
    default Optional<Repetition> repetition(Work work) {
        return Optional.empty();
    }

    /** What the user should know about the function, such as that it jumps. */
    List<Warning> warnings(Work work);
}

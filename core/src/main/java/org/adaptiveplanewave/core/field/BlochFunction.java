package org.adaptiveplanewave.core.field;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.problem.Problem;

/**
 * The function u(x) = exp(i k.x) times the sum of c exp(i G.(x - x0)) / sqrt(cell volume), with x0 the cell's corner.
 *
 * @param number its place in the spectrum, or that of its right-hand side
 * @param sum the coefficients c
 * @param real whether k is zero and the coefficients of G and -G are conjugate
 */
public record BlochFunction(int number, Problem problem, FourierSum sum, boolean real) {
    /** The values at the fractions origin + i / shape, laid out as by {@link FourierSum#onGrid}. */
    public double[] onGrid(int[] shape, double[] origin, Work work) {
        double[] values = sum.onGrid(shape, origin, work);
        BlochFactor factor = BlochFactor.of(problem);
        for (int point = 0; point < values.length / 2; point++) {
            finish(values, point, factor, fractions(shape, origin, point));
        }
        return values;
    }

    /** The fractions of the lattice vectors at one point of a grid whose last axis runs fastest. */
    public static double[] fractions(int[] shape, double[] origin, int point) {
        double[] fractions = new double[shape.length];
        int rest = point;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            fractions[axis] = origin[axis] + (double) (rest % shape[axis]) / shape[axis];
            rest /= shape[axis];
        }
        return fractions;
    }

    /** Turns the periodic sum at one point into the value of u. */
    void finish(double[] values, int point, BlochFactor factor, double[] fractions) {
        double scale = 1 / Math.sqrt(problem.cell().volume());
        double re = scale * values[2 * point];
        double im = scale * values[2 * point + 1];
        if (real) {
            values[2 * point] = re;
            values[2 * point + 1] = 0;
            return;
        }
        double angle = factor.angleAt(fractions);
        values[2 * point] = re * Math.cos(angle) - im * Math.sin(angle);
        values[2 * point + 1] = re * Math.sin(angle) + im * Math.cos(angle);
    }
}

package org.adaptiveplanewave.core.step;

import java.util.Map;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.problem.Problem;

/** A periodic square well, whose eigenvalues at k = 0 follow from matching sines. It shares nothing with the solver. */
public final class SquareWell {
    private SquareWell() {}

    /** V is 0 up to the width and has the height from there to the period. The scale multiplies all of H. */
    public static Problem problem(double height, double width, double period, double scale) {
        return Problem.of(
                Potentials.ofFormula(
                        "if(x<" + width + ",0," + height * scale + ")", Map.of(), Cell.of(new double[][] {{period}})),
                scale);
    }

    /** The eigenvalue at or just below an upper bound on it. */
    public static double eigenvalue(double height, double width, double period, double above) {
        double high = above + 1e-11;
        double step = 1e-12;
        double sign = Math.signum(mismatch(height, width, period, high));
        while (mismatch(height, width, period, high - step) * sign > 0) {
            step *= 1.1;
        }
        double low = high - step;
        for (int i = 0; i < 100; i++) {
            double middle = (low + high) / 2;
            if (mismatch(height, width, period, middle) * sign > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** The Wronskian, at the wall, of the solutions from the middles of well and barrier: the even ones' times the odd ones'. */
    private static double mismatch(double height, double width, double period, double energy) {
        double[] well = cosineAndSine(energy, width / 2);
        double[] barrier = cosineAndSine(energy - height, (period - width) / 2);
        double even = energy * well[1] * barrier[0] + (energy - height) * barrier[1] * well[0];
        double odd = well[1] * barrier[0] + barrier[1] * well[0];
        return even * odd;
    }

    /** cos(q x) and sin(q x) / q for q^2 of either sign. */
    private static double[] cosineAndSine(double square, double x) {
        double q = Math.sqrt(Math.abs(square));
        return square > 0
                ? new double[] {Math.cos(q * x), Math.sin(q * x) / q}
                : new double[] {Math.cosh(q * x), Math.sinh(q * x) / q};
    }
}

package org.adaptiveplanewave.core.potential.box;

import java.util.Arrays;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.formula.ComplexIntervals;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.formula.RoundingError;
import org.adaptiveplanewave.core.formula.RowEvaluator;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.symbolic.Degree;
import org.adaptiveplanewave.core.special.GaussRule;
import org.adaptiveplanewave.core.special.Legendre;

/**
 * Interpolates a function without switches at the Gauss nodes of a box, with as few along each axis as Bernstein's
 * bound allows.
 *
 * <p>Let one variable run through the ellipse with parameter rho around its edge, and the others through theirs. If
 * |Im f| is at most R there, the Chebyshev coefficient k along that axis is at most 4R / (pi sinh(k ln rho)).
 * Interpolation at Gauss nodes takes the maximum norm to the root mean square without enlarging it. So its error is at
 * most twice the sum of the coefficients left out, and the errors of the axes add up. An axis along which the function is a
 * polynomial of low degree has none.
 */
final class SmoothFit {
    /** The ellipses that are tried, by their half height in half edges. */
    private static final double[] HEIGHTS = {0.5, 1, 1.4, 2, 2.8, 4, 8, 32};

    /** An ellipse is covered by upright rectangles, which meet at these shares of its half length. */
    private static final double[] JOINTS = {-1, -0.8, -0.45, 0, 0.45, 0.8, 1};

    private static final int POLYNOMIAL_PROBES = 8;

    private final Program program;
    private final SearchBox box;
    private final int[] orders;
    private final double[] errors;

    /** Whether the function is a polynomial along some axis. */
    private boolean isPolynomial;

    /** Chooses the nodes, so that the error of each axis is within the tolerance if any number of them can do that. */
    SmoothFit(Program program, SearchBox box, int rank, double tolerance) {
        this.program = program;
        this.box = box;
        orders = new int[rank];
        errors = new double[rank];
        ComplexIntervals values = new ComplexIntervals(program);
        for (int axis = 0; axis < rank; axis++) {
            double degree = Degree.of(program.expression(), 1 << axis);
            if (degree < Legendre.ORDER) {
                orders[axis] = (int) degree + 1;
                isPolynomial |= degree > 0;
            } else {
                choose(values, axis, tolerance);
            }
        }
    }

    private void choose(ComplexIntervals values, int axis, double tolerance) {
        orders[axis] = Legendre.ORDER;
        errors[axis] = Double.POSITIVE_INFINITY;
        for (double height : HEIGHTS) {
            double rho = height + Math.sqrt(1 + height * height);
            double size = imaginaryPart(values, axis, height);
            int order = 1;
            double error = 16 / Math.PI * size / (rho - 1) / (1 - 1 / (rho * rho));
            for (; error > tolerance && order < Legendre.ORDER; order++) {
                error /= rho;
            }
            if (order > orders[axis] || order == orders[axis] && error >= errors[axis]) {
                return;
            }
            orders[axis] = order;
            errors[axis] = error;
        }
    }

    private double imaginaryPart(ComplexIntervals values, int axis, double height) {
        double[] from = box.from().clone();
        double[] to = box.to().clone();
        double[] imaginary = new double[3];
        double half = box.width(axis) / 2;
        double centre = from[axis] + half;
        double length = half * Math.sqrt(1 + height * height);
        double most = 0;
        for (int i = 1; i < JOINTS.length && Double.isFinite(most); i++) {
            double inner = Math.min(Math.abs(JOINTS[i - 1]), Math.abs(JOINTS[i]));
            from[axis] = centre + length * JOINTS[i - 1];
            to[axis] = centre + length * JOINTS[i];
            imaginary[axis] = half * height * Math.sqrt(1 - inner * inner);
            most = Math.max(most, values.over(from, to, imaginary).height());
        }
        return most;
    }

    /** Bounds the root mean square error that comes from one axis. */
    double error(int axis) {
        return errors[axis];
    }

    /** The same for all axes. */
    double error() {
        return Arrays.stream(errors).sum();
    }

    /** The number of nodes. */
    double nodes() {
        return PeriodicGrid.points(orders);
    }

    /** The interpolant. Where there is no bound, its last coefficients serve as an estimate. */
    BoxPolynomial polynomial() {
        double[] series = values();
        for (int axis = orders.length - 1; axis >= 0; axis--) {
            series = analyseLastAxis(series, GaussRule.of(orders[axis]));
        }
        // Each coefficient's share of the mean square, by the orthogonality of the polynomials.
        double meanSquare = 0;
        double last = 0;
        int length = orders[orders.length - 1];
        for (int row = 0; row < series.length / length; row++) {
            int first = orders.length == 3 ? row / orders[1] : 0;
            int second = orders.length == 3 ? row % orders[1] : row;
            double weight = 1 / ((2.0 * first + 1) * (2 * second + 1));
            double sum = 0;
            for (int k = 0; k < length; k++) {
                double coefficient = series[row * length + k];
                sum += coefficient * coefficient / (2 * k + 1);
                last += Math.max(k, Math.max(first, second)) >= Legendre.ORDER - 2 ? Math.abs(coefficient) : 0;
            }
            meanSquare += weight * sum;
        }
        boolean proven = Double.isFinite(error());

        return new BoxPolynomial(
                box, orders, series, rounding() + (proven ? error() : 4 * last), 0, meanSquare * box.volume(), proven);
    }

    /** The rounding in the values. A polynomial may fill a box so large that one point does not speak for it. */
    private double rounding() {
        double rounding = RoundingError.at(program, box.generic());
        for (int i = 1; i <= POLYNOMIAL_PROBES && isPolynomial; i++) {
            rounding = Math.max(rounding, RoundingError.at(program, box.at(RangeBounder.scattered(i))));
        }
        return rounding;
    }

    private double[] values() {
        int axis = orders.length - 1;
        double[][] nodes = new double[orders.length][];
        for (int j = 0; j < nodes.length; j++) {
            nodes[j] = new double[orders[j]];
            for (int i = 0; i < orders[j]; i++) {
                nodes[j][i] = GaussRule.of(orders[j]).node(i, box.from()[j], box.to()[j]);
            }
        }
        RowEvaluator rows = new RowEvaluator(program, axis, nodes[axis]);
        double[] values = new double[(int) nodes()];
        for (int row = 0; row < values.length / orders[axis]; row++) {
            double[] point = {nodes[0][axis == 2 ? row / orders[1] : row], nodes[1][row % orders[1]], 0};
            double[] line = rows.through(point);
            for (int i = 0; i < line.length; i++) {
                point[axis] = nodes[axis][i];
                values[row * line.length + i] =
                        Math.abs(line[i]) <= Potential.LARGEST ? line[i] : FinitenessCheck.valueAt(program, point);
            }
        }
        return values;
    }

    /** Takes the values along the last axis to Legendre coefficients, and makes that axis the first. */
    private static double[] analyseLastAxis(double[] values, GaussRule rule) {
        int count = rule.count();
        int rows = values.length / count;
        double[] series = new double[values.length];
        for (int k = 0; k < count; k++) {
            double[] weights = rule.analysis(k);
            for (int row = 0; row < rows; row++) {
                double sum = 0;
                for (int i = 0; i < count; i++) {
                    sum += weights[i] * values[row * count + i];
                }
                series[k * rows + row] = sum;
            }
        }
        return series;
    }
}

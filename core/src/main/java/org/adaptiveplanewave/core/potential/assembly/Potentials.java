package org.adaptiveplanewave.core.potential.assembly;

import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.trigonometric.FiniteSumPotential;
import org.adaptiveplanewave.core.potential.trigonometric.SampleInterpolant;

/** The ways to state a periodic function. Each is cheap: the work starts when it is expanded. */
public final class Potentials {
    private Potentials() {}

    /** A formula in Cartesian x, y, z, r and these named constants, taken on the cell and repeated. */
    public static Potential ofFormula(String formula, Map<String, Double> constants, Cell cell) {
        return ofFormula(formula, constants, cell, ParsedFormula.CARTESIAN);
    }

    /** The same for a formula that may also use these names for the axes. */
    public static Potential ofFormula(
            String formula, Map<String, Double> constants, Cell cell, List<String> axisNames) {
        return new FormulaPotential(inFractions(formula, constants, cell, axisNames), cell);
    }

    /** Such a formula as a function of the fractions, which is not yet repeated. */
    public static Expr inFractions(String formula, Map<String, Double> constants, Cell cell, List<String> axisNames) {
        int d = cell.dimension();
        ParsedFormula parsed = ParsedFormula.parse(formula, constants, d, axisNames);
        int named = parsed.highestVariable();
        if (named > d) {
            throw new InputException(
                    "The formula names " + parsed.axisNames().get(named - 1) + ", but the cell has dimension " + d
                            + ". Raise the dimension to " + named + ", or remove that variable.");
        }
        return parsed.expression().mapLeaves(leaf -> inFractions(leaf, cell));
    }

    /** A linear function of x, y and z, as one of the fractions. A slope that is only rounding becomes zero. */
    private static Expr inFractions(Expr leaf, Cell cell) {
        double[] slopes = new double[cell.dimension()];
        for (int i = 0; i < slopes.length; i++) {
            double[] vector = cell.vector(i);
            double size = 0;
            for (int j = 0; j < vector.length; j++) {
                slopes[i] += leaf.slope(j) * vector[j];
                size += Math.abs(leaf.slope(j) * vector[j]);
            }
            if (Math.abs(slopes[i]) < 4 * Math.ulp(1.0) * size) {
                slopes[i] = 0;
            }
        }
        double atCorner = leaf.offset();
        double[] corner = cell.corner();
        for (int j = 0; j < corner.length; j++) {
            atCorner += leaf.slope(j) * corner[j];
        }
        return Expr.linear(atCorner, slopes);
    }

    /** The sum of (re + i im) exp(i G.(x - x0)) over ascending keys of at least zero, and their mirrors. */
    public static Potential ofCoefficients(Cell cell, long[] keys, double[] re, double[] im) {
        CoefficientCollector spectrum = new CoefficientCollector();
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] < 0 || i > 0 && keys[i] <= keys[i - 1]) {
                throw new IllegalArgumentException("The keys must ascend from zero or above.");
            }
            if (!(Math.abs(re[i]) + Math.abs(im[i]) <= Potential.LARGEST)) {
                throw new InputException(
                        "A Fourier coefficient is not finite, or too large. Give each a value below 1e100.");
            }
            for (int axis = 0; axis < 3; axis++) {
                if (Math.abs(Keys.component(keys[i], axis)) > Limits.INDEX) {
                    throw new LimitException(
                            "The index of a Fourier coefficient passes the limit of " + Limits.INDEX + ". Remove it.");
                }
            }
            spectrum.add(keys[i], re[i], im[i]);
        }
        Expansion sum = spectrum.toExpansion();
        return new FiniteSumPotential(cell, work -> sum);
    }

    /**
     * The real trigonometric interpolant of samples on a uniform grid without repeated end points.
     *
     * @param shape the number of points along each lattice vector
     * @param origin the Cartesian position of the first sample
     * @param values the samples, with the last axis running fastest
     */
    public static Potential ofSamples(Cell cell, int[] shape, double[] origin, double[] values) {
        SampleInterpolant.check(shape, values);
        int[] counts = shape.clone();
        double[] fractions = cell.fractionsAt(origin);
        double[] copy = values.clone();
        return new FiniteSumPotential(cell, work -> SampleInterpolant.interpolate(counts, fractions, copy, work));
    }
}

package org.adaptiveplanewave.core.step.placement;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.potential.range.JumpDetector;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.potential.symbolic.Periodicity;
import org.adaptiveplanewave.core.problem.Problem;

/** A formula as it goes on beyond the cell, where the solver repeats it instead. Points are given in fractions. */
final class ContinuedFormula {
    private static final int SAMPLES = 256;

    /** Rounding in the formula's values, as a share of their size. */
    private static final double ROUNDING = 1e-12;

    private final Program program;
    private final int dimension;
    private final double lowest;
    private final double highest;

    ContinuedFormula(String text, Problem problem) {
        program = new Program(Potentials.inFractions(text, problem.constants(), problem.cell(), problem.axisNames()));
        dimension = problem.dimension();
        DoubleSummaryStatistics values = IntStream.range(0, SAMPLES)
                .mapToDouble(i -> valueAt(sample(i)))
                .filter(Double::isFinite)
                .summaryStatistics();
        lowest = values.getMin();
        highest = values.getMax();
    }

    /** Point i of a sequence that fills the cell evenly, and starts at its centre. */
    double[] sample(int i) {
        return Arrays.copyOf(RangeBounder.scattered(i), dimension);
    }

    Program program() {
        return program;
    }

    /** The value, or NaN where the formula has none. */
    double valueAt(double[] point) {
        return program.valueAt(point);
    }

    /** The value where one fraction of the point is replaced. */
    double valueAt(double[] point, int axis, double fraction) {
        double[] moved = point.clone();
        moved[axis] = fraction;
        return valueAt(moved);
    }

    /** The lowest sample in the cell. */
    double lowest() {
        return lowest;
    }

    /** The distance from the lowest sample to the highest. */
    double spread() {
        return highest - lowest;
    }

    /** The largest sample in size. */
    double magnitude() {
        return Math.max(Math.abs(lowest), Math.abs(highest));
    }

    /** The least difference between two values that is worth a word. */
    double notable() {
        return JumpDetector.NOTABLE * spread() + ROUNDING * magnitude();
    }

    /** Whether the formula repeats by itself along this lattice vector, so that both readings agree. */
    boolean repeats(int axis) {
        if (Periodicity.repeats(program.expression(), axis)) {
            return true;
        }
        // Samples that are all alike have missed whatever the formula describes.
        return spread() > ROUNDING * magnitude()
                && IntStream.range(0, SAMPLES).mapToObj(this::sample).allMatch(point -> {
                    double outside = point[axis] + (point[axis] < 0.5 ? 1 : -1);
                    return Math.abs(valueAt(point, axis, outside) - valueAt(point)) <= notable();
                });
    }
}

package org.adaptiveplanewave.core.formula;

import java.util.Arrays;

/**
 * A program's values at points that follow each other along the axes. Only the steps that depend on a coordinate which
 * has changed are computed again. Each thread needs its own.
 */
public final class PointEvaluator {
    private final Program program;
    private final double[] last = new double[3];
    private final double[] values;

    /** For each bit mask of variables, the steps that depend on one of them. */
    private final int[][] affected = new int[8][];

    /** Prepares to evaluate this program. */
    public PointEvaluator(Program program) {
        this.program = program;
        values = new double[program.length()];
        program.evaluate(last, values);
        for (int mask = 0; mask < affected.length; mask++) {
            int[] steps = new int[values.length];
            int count = 0;
            for (int s = 0; s < steps.length; s++) {
                if ((program.steps[s].variables() & mask) != 0) {
                    steps[count++] = s;
                }
            }
            affected[mask] = Arrays.copyOf(steps, count);
        }
    }

    /** The value at a point with three coordinates. */
    public double valueAt(double[] point) {
        int changed = 0;
        for (int i = 0; i < last.length; i++) {
            changed |= point[i] == last[i] ? 0 : 1 << i;
            last[i] = point[i];
        }
        for (int s : affected[changed]) {
            Expr step = program.steps[s];
            values[s] = step.op() == Op.LINEAR
                    ? Program.leaf(step, point)
                    : step.op().apply(values[program.first[s]], values[program.second[s]], values[program.third[s]]);
        }
        return values[values.length - 1];
    }
}

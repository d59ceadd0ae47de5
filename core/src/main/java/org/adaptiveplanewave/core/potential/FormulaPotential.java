package org.adaptiveplanewave.core.potential;

import java.util.List;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;

/** A formula in the fractions, interpolated on one fixed grid, with no estimate of the error. */
final class FormulaPotential implements Potential {
    private final Cell cell;
    private final Program program;
    private final FourierSum sum;

    FormulaPotential(Expr expression, Cell cell) {
        this.cell = cell;
        program = new Program(expression);
        sum = new FourierSum(cell, this::sample);
    }

    private Expansion sample(Work work) {
        int d = cell.dimension();
        int n = d == 1 ? 8192 : d == 2 ? 512 : 64;
        int[] shape = new int[d];
        java.util.Arrays.fill(shape, n);
        double[] values = new double[(int) Grid.points(shape)];
        double[] f = new double[d];
        for (int i = 0; i < values.length; i++) {
            for (int axis = d - 1, rest = i; axis >= 0; axis--, rest /= n) {
                f[axis] = rest % n / (double) n;
            }
            values[i] = program.valueAt(f);
            if (!Double.isFinite(values[i])) {
                throw new InputException("The formula is undefined or not finite on the cell. Soften the singularity.");
            }
        }
        Expansion e = Samples.interpolate(shape, new double[d], values, work);
        return new Expansion(e.keys(), e.re(), e.im(), 0, 0, 0, 0, Double.POSITIVE_INFINITY, false, true);
    }

    @Override
    public Cell cell() {
        return cell;
    }

    @Override
    public double valueAt(double... fractions) {
        return program.valueAt(
                java.util.Arrays.stream(fractions).map(f -> f - Math.floor(f)).toArray());
    }

    @Override
    public double lowerBound(Work work) {
        return sum.lowerBound(work);
    }

    @Override
    public double upperBound(Work work) {
        return sum.upperBound(work);
    }

    @Override
    public Expansion expand(int level, Work work) {
        return sum.expand(level, work);
    }

    @Override
    public List<String> warnings(Work work) {
        return List.of();
    }
}

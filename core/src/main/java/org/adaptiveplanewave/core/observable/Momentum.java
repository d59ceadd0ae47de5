package org.adaptiveplanewave.core.observable;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;

/**
 * A Cartesian component of -i grad, or the product of two. On a planewave each is a component of k + G.
 *
 * @param axes one or two of 0, 1 and 2
 * @param k the Bloch vector, in fractions of the reciprocal vectors
 */
@SuppressWarnings("ArrayRecordComponent")
public record Momentum(List<Integer> axes, double[] k) implements Observable {
    /** One side of the product (L u, R v): its action, and bounds on its norm on each function and on each error. */
    private record MomentumFactor(double[][] images, double[] sizes, double[] errors) {}

    @Override
    public BoundedMatrix between(PlanewaveSpace space, double[][] vectors, FunctionErrors errors, Work work) {
        double[] ones = new double[vectors.length];
        Arrays.fill(ones, 1);
        MomentumFactor right = derivative(axes.get(0), space, vectors, errors);
        MomentumFactor left = axes.size() == 1
                ? new MomentumFactor(vectors, ones, errors.distances())
                : derivative(axes.get(1), space, vectors, errors);
        Matrix products = new Blocks(space.set().paired(), work).gram(left.images(), right.images());
        Matrix values = new Matrix(vectors.length, vectors.length, false);
        double[][] bounds = new double[vectors.length][vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            for (int j = i; j < vectors.length; j++) {
                // The momentum is -i times the derivative, and two such factors cancel.
                double re = axes.size() == 1 ? products.im(i, j) : products.re(i, j);
                double im = i == j ? 0 : axes.size() == 1 ? -products.re(i, j) : products.im(i, j);
                values.set(j, i, re, -im);
                values.set(i, j, re, im);
                bounds[i][j] = Math.min(bound(left, i, right, j), bound(left, j, right, i));
                bounds[j][i] = bounds[i][j];
            }
        }
        return new BoundedMatrix(values, bounds, true);
    }

    private static double bound(MomentumFactor left, int i, MomentumFactor right, int j) {
        return left.errors()[i] * (right.sizes()[j] + right.errors()[j])
                + left.sizes()[i] * (right.errors()[j] + FunctionErrors.ROUNDING * right.sizes()[j]);
    }

    /** The derivative along an axis, which unlike the momentum keeps a real function real. */
    private MomentumFactor derivative(int axis, PlanewaveSpace space, double[][] vectors, FunctionErrors errors) {
        Cell cell = space.dispersion().cell();
        long[] keys = space.set().keys();
        double[] waves = new double[keys.length];
        for (int i = 0; i < cell.dimension(); i++) {
            double step = cell.reciprocal(i)[axis];
            for (int row = 0; row < keys.length; row++) {
                waves[row] += (Keys.component(keys[row], i) + k[i]) * step;
            }
        }
        double[][] images = new double[vectors.length][space.length()];
        for (int j = 0; j < vectors.length; j++) {
            for (int row = 0; row < keys.length; row++) {
                images[j][2 * row] = -waves[row] * vectors[j][2 * row + 1];
                images[j][2 * row + 1] = waves[row] * vectors[j][2 * row];
            }
        }
        // With a kinetic matrix, a planewave of some energy reaches further along the axes of larger mass.
        double[] unit = new double[cell.dimension()];
        unit[axis] = 1;
        double stretch = Vectors.length(cell.stretched().toCartesian(cell.toFractions(unit)));
        return new MomentumFactor(
                images,
                Arrays.stream(images).mapToDouble(Vectors::length).toArray(),
                Arrays.stream(errors.kineticErrors())
                        .map(energy -> stretch * space.dispersion().wave(energy))
                        .toArray());
    }
}

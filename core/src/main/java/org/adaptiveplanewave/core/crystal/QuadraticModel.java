package org.adaptiveplanewave.core.crystal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Newton's method without derivatives, in up to three variables: the quadratic through a function's values at a centre
 * and at a few points around it. Lengths are in units of the distance to those points.
 */
public final class QuadraticModel {
    private QuadraticModel() {}

    /** The points around the centre: a step forwards and one back along each axis, and then one along each two. */
    public static List<double[]> stencil(int dimension) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            points.add(unit(dimension, i));
            points.add(Vectors.scale(-1, unit(dimension, i)));
        }
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < i; j++) {
                points.add(Vectors.add(unit(dimension, i), 1, unit(dimension, j)));
            }
        }
        return points;
    }

    private static double[] unit(int dimension, int axis) {
        double[] vector = new double[dimension];
        vector[axis] = 1;
        return vector;
    }

    /**
     * The step to the minimum of the quadratic. Along a direction in which it has none, the step goes one unit downhill.
     *
     * @param around the values on the {@link #stencil}
     */
    public static double[] descent(int dimension, double centre, double[] around) {
        double[] gradient = new double[dimension];
        DMatrixRMaj hessian = new DMatrixRMaj(dimension, dimension);
        int diagonal = 2 * dimension;
        for (int i = 0; i < dimension; i++) {
            gradient[i] = (around[2 * i] - around[2 * i + 1]) / 2;
            hessian.set(i, i, around[2 * i] - 2 * centre + around[2 * i + 1]);
            for (int j = 0; j < i; j++) {
                double mixed = around[diagonal++] - around[2 * i] - around[2 * j] + centre;
                hessian.set(i, j, mixed);
                hessian.set(j, i, mixed);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> axes = DecompositionFactory_DDRM.eig(dimension, true, true);
        double[] step = new double[dimension];
        int found = axes.decompose(hessian) ? dimension : 0;
        for (int i = 0; i < found; i++) {
            double[] direction = Objects.requireNonNull(axes.getEigenVector(i)).getData();
            double slope = Vectors.dot(gradient, direction);
            double curvature = axes.getEigenvalue(i).getReal();
            step = Vectors.add(step, curvature > 0 ? -slope / curvature : -Math.copySign(1, slope), direction);
        }
        return step;
    }
}

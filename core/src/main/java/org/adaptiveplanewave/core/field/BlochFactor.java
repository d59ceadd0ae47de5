package org.adaptiveplanewave.core.field;

import org.adaptiveplanewave.core.problem.Problem;

/**
 * The factor exp(i k.x). It takes the user's x, so that the solution of a source problem does not depend on where the
 * cell lies.
 *
 * @param k in fractions of the reciprocal vectors
 * @param corner the position of the cell's corner, in fractions of the lattice vectors
 */
record BlochFactor(double[] k, double[] corner) {
    static BlochFactor of(Problem problem) {
        return new BlochFactor(
                problem.blochVector(), problem.cell().toFractions(problem.cell().corner()));
    }

    /** k.x at these fractions. */
    double angleAt(double[] fractions) {
        double angle = 0;
        for (int axis = 0; axis < k.length; axis++) {
            angle += 2 * Math.PI * k[axis] * (corner[axis] + fractions[axis]);
        }
        return angle;
    }
}

package org.adaptiveplanewave.core.observable;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;

/** A Hermitian operator whose matrix between eigenfunctions is wanted. */
public interface Observable {
    /**
     * A matrix with its errors.
     *
     * @param values between the computed functions
     * @param bounds on the distance of each entry from that between exact eigenfunctions
     * @param guaranteed whether the bounds on what the operator's expansion leaves out are proven
     */
    @SuppressWarnings("ArrayRecordComponent")
    record BoundedMatrix(Matrix values, double[][] bounds, boolean guaranteed) {}

    /** The matrix between unit vectors that have these errors. */
    BoundedMatrix between(PlanewaveSpace space, double[][] vectors, FunctionErrors errors, Work work);
}

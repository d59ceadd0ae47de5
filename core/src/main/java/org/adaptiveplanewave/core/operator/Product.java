package org.adaptiveplanewave.core.operator;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * Multiplication by a trigonometric polynomial, without aliasing: a convolution of coefficients. It takes vectors on
 * one index set to vectors on a target set, which is the same set if the product is projected.
 */
public interface Product {
    /** Where results live. Its first rows are those of the set that is multiplied, in the same order. */
    IndexSet target();

    /** How many vectors it multiplies in one pass, for the cost of one. */
    int batch();

    /** Bounds what it leaves out under a {@link ProductPlanner.Leeway}, in that leeway's norm. */
    default double omitted() {
        return 0;
    }

    /** The products, as new vectors on the target. */
    double[][] apply(double[][] vectors, Work work);

    /** The adjoint of {@link #apply}: multiplies vectors on the target, and projects the results onto the first set. */
    double[][] applyBack(double[][] vectors, Work work);
}

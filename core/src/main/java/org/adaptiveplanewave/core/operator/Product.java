package org.adaptiveplanewave.core.operator;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;

/** Multiplication by a trigonometric polynomial, from one index set to another, without aliasing. */
public interface Product {
    /** Where results live. Its first rows are those of the set that is multiplied, in the same order. */
    IndexSet target();

    /** The number of vectors that cost no more than one. */
    int batch();

    /** Bounds what it leaves out, in the norm and for the functions of its leeway. */
    default double omitted() {
        return 0;
    }

    /** The products, as new vectors on the target. */
    double[][] apply(double[][] vectors, Work work);

    /** The products of vectors on the target, projected back onto the first set. */
    double[][] applyBack(double[][] vectors, Work work);
}

package org.adaptiveplanewave.core.operator;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;

/**
 * What the solvers apply: H, with V cut to finitely many terms, projected onto the planewaves of an index set.
 *
 * @param space the functions that it acts on
 * @param product multiplication by V
 * @param mean the mean of V
 * @param work threads and cancellation
 */
public record GalerkinOperator(PlanewaveSpace space, Product product, double mean, Work work) {
    /** The operator with these terms of V, set up for about this many vectors in all. */
    public static GalerkinOperator of(PlanewaveSpace space, FourierTerms potential, int vectors, Work work) {
        return of(space, potential, vectors, ProductPlanner.Leeway.NONE, work);
    }

    /** The same, accurate only on functions like those that the leeway describes. */
    public static GalerkinOperator of(
            PlanewaveSpace space, FourierTerms potential, int vectors, ProductPlanner.Leeway leeway, Work work) {
        return new GalerkinOperator(
                space,
                ProductPlanner.projected(space, potential, vectors).cheapest(leeway, work),
                potential.mean(),
                work);
    }

    /**
     * The linear algebra for a solve from this start. It is real if the operator keeps the vectors real, and else
     * complex.
     */
    public Blocks blocks(double[][] start) {
        return new Blocks(
                space.set().paired() || (product instanceof RealProduct && Blocks.hasRealCoefficients(start)), work);
    }

    /** H times each vector. */
    public double[][] apply(double[][] vectors) {
        double[][] images = product.apply(vectors, work);
        new Blocks(true, work)
                .forLength(space.length())
                .forEach(vectors.length, j -> space.addKinetic(images[j], 0, vectors[j]));
        return images;
    }
}

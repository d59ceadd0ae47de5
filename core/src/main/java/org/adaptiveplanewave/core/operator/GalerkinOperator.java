package org.adaptiveplanewave.core.operator;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;

/**
 * The operator H, with a cut V, projected onto a space.
 *
 * @param space the functions that it acts on
 * @param product multiplication by V
 * @param work threads and cancellation
 */
public record GalerkinOperator(PlanewaveSpace space, Product product, Work work) {
    /** The operator with these terms of V, set up for about this many vectors in all. */
    public static GalerkinOperator of(PlanewaveSpace space, FourierTerms potential, int vectors, Work work) {
        return of(space, potential, vectors, ProductPlanner.Leeway.NONE, work);
    }

    /** The same, accurate only on functions like those that the leeway describes. */
    public static GalerkinOperator of(
            PlanewaveSpace space, FourierTerms potential, int vectors, ProductPlanner.Leeway leeway, Work work) {
        return new GalerkinOperator(
                space, ProductPlanner.projected(space, potential, vectors).cheapest(leeway, work), work);
    }

    /** Linear algebra for all that this operator makes of a start: real wherever it can be. */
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

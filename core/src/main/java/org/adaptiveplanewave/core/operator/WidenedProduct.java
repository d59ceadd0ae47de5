package org.adaptiveplanewave.core.operator;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * A product from an index set onto a larger one that is given, such as a ball around it. It takes a much smaller grid
 * than the product onto all indices that V reaches.
 */
public final class WidenedProduct implements Product {
    private final IndexSet source;
    private final IndexSet sorted;
    private final IndexSet target;
    private final Product projected;

    /** For each row of the target, its row in the sorted union. */
    private final int[] rows;

    /** The product by these terms onto the space's own rows and these keys, for about this many vectors in all. */
    public WidenedProduct(PlanewaveSpace space, long[] keys, FourierTerms terms, int vectors, Work work) {
        source = space.set();
        sorted = source.union(keys);
        target = IndexSet.inOrder(
                LongStream.concat(LongStream.of(source.keys()), LongStream.of(source.lacking(keys)))
                        .toArray(),
                source.paired());
        rows = LongStream.of(target.keys())
                .mapToInt(key -> Arrays.binarySearch(sorted.keys(), key))
                .toArray();
        projected = ProductPlanner.projected(new PlanewaveSpace(space.dispersion(), sorted), terms, vectors)
                .cheapest(ProductPlanner.Leeway.NONE, work);
    }

    @Override
    public IndexSet target() {
        return target;
    }

    @Override
    public int batch() {
        return projected.batch();
    }

    @Override
    public double[][] apply(double[][] vectors, Work work) {
        return apply(vectors, target.rows(), work);
    }

    @Override
    public double[][] applyBack(double[][] vectors, Work work) {
        return apply(vectors, source.rows(), work);
    }

    /** The source's rows come first in the target, so one list of rows serves both directions. */
    private double[][] apply(double[][] vectors, int resultRows, Work work) {
        double[][] placed = new double[vectors.length][2 * rows.length];
        for (int j = 0; j < vectors.length; j++) {
            for (int at = 0; at < vectors[j].length; at++) {
                placed[j][2 * rows[at / 2] + at % 2] = vectors[j][at];
            }
        }
        double[][] images = projected.apply(placed, work);
        double[][] results = new double[vectors.length][2 * resultRows];
        for (int j = 0; j < vectors.length; j++) {
            for (int at = 0; at < results[j].length; at++) {
                results[j][at] = images[j][2 * rows[at / 2] + at % 2];
            }
        }
        return results;
    }
}

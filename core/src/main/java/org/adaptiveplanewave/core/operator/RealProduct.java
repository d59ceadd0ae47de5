package org.adaptiveplanewave.core.operator;

import java.util.function.UnaryOperator;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.linear.Blocks;

/**
 * Halves the work of a product with an even V away from k = 0. The matrix is then real, so two vectors with real
 * coefficients are multiplied as the real and imaginary part of one.
 *
 * @param complex the product that does the work
 */
record RealProduct(Product complex) implements Product {
    @Override
    public IndexSet target() {
        return complex.target();
    }

    @Override
    public int batch() {
        return complex.batch();
    }

    @Override
    public double omitted() {
        return complex.omitted();
    }

    @Override
    public double[][] apply(double[][] vectors, Work work) {
        return inPairs(vectors, packed -> complex.apply(packed, work));
    }

    @Override
    public double[][] applyBack(double[][] vectors, Work work) {
        return inPairs(vectors, packed -> complex.applyBack(packed, work));
    }

    private static double[][] inPairs(double[][] vectors, UnaryOperator<double[][]> product) {
        if (!Blocks.hasRealCoefficients(vectors)) {
            return product.apply(vectors);
        }
        double[][] packed = new double[(vectors.length + 1) / 2][];
        for (int pair = 0; pair < packed.length; pair++) {
            packed[pair] = vectors[2 * pair].clone();
            if (2 * pair + 1 < vectors.length) {
                copyPart(vectors[2 * pair + 1], 0, packed[pair], 1);
            }
        }
        double[][] images = product.apply(packed);
        double[][] results = new double[vectors.length][];
        for (int j = 0; j < results.length; j++) {
            results[j] = new double[images[j / 2].length];
            copyPart(images[j / 2], j % 2, results[j], 0);
        }
        return results;
    }

    /** Copies the real (0) or imaginary (1) parts of one vector into either part of another. */
    private static void copyPart(double[] from, int fromPart, double[] to, int toPart) {
        for (int at = 0; at < from.length; at += 2) {
            to[at + toPart] = from[at + fromPart];
        }
    }
}

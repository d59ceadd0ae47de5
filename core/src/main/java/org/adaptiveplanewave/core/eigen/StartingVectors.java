package org.adaptiveplanewave.core.eigen;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;

/** Starting vectors for an iterative solve. They are random where they must be, from a fixed seed. */
public final class StartingVectors {
    /** The fewest planewaves in the dense solve behind a guess. */
    private static final int COARSE = 50;

    /**
     * The share of a random vector in a guess. Without it, a guess could be orthogonal by symmetry to an eigenvector,
     * which the solver would then never find.
     */
    private static final double NOISE = 1e-2;

    private StartingVectors() {}

    /** The eigenvectors on the set's lowest planewaves, slightly disturbed. */
    public static double[][] coarse(PlanewaveSpace space, FourierTerms potential, int count, Work work) {
        IndexSet set = space.set();
        double[] sorted = space.kinetic().clone();
        Arrays.sort(sorted);
        int rows = Math.min(set.rows(), Math.max(COARSE, 2 * count) / (set.paired() ? 2 : 1) + 1);
        long[] keys = IntStream.range(0, set.rows())
                .filter(row -> space.kinetic()[row] <= sorted[rows - 1])
                .mapToLong(row -> set.keys()[row])
                .toArray();
        PlanewaveSpace low = new PlanewaveSpace(space.dispersion(), IndexSet.inOrder(keys, set.paired()));
        RitzPairs pairs =
                RitzPairs.dense(GalerkinOperator.of(low, potential, low.set().size(), work), count);
        double[][] guess = set.take(low.set(), pairs.vectors());
        double[][] noise = random(space, guess.length, sorted[rows - 1], 0);
        for (int j = 0; j < guess.length; j++) {
            Blocks.add(guess[j], NOISE, noise[j]);
        }
        return guess;
    }

    /**
     * Random unit vectors that fade above a kinetic energy. Different seeds give independent ones. Away from k = 0 their
     * coefficients are real, which keeps a solve with an even V in real arithmetic.
     */
    public static double[][] random(PlanewaveSpace space, int count, double energy, int seed) {
        Random random = new Random(0x5eed + 7919L * seed + space.length());
        double[][] vectors = new double[count][];
        for (int j = 0; j < count; j++) {
            double[] vector = space.random(random, energy + space.dispersion().quantum(), -2);
            for (int at = 1; !space.set().paired() && at < vector.length; at += 2) {
                vector[at] = 0;
            }
            vectors[j] = Blocks.scaled(1 / Math.sqrt(Blocks.dot(vector, vector)), vector);
        }
        return vectors;
    }
}

package org.adaptiveplanewave.core.adapt;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * Where the error is: what Estimate hands to Mark. Every share is a part of eta squared.
 *
 * @param candidates indices outside the basis, sorted
 * @param shares the share of each row, so of G and -G together in a paired set
 * @param required whether the check for missed eigenvalues needs all the candidates
 * @param rest the share of the other indices outside the basis, lumped
 * @param inside the share of the basis itself
 * @param goal the eta squared at which the loop will stop
 * @param room how many more planewaves the basis may take
 * @param cutoff the least kinetic energy of a planewave outside the basis; computed only when asked for
 */
@SuppressWarnings("ArrayRecordComponent")
public record Indicators(
        IndexSet candidates,
        double[] shares,
        boolean required,
        double rest,
        double inside,
        double goal,
        int room,
        DoubleSupplier cutoff) {

    /** The share of all indices outside the basis. */
    public double outside() {
        return Arrays.stream(shares).sum() + rest;
    }

    /** The estimate itself. */
    public double eta() {
        return Math.sqrt(outside() + inside);
    }
}

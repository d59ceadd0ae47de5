package org.adaptiveplanewave.core.certify;

import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;

/**
 * The wanted eigenvalues: those numbered skip + 1 to skip + count, from the lowest.
 *
 * @param count how many are wanted
 * @param skip how many lie below them
 */
public record Cluster(int count, int skip) {
    /** Checks the sizes. */
    public Cluster {
        check(count, skip);
    }

    /** Refuses sizes that are no cluster's. */
    public static void check(int count, int skip) {
        if (count < 1) {
            throw new InputException("The number of eigenvalues (--count) is " + count + ". Choose at least 1.");
        } else if (skip < 0) {
            throw new InputException("The number of eigenvalues to skip (--skip) is " + skip + ". Choose 0 or more.");
        } else if ((long) count + skip > Limits.CLUSTER) {
            throw new LimitException(
                    "The number of eigenvalues (--count), " + count + ", and that of the eigenvalues to skip (--skip), "
                            + skip + ", add up to more than the limit of " + Limits.CLUSTER + ". Choose fewer.");
        }
    }

    /** The number of the highest wanted eigenvalue. */
    public int top() {
        return skip + count;
    }

    /**
     * The number of vectors that a solve works on: the skipped, the wanted, and a few spare ones above them, which
     * speed up convergence and show the next gap. It is even, since two real vectors share one FFT.
     */
    public int carried() {
        return (top() + 3 + top() / 10) / 2 * 2;
    }
}

package org.adaptiveplanewave.core.operator;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * The terms that a cut keeps of V. They make a real trigonometric polynomial: the sum of (re + i im) exp(i G.x) and the
 * conjugate terms.
 *
 * @param keys at least zero, and ascending unless {@link #at} has reordered them
 * @param re real parts
 * @param im imaginary parts
 */
@SuppressWarnings("ArrayRecordComponent")
public record FourierTerms(long[] keys, double[] re, double[] im) {
    /** The indices, as a paired set. */
    public IndexSet support() {
        return IndexSet.inOrder(keys, true);
    }

    /** The terms whose positions pass a test. */
    public FourierTerms filtered(IntPredicate keep) {
        int[] kept = IntStream.range(0, keys.length).filter(keep).toArray();
        return kept.length == keys.length ? this : at(kept);
    }

    /** The terms at these positions. */
    FourierTerms at(int[] positions) {
        FourierTerms part = new FourierTerms(
                new long[positions.length], new double[positions.length], new double[positions.length]);
        for (int i = 0; i < positions.length; i++) {
            part.keys[i] = keys[positions[i]];
            part.re[i] = re[positions[i]];
            part.im[i] = im[positions[i]];
        }
        return part;
    }
}

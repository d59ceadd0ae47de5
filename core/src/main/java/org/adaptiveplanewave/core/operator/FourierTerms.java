package org.adaptiveplanewave.core.operator;

import java.util.function.IntPredicate;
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

    /** The constant term. */
    public double mean() {
        return keys.length > 0 && keys[0] == 0 ? re[0] : 0;
    }

    /** The terms whose positions pass a test. */
    public FourierTerms filtered(IntPredicate keep) {
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            count += keep.test(i) ? 1 : 0;
        }
        if (count == keys.length) {
            return this;
        }
        FourierTerms part = blank(count);
        for (int i = 0, at = 0; at < count; i++) {
            if (keep.test(i)) {
                part.set(at++, this, i);
            }
        }
        return part;
    }

    /** The terms at these positions. */
    FourierTerms at(int[] positions) {
        FourierTerms part = blank(positions.length);
        for (int i = 0; i < positions.length; i++) {
            part.set(i, this, positions[i]);
        }
        return part;
    }

    private static FourierTerms blank(int count) {
        return new FourierTerms(new long[count], new double[count], new double[count]);
    }

    private void set(int position, FourierTerms from, int term) {
        keys[position] = from.keys[term];
        re[position] = from.re[term];
        im[position] = from.im[term];
    }
}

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
        int[] kept = new int[keys.length];
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            kept[count] = i;
            count += keep.test(i) ? 1 : 0;
        }
        return count == keys.length ? this : at(kept, count);
    }

    /** The terms at the first of these positions. */
    FourierTerms at(int[] positions, int count) {
        FourierTerms part = new FourierTerms(new long[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            part.keys[i] = keys[positions[i]];
            part.re[i] = re[positions[i]];
            part.im[i] = im[positions[i]];
        }
        return part;
    }
}

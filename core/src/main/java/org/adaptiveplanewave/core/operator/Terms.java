package org.adaptiveplanewave.core.operator;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * A real trigonometric polynomial: the sum of (re + i im) exp(i G.x) and the conjugate terms.
 *
 * @param keys ascending and at least zero
 * @param re real parts
 * @param im imaginary parts
 */
@SuppressWarnings("ArrayRecordComponent")
public record Terms(long[] keys, double[] re, double[] im) {
    /** The indices, as a paired set. */
    public IndexSet support() {
        return IndexSet.inOrder(keys, true);
    }

    /** The terms whose positions pass a test. */
    public Terms filtered(IntPredicate keep) {
        int[] kept = IntStream.range(0, keys.length).filter(keep).toArray();
        if (kept.length == keys.length) {
            return this;
        }
        Terms part = new Terms(new long[kept.length], new double[kept.length], new double[kept.length]);
        for (int i = 0; i < kept.length; i++) {
            part.keys[i] = keys[kept[i]];
            part.re[i] = re[kept[i]];
            part.im[i] = im[kept[i]];
        }
        return part;
    }

    /** The same polynomial with the conjugate terms written out, ascending. This is no longer a valid half list. */
    Terms mirrored() {
        int size = support().size();
        Terms full = new Terms(new long[size], new double[size], new double[size]);
        for (int i = 0; i < keys.length; i++) {
            int negative = keys.length - 1 - i;
            full.keys[negative] = -keys[i];
            full.re[negative] = re[i];
            full.im[negative] = -im[i];
            int positive = size - keys.length + i;
            full.keys[positive] = keys[i];
            full.re[positive] = re[i];
            full.im[positive] = im[i];
        }
        return full;
    }
}

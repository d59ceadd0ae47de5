package org.adaptiveplanewave.core.lattice;

import java.util.Arrays;

/**
 * A finite set of indices, one row each, and the layout of coefficient vectors on it.
 *
 * <p>A vector holds the real and imaginary part of row i at 2i and 2i + 1. A <em>paired</em> set describes real
 * functions: it lists only the keys of at least zero, each row stands for G and -G, and the vector holds sqrt(2) times
 * the coefficient of G (the plain coefficient at G = 0). Either way the Euclidean norm of a vector is the L2 norm of
 * its function.
 */
public final class IndexSet {
    private final long[] keys;
    private final boolean paired;
    private final int zeroRow;

    private IndexSet(long[] keys, boolean paired) {
        this.keys = keys;
        this.paired = paired;
        int zero = -1;
        for (int i = 0; paired && zero < 0 && i < keys.length; i++) {
            zero = keys[i] == 0 ? i : -1;
        }
        zeroRow = zero;
    }

    /** The set of these keys, sorted and without repeats. In a paired set a key brings its negative. */
    public static IndexSet of(long[] keys, boolean paired) {
        long[] sorted = keys.clone();
        for (int i = 0; paired && i < sorted.length; i++) {
            sorted[i] = Math.abs(sorted[i]);
        }
        Arrays.sort(sorted);
        int count = 0;
        for (long key : sorted) {
            if (count == 0 || key != sorted[count - 1]) {
                sorted[count++] = key;
            }
        }
        return new IndexSet(Arrays.copyOf(sorted, count), paired);
    }

    /** The set with exactly these rows, which must be distinct, and at least zero if paired. */
    public static IndexSet inOrder(long[] keys, boolean paired) {
        return new IndexSet(keys, paired);
    }

    /** The key of each row. The array is shared. */
    public long[] keys() {
        return keys;
    }

    /** Whether each row stands for G and -G. */
    public boolean paired() {
        return paired;
    }

    /** The row that stands for G = 0 alone in a paired set, or -1. */
    public int zeroRow() {
        return zeroRow;
    }

    /** The number of rows. */
    public int rows() {
        return keys.length;
    }

    /** The number of planewaves; G and -G both count. */
    public int size() {
        return paired ? 2 * keys.length - (zeroRow < 0 ? 0 : 1) : keys.length;
    }

    /** The number of planewaves in one row. */
    public int sizeOf(int row) {
        return paired && row != zeroRow ? 2 : 1;
    }

    /** The sorted union with these keys. */
    public IndexSet union(long[] more) {
        long[] all = Arrays.copyOf(keys, keys.length + more.length);
        System.arraycopy(more, 0, all, keys.length, more.length);
        return of(all, paired);
    }

    /** Those of these keys that are not in this set, which must be sorted. */
    public long[] lacking(long[] candidates) {
        return Arrays.stream(candidates)
                .filter(key -> Arrays.binarySearch(keys, key) < 0)
                .toArray();
    }

    /** For each row here, its row in the other set or -1. Both sets must be sorted. */
    public int[] rowsIn(IndexSet other) {
        int[] rows = new int[keys.length];
        int at = 0;
        for (int i = 0; i < keys.length; i++) {
            while (at < other.keys.length && other.keys[at] < keys[i]) {
                at++;
            }
            rows[i] = at < other.keys.length && other.keys[at] == keys[i] ? at : -1;
        }
        return rows;
    }

    /** The projections onto this set of vectors on another. Both sets must be sorted. */
    public double[][] take(IndexSet source, double[][] vectors) {
        int[] rows = rowsIn(source);
        double[][] taken = new double[vectors.length][];
        for (int j = 0; j < vectors.length; j++) {
            taken[j] = gather(vectors[j], rows);
        }
        return taken;
    }

    private static double[] gather(double[] vector, int[] rows) {
        double[] taken = new double[2 * rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] >= 0) {
                taken[2 * i] = vector[2 * rows[i]];
                taken[2 * i + 1] = vector[2 * rows[i] + 1];
            }
        }
        return taken;
    }
}

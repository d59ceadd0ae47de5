package org.adaptiveplanewave.core.lattice;

/** The indices of a set, unpacked, so that they can be measured along any integer direction. */
public final class UnpackedIndices {
    private final int[] g1;
    private final int[] g2;
    private final int[] g3;
    private final boolean paired;

    /** Unpacks the rows of a set. */
    public UnpackedIndices(IndexSet set) {
        long[] keys = set.keys();
        paired = set.paired();
        g1 = new int[keys.length];
        g2 = new int[keys.length];
        g3 = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            g1[i] = Keys.component(keys[i], 0);
            g2[i] = Keys.component(keys[i], 1);
            g3[i] = Keys.component(keys[i], 2);
        }
    }

    /**
     * The least and greatest value of a linear form on a set.
     *
     * @param low the least
     * @param high the greatest
     */
    public record IntegerRange(long low, long high) {
        /** The greatest difference of two values. */
        public long extent() {
            return high - low;
        }
    }

    /** The range of u . g over the set, negatives included if it is paired; zero if it is empty. */
    public IntegerRange range(int[] u) {
        int low = g1.length == 0 ? 0 : Integer.MAX_VALUE;
        int high = g1.length == 0 ? 0 : Integer.MIN_VALUE;
        int u1 = u[0];
        int u2 = u[1];
        int u3 = u[2];
        for (int i = 0; i < g1.length; i++) {
            int value = u1 * g1[i] + u2 * g2[i] + u3 * g3[i];
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return paired ? new IntegerRange(Math.min(low, -high), Math.max(high, -low)) : new IntegerRange(low, high);
    }

    /** The value of u . g in each row. For a paired set the values of the negatives follow. */
    public int[] along(int[] u) {
        int rows = g1.length;
        int[] values = new int[paired ? 2 * rows : rows];
        for (int i = 0; i < rows; i++) {
            values[i] = u[0] * g1[i] + u[1] * g2[i] + u[2] * g3[i];
        }
        for (int i = rows; i < values.length; i++) {
            values[i] = -values[i - rows];
        }
        return values;
    }
}

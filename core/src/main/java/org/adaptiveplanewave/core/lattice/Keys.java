package org.adaptiveplanewave.core.lattice;

import java.util.Arrays;

/**
 * An index (g1, g2, g3) packed into one long, with unused components zero. The packing is linear:
 * keys add, subtract and negate as their indices do, and they sort in lexicographic order. It holds
 * components below 2^20 in size, so the sum of two indices within {@code Limits.INDEX} is safe.
 */
public final class Keys {
    private static final int BITS = 21;
    private static final long HALF = 1L << (BITS - 1);
    private static final long MASK = (1L << BITS) - 1;
    private static final long BIAS = (HALF << (2 * BITS)) + (HALF << BITS) + HALF;

    private Keys() {}

    /** The key of an index. */
    public static long of(int g1, int g2, int g3) {
        return ((long) g1 << (2 * BITS)) + ((long) g2 << BITS) + g3;
    }

    /** Component 0, 1 or 2 of a key's index. */
    public static int component(long key, int axis) {
        return (int) ((((key + BIAS) >>> ((2 - axis) * BITS)) & MASK) - HALF);
    }

    /** The size of the largest component. */
    public static int largestComponent(long key) {
        return Math.max(
                Math.abs(component(key, 0)), Math.max(Math.abs(component(key, 1)), Math.abs(component(key, 2))));
    }

    /** The positions of the keys in ascending order; equal keys keep their order. Quick on sorted runs. */
    public static int[] order(long[] keys) {
        int[] order = new int[keys.length];
        Arrays.setAll(order, i -> i);
        mergeSort(keys, order, new int[keys.length / 2 + 1], 0, keys.length);
        return order;
    }

    private static void mergeSort(long[] keys, int[] order, int[] spare, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(keys, order, spare, from, middle);
        mergeSort(keys, order, spare, middle, to);
        if (keys[order[middle - 1]] <= keys[order[middle]]) {
            return;
        }
        int count = middle - from;
        System.arraycopy(order, from, spare, 0, count);
        int right = middle;
        for (int left = 0, at = from; left < count; at++) {
            order[at] = right < to && keys[order[right]] < keys[spare[left]] ? order[right++] : spare[left++];
        }
    }
}

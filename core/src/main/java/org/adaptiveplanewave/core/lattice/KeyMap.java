package org.adaptiveplanewave.core.lattice;

import java.util.Arrays;

/**
 * Gives keys the numbers 0, 1, 2, ... in the order in which they arrive, to find the rows of a sparse product. It is a
 * hash table with open addressing, which unlike {@code HashMap} boxes nothing.
 */
public final class KeyMap {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final int RUN_BITS = 3;

    private long[] keys;
    private int size;
    /** One more than the number of the key in each slot; zero where the slot is free. */
    private int[] slots;

    private int shift;

    /** A map that starts with these distinct keys. */
    public KeyMap(long[] distinct) {
        keys = Arrays.copyOf(distinct, Math.max(8, distinct.length));
        size = distinct.length;
        rehash();
    }

    private void rehash() {
        slots = new int[Integer.highestOneBit(keys.length) * 8];
        shift = Long.numberOfLeadingZeros(slots.length - 1L);
        for (int i = 0; i < size; i++) {
            slots[slot(keys[i])] = i + 1;
        }
    }

    private int slot(long key) {
        // Neighbours along the last axis share a cache line.
        long run = key >> RUN_BITS;
        int slot = ((int) ((run ^ (run >>> 26)) * GOLDEN >>> shift) + (int) (key - (run << RUN_BITS)))
                & (slots.length - 1);
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** The key's number, or -1. */
    public int find(long key) {
        return slots[slot(key)] - 1;
    }

    /** The key's number, which is the next free one if the key is new. */
    public int add(long key) {
        int slot = slot(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            rehash();
            slot = slot(key);
        }
        keys[size] = key;
        slots[slot] = ++size;
        return size - 1;
    }

    /** How many keys there are. */
    public int size() {
        return size;
    }

    /** The keys, by number. */
    public long[] keys() {
        return Arrays.copyOf(keys, size);
    }
}
